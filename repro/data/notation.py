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
# By the separator between fields (none in a workbook) and the mark in a doubtful cell.
_CUSTOM = {
    (",", "."): POINT,
    (",", ","): POINT,
    (";", ","): COMMA,
    ("\t", "."): POINT,
    ("|", "."): POINT,
    ("", "."): POINT,
}


class Cell(NamedTuple):
    line: int
    text: str


def detect(
    cells: Iterable[Cell], separator: str, name: str, unused: Iterable[Cell] = ()
) -> Notation:
    """Return a file's notation: that of the first cell which can be read in only one way.

    `1,234` can be read in two. If no cell tells, the unused columns are asked, and then custom.
    """
    told, doubtful = _first_telling(cells)
    if told or doubtful is None:
        return told or POINT
    text = doubtful.text.strip()
    customary = _CUSTOM.get((separator, "." if "." in text else ","))
    hinted, _ = _first_telling(unused)
    if customary and (hinted is customary or (separator == "," and "." in text)):
        return customary
    doubt = (
        f"{name}, line {doubtful.line}: '{text}' could be {POINT.parse(text):g} or "
        f"{COMMA.parse(text):g}, and no other cell in use tells which."
    )
    if likely := hinted or customary:
        log.warning(f"{doubt} It is read as {likely.parse(text):g}.")
        return likely
    raise BadInput(f"{doubt} Save the file with commas between fields and no thousands separators.")


def _first_telling(cells: Iterable[Cell]) -> tuple[Notation | None, Cell | None]:
    """Return the notation that some cell gives away; failing that, the first cell in doubt."""
    doubtful = None
    for cell in cells:
        if "." not in cell.text and "," not in cell.text:
            continue
        by_point, by_comma = POINT.parse(cell.text), COMMA.parse(cell.text)
        if (by_point is None) != (by_comma is None):
            return COMMA if by_point is None else POINT, None
        if by_point is not None and not math.isnan(by_point):
            doubtful = doubtful or cell
    return None, doubtful
