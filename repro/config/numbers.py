"""Numbers as people type them in a config or after --set."""

import math
import re

from repro.errors import BadInput

_NUMBER = re.compile(r"[+-]?((\d+\.?\d*|\.\d+)(e[+-]?\d+)?|\.?inf)", re.ASCII | re.IGNORECASE)


def parse_number(name: str, raw: object, *, finite: bool = True) -> float:
    """Return a number written with a decimal point, or refuse it by name."""
    text = str(raw).strip().replace("\N{MINUS SIGN}", "-")
    if _NUMBER.fullmatch(text):
        number = float(text.lower().replace(".inf", "inf"))
        if math.isfinite(number) or not finite:
            return number
    if raw is None or not text:
        raise BadInput(f"{name} needs a value.")
    advice = " Write decimals with a point, and no thousands separator." if "," in text else ""
    raise BadInput(f"{name} must be a finite number, not '{text[:40]}'.{advice}")
