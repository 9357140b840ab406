"""How numbers and missing values are written in a cell."""

import math
import re
from collections.abc import Iterable
from typing import NamedTuple

from repro.errors import BadInput
from repro.progress import log

_DOTS_AND_DASHES = ". .. ... \N{HORIZONTAL ELLIPSIS} : - -- \N{EN DASH} \N{EM DASH}"
_WORDS = "NA N.A. N.A N/A #N/A (NA) NaN NULL"
_CENSUS_FLAGS = "(D) (N) (S) (X)"
MISSING = frozenset(["", *_DOTS_AND_DASHES.split(), *_WORDS.split(), *_CENSUS_FLAGS.split()])
_MISSING_FOLDED = frozenset(mark.casefold() for mark in MISSING)
_SPACERS = (
    " '\N{NO-BREAK SPACE}\N{NARROW NO-BREAK SPACE}\N{THIN SPACE}\N{RIGHT SINGLE QUOTATION MARK}"
)


def is_missing(text: str) -> bool:
    return text.strip().casefold() in _MISSING_FOLDED


class Notation:
    """A decimal mark, and the marks that may then set off thousands."""

    def __init__(self, name: str, decimal: str, thousands: str) -> None:
        self.name = name
        self.decimal = decimal
        groups = thousands + _SPACERS
        whole = rf"(?:[1-9]\d{{0,2}}(?:[{groups}]\d{{3}})+|\d*)"
        self._form = re.compile(
            rf"[-+\N{{MINUS SIGN}}]?{whole}(?:[{decimal}]\d*)?(?:[eE][-+]?\d+)?"
        )
        self._plain = str.maketrans(decimal + "\N{MINUS SIGN}", ".-", groups)

    def parse(self, text: str) -> float | None:
        """Return the number, NaN for a missing value, and None for anything else."""
        text = text.strip()
        if self._form.fullmatch(text):
            try:
                return float(text.translate(self._plain))
            except ValueError:
                pass
        return math.nan if is_missing(text) else None


POINT = Notation("point", ".", ",")
COMMA = Notation("comma", ",", ".")


class Cell(NamedTuple):
    line: int
    text: str


def detect(cells: Iterable[Cell], separator: str, name: str) -> Notation:
    """Return a file's notation: that of the first cell which can be read in only one way.

    `1,234` can be read in two. If no cell tells, custom decides where the separator has one.
    """
    doubtful: Cell | None = None
    for cell in cells:
        if "." not in cell.text and "," not in cell.text:
            continue
        by_point, by_comma = POINT.parse(cell.text), COMMA.parse(cell.text)
        if (by_point is None) != (by_comma is None):
            return COMMA if by_point is None else POINT
        if by_point is not None and not math.isnan(by_point):
            doubtful = doubtful or cell
    if doubtful is None:
        return POINT
    text = doubtful.text.strip()
    doubt = (
        f"{name}, line {doubtful.line}: '{text}' could be {POINT.parse(text):g} or "
        f"{COMMA.parse(text):g}, and no other cell tells which."
    )
    if "." in text and separator != ";":
        return POINT
    if "," in text and separator in (",", ";"):
        customary = POINT if separator == "," else COMMA
        log.warning(f"{doubt} It is read as {customary.parse(text):g}.")
        return customary
    raise BadInput(f"{doubt} Save the file with commas between fields and no thousands separators.")
