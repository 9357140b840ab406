"""Text for a console that cannot show every letter: φ is spelt `phi`, and never lost."""

import dataclasses
import unicodedata
from typing import Any

_SIGNS = {
    "\N{MINUS SIGN}": "-",
    "\N{EN DASH}": "-",
    "\N{EM DASH}": "--",
    "\N{MULTIPLICATION SIGN}": "x",
    "\N{LEFT SINGLE QUOTATION MARK}": "'",
    "\N{RIGHT SINGLE QUOTATION MARK}": "'",
    **{"“": '"', "”": '"', "≥": ">=", "≤": "<=", "€": "EUR", "£": "GBP", "ß": "ss"},
}


def spell(error: UnicodeError) -> tuple[str, int]:
    """Stand in for the letters that an encoding lacks; this is a handler for `codecs`."""
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(_in_ascii, error.object[error.start : error.end])), error.end


def spelt(content: Any, encoding: str) -> Any:
    """Return a sheet with such letters spelt beforehand, so that its columns still line up."""
    if isinstance(content, str):
        return content if content.isascii() else "".join(_held(c, encoding) for c in content)
    if isinstance(content, list | tuple):
        return [spelt(each, encoding) for each in content]
    if dataclasses.is_dataclass(content):
        return type(content)(**{k: spelt(v, encoding) for k, v in vars(content).items()})  # type: ignore[misc]
    return content


def _held(letter: str, encoding: str) -> str:
    return letter if letter.encode(encoding, "ignore") else _in_ascii(letter)


def _in_ascii(letter: str) -> str:
    plain = unicodedata.normalize("NFKD", letter)
    if text := _SIGNS.get(letter) or plain.encode("ascii", "ignore").decode():
        return text
    if unicodedata.combining(letter):
        return ""
    name = unicodedata.name(plain[0], "unknown sign").replace("LAMDA", "LAMBDA")
    words = name.partition(" WITH ")[0].split()
    if words[0] in ("GREEK", "LATIN"):
        return words[-1].capitalize() if "CAPITAL" in words else words[-1].lower()
    return f"<{name.lower()}>"
