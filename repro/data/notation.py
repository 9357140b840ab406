"""How numbers and missing values are written in a cell."""

import math
import re
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple

from repro.errors import BadInput
from repro.progress import log

_DOTS_AND_DASHES = ". .. ... \N{HORIZONTAL ELLIPSIS} : - -- \N{EN DASH} \N{EM DASH}"
_WORDS = "NA N.A. N.A N/A #N/A #NA (NA) <NA> NaN NaT NULL \\N"
_CENSUS_FLAGS = "(D) (N) (S) (X)"
MISSING = frozenset(["", *_DOTS_AND_DASHES.split(), *_WORDS.split(), *_CENSUS_FLAGS.split()])
_MISSING_FOLDED = frozenset(mark.casefold() for mark in MISSING)
_EXTENDED_MISSING = re.compile(r"\.[a-zA-Z_]")  # of Stata and SAS
_MINUS = "\N{MINUS SIGN}\N{EN DASH}\N{NON-BREAKING HYPHEN}\N{HYPHEN}"
_CURRENCY = re.compile(
    r"(?:US)?[$\N{EURO SIGN}\N{POUND SIGN}\N{YEN SIGN}]|\b(?:USD|EUR|GBP|JPY|CHF)\b"
)
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_FORCED_TEXT = re.compile(r"""="(.*)"|'([-+.\d].*)""")
_SPACERS = (
    " '\N{NO-BREAK SPACE}\N{NARROW NO-BREAK SPACE}\N{THIN SPACE}\N{RIGHT SINGLE QUOTATION MARK}"
)


def is_missing(text: str) -> bool:
    text = text.strip()
    return text.casefold() in _MISSING_FOLDED or bool(_EXTENDED_MISSING.fullmatch(text))


def unguarded(text: str) -> str:
    """Return a cell without what keeps a spreadsheet from changing it: `="007"` or `'007`."""
    forced = _FORCED_TEXT.fullmatch(text)
    return forced[forced.lastindex or 0] if forced else text


class Notation:
    """A decimal mark, and the marks that may then set off thousands."""

    def __init__(self, name: str, decimal: str, thousands: str) -> None:
        self.name = name
        self.decimal = decimal
        groups = thousands + _SPACERS
        lakhs = r"[1-9]\d?(?:,\d\d)+,\d{3}|" if thousands == "," else ""
        whole = rf"(?:[1-9]\d{{0,2}}(?:[{groups}]\d{{3}})+|{lakhs}\d*)"
        self._form = re.compile(
            rf"[-+{_MINUS}]?{whole}(?:[{decimal}]\d*)?(?:[eE][-+{_MINUS}]?\d+)?"
        )
        self._plain = str.maketrans(decimal + _MINUS, "." + "-" * len(_MINUS), groups)

    def parse(self, text: str) -> float | None:
        """Return the number, NaN for a missing value, and None for anything else."""
        text = text.strip()
        if self._form.fullmatch(text):
            with suppress(ValueError):
                return float(text.translate(self._plain))
        return math.nan if is_missing(text) else None

    def amount(self, text: str) -> float | None:
        """Parse a number that may be written as an accountant would."""
        number = self.parse(text)
        return self.parse(_undressed(text.strip())) if number is None else number


def _undressed(text: str) -> str:
    """Return an accountant's number plainly: `$ (1,200)` and `1,200-` are negative, `$ -` is 0."""
    amount = _CURRENCY.sub("", unguarded(text).translate(_FULL_WIDTH)).strip()
    if amount == "-":
        return "0"
    if amount.startswith("(") and amount.endswith(")"):
        return "-" + amount[1:-1].strip()
    return "-" + amount[:-1] if amount.endswith("-") else re.sub(r"^-\s+", "-", amount)


POINT = Notation("point", ".", ",")
COMMA = Notation("comma", ",", ".")
# By the separator between fields (none in a workbook) and the mark in a doubtful cell.
_CUSTOM = {
    (",", "."): POINT,
    (",", ","): POINT,
    (";", ","): COMMA,
    ("\t", "."): POINT,
    ("|", "."): POINT,
    (" ", "."): POINT,
    ("", "."): POINT,
}


_ENOUGH_ALIKE = 4
_ENOUGH_GROUPED = 20


class Token(NamedTuple):
    """The text of one cell in a file, before it is read as a number."""

    line: int
    text: str
    position: int = 0


class _Evidence(NamedTuple):
    told: Notation | None = None
    """The notation that some cell gives away."""
    doubtful: Token | None = None
    """Failing that, the first cell that can be read in two ways."""
    uniform: bool = False
    """Whether such cells fill their columns, as numbers with three decimals would."""
    grouped: bool = False
    """Whether they stand among whole numbers below 1,000, as numbers with thousands would."""


def detect(
    cells: Iterable[Token],
    separator: str,
    name: str,
    unused: Iterable[Token] = (),
    unit: str = "line",
) -> Notation:
    """Return a file's notation: that of the first cell which can be read in only one way.

    `1,234` can be read in two. If no cell tells, the unused columns are asked, and then custom.
    """
    told, doubtful, uniform, grouped = _evidence(cells)
    if told or doubtful is None:
        return told or POINT
    text = doubtful.text.strip()
    customary = _CUSTOM.get((separator, "." if "." in text else ","))
    hinted = _evidence(unused).told
    if customary and (hinted is customary or (separator == "," and "." in text)):
        return customary
    doubt = (
        f"{name}, {unit} {doubtful.line}: '{text}' could be {POINT.amount(text):g} or "
        f"{COMMA.amount(text):g}, and no other cell in use tells which."
    )
    as_decimals = (POINT if "." in text else COMMA) if uniform else None
    as_thousands = (COMMA if "." in text else POINT) if grouped else None
    if likely := hinted or as_thousands or customary or as_decimals:
        log.warning(f"{doubt} It is read as {likely.amount(text):g}.")
        return likely
    raise BadInput(f"{doubt} Save the file with commas between fields and no thousands separators.")


def _evidence(cells: Iterable[Token]) -> _Evidence:
    doubtful, in_doubt = None, Counter[int]()
    wholes: dict[int, set[int]] = {}
    for cell in cells:
        if "." not in cell.text and "," not in cell.text:
            if (digits := cell.text.strip()).isdecimal():
                wholes.setdefault(cell.position, set()).add(int(digits[:4]))
            continue
        text = cell.text.strip().removesuffix("%")
        by_point, by_comma = POINT.amount(text), COMMA.amount(text)
        if (by_point is None) != (by_comma is None):
            return _Evidence(COMMA if by_point is None else POINT)
        if by_point is not None and not math.isnan(by_point):
            doubtful = doubtful or cell._replace(text=text)
            in_doubt[cell.position] += 1
    beside = {number for position in in_doubt for number in wholes.get(position, ())}
    uniform = not beside and in_doubt.total() >= _ENOUGH_ALIKE
    is_small = len(beside) >= _ENOUGH_ALIKE and max(beside) < 1000
    return _Evidence(None, doubtful, uniform, is_small and in_doubt.total() >= _ENOUGH_GROUPED)
