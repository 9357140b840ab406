"""Text as people's machines save it, and names as people paste them from a paper."""

import codecs
import re
import unicodedata
from collections.abc import Iterable

CURLY_QUOTES = "\u2018\u2019\u201a\u201c\u201d\u201e\u00ab\u00bb"
INVISIBLE = "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def marked_encoding(head: bytes) -> str | None:
    """Return the encoding that a file's first bytes give away, if they do."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    if b"\0" in head[:2]:
        return "utf-16-be" if head.startswith(b"\0") else "utf-16-le"
    return None


def decode(content: bytes) -> str:
    """Return the text of a file saved as UTF-8, UTF-16 or cp1252, with or without a mark."""
    if encoding := marked_encoding(content):
        return content.decode(encoding, errors="replace")
    try:
        return content.decode("utf-8")
    except UnicodeDecodeError:
        return content.decode("cp1252", errors="replace")


def plain_name(text: str, known: Iterable[str] = ()) -> str:
    """Return a pasted name as one would type it: a Greek letter is spelt out, as is TeX's `\\rho`.

    A name that is already plain, or among the `known`, is returned as it is. Any other is matched
    to a known name whatever its underscores and the case of its subscript, if only one fits.
    In `economy.name`, only the last part is matched.
    """
    names = list(known)
    if text in names or (text.isascii() and "\\" not in text):
        return text
    bare = re.sub(rf"[{CURLY_QUOTES}{INVISIBLE}$\\{{}}]", "", text)
    spelt = "".join(map(_spelt, unicodedata.normalize("NFKC", bare).strip()))
    spelt = re.sub(r"\bvar(?=epsilon|phi|theta|rho|sigma)", "", spelt)
    economy, dot, name = spelt.rpartition(".")
    alike = [each for each in names if _skeleton(each) == _skeleton(name)]
    return economy + dot + (alike[0] if len(alike) == 1 else name)


def _spelt(letter: str) -> str:
    greek = re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(letter, ""))
    if not greek:
        return letter
    word = greek[2].lower().replace("lamda", "lambda")
    return word if greek[1] == "SMALL" else word.capitalize()


def _skeleton(name: str) -> str:
    """Keep the first letter's case: a paper's Delta is not its delta."""
    return name[:1] + name[1:].lower().replace("_", "")
