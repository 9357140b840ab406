"""Sheets and columns of numbers as CSV."""

import csv
import io
import itertools
import math
from collections.abc import Iterable, Iterator, Sequence

from repro.render.numbers import unstarred
from repro.render.sheet import Sheet, is_number


def to_csv(sheet: Sheet) -> str:
    """Return a sheet with one header line; a group's name goes before each of its labels."""
    rows = [
        [line.heading.full_text, *map(unstarred, line.entries)]
        for line in sheet.lines
        if not line.aside
    ]
    return csv_text([sheet.full_header, *rows])


def csv_text(rows: Iterable[Sequence[object]]) -> str:
    """Return lines of CSV: floats at full precision, and None or NaN as an empty field."""
    buffer = io.StringIO()
    csv.writer(buffer, lineterminator="\n").writerows([_field(x) for x in row] for row in rows)
    return buffer.getvalue()


def csv_chunks(rows: Iterable[Sequence[object]]) -> Iterator[str]:
    """Yield the same text in pieces, for a file too long to hold in memory."""
    remaining = iter(rows)
    while chunk := csv_text(itertools.islice(remaining, 1000)):
        yield chunk


def _field(value: object) -> object:
    if isinstance(value, float):
        return None if math.isnan(value) else float(value) + 0.0
    if isinstance(value, str) and value.lstrip().startswith(tuple("=+-@")) and not is_number(value):
        return f"'{value}"  # or a spreadsheet would run the label as a formula
    return value
