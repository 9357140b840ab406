"""Numbers as people type or paste them in a config or after --set."""

import math
import re
import unicodedata
from decimal import Decimal

from repro.config.text import CURLY_QUOTES, INVISIBLE
from repro.errors import BadInput

_DIGITS = r"(?:\d+\.?\d*|\.\d+)"
_NUMBER = re.compile(rf"[+-]?({_DIGITS}(e[+-]?\d+)?|\.?inf)", re.ASCII)
_FRACTION = re.compile(rf"([+-]?{_DIGITS}) ?/ ?({_DIGITS})", re.ASCII)
_PERCENT = re.compile(rf"([+-]?{_DIGITS}) ?(?:\\?%|percent|per cent|pct)", re.ASCII)
_POWER_OF_TEN = re.compile(r" ?(?:[x*\u00d7\u00b7]|\\times) ?10 ?(?:\^|\*\*)[{(]?([+-]?\d+)[})]?$")
_SUPERSCRIPT = re.compile("[\u207a\u207b\u2070\u00b9\u00b2\u00b3\u2074-\u2079]+")
_MIXED_FRACTION = re.compile("(?<=\\d)(?=[\u00bc-\u00be\u2150-\u215e\u2080-\u2089])")
_DASHES = "\u2010\u2011\u2012\u2013\u2014\u2212"
_PLAIN = str.maketrans(_DASHES + "\u2044", "-" * len(_DASHES) + "/", CURLY_QUOTES + INVISIBLE)


def parse_number(name: str, raw: object, *, finite: bool = True, share: bool = False) -> float:
    """Return a number written with a decimal point or as a fraction, or refuse it by name.

    `30%` is 0.3 for an input that is known to be a `share`. Any other may be measured in percent.
    """
    written = str(raw).strip()
    if raw is None or not written:
        raise BadInput(f"{name} needs a value.")
    text = _as_typed(written)
    number = math.nan
    if _NUMBER.fullmatch(text):
        number = float(text.replace(".inf", "inf"))
    elif (fraction := _FRACTION.fullmatch(text)) and float(fraction[2]):
        number = float(fraction[1]) / float(fraction[2])
    elif percent := _PERCENT.fullmatch(text):
        number = float(Decimal(percent[1]) / 100)
        if not share:
            raise BadInput(
                f"{name} is given as '{written[:40]}'. Leave out the percent sign: write "
                f"{number:g} if it is a fraction, or {percent[1]} if it is measured in percent."
            )
    if math.isfinite(number) or (math.isinf(number) and not finite):
        return number
    advice = " Write decimals with a point, and no thousands separator." if "," in text else ""
    raise BadInput(f"{name} must be a finite number, not '{written[:40]}'.{advice}")


def _as_typed(text: str) -> str:
    """Return a typeset number in ASCII, with `e` for its power of ten."""
    # Normalising alone would join a raised or lowered digit to the digits before it.
    text = _MIXED_FRACTION.sub("+", _SUPERSCRIPT.sub(r"^\g<0>", text))
    text = unicodedata.normalize("NFKC", text).translate(_PLAIN).strip().lower()
    return _POWER_OF_TEN.sub(r"e\1", re.sub(r"^([+-]) ", r"\1", text))
