"""From the cells under a header to typed columns. A cell that is in doubt stops the run."""

import re
import unicodedata
from dataclasses import replace

import numpy as np
import pandas as pd

from repro.data.dataset import Dataset
from repro.data.header import Field, Header
from repro.data.layout import Layout
from repro.data.notation import COMMA, POINT, Notation, is_missing
from repro.data.sheets import Sheet, cell_text
from repro.errors import BadInput
from repro.progress import log

_NOTE = re.compile(r"(sources?|notes?)\s*:|totals?$|[*#]", re.IGNORECASE)
_YEAR_IN_DATE = re.compile(r"(?<![\d.])(?:1[89]|2[01])\d\d(?=\D|$|[01]\d[0-3]\d$)|(?<=\.)\d{4}$")


def load(sheet: Sheet, header: Header, layout: Layout) -> Dataset:
    """Read a sheet whose header fits the layout."""
    _require_distinct_headings(sheet, header)
    fields = header.fields
    numbers = sorted({each.positions[0] for each in fields if each.kind in ("number", "integer")})
    texts = sorted({each.positions[0] for each in fields} - set(numbers))
    body = sheet.body(header.row, numbers, texts)

    written = pd.DataFrame(
        {each.name: body.cells[each.positions[0]] for each in fields}, copy=False
    )
    converted = {each.name: _convert(written[each.name], each, body.notation) for each in fields}
    values = pd.DataFrame({name: pair[0] for name, pair in converted.items()}, copy=False)
    unread = pd.DataFrame({name: pair[1] for name, pair in converted.items()}, index=values.index)

    blank = values.isna().all(axis=1) & ~unread.any(axis=1)
    notes = _footnotes(body.cells, values, fields) & ~blank
    is_data = ~blank & ~notes
    if not is_data.any():
        raise BadInput(f"{sheet.name} has no rows of data under its header.")
    if body.widths is not None:
        _check_widths(sheet, header, layout, body.widths[is_data[body.widths.index]])
    headings = {each.name: each.heading for each in fields}
    as_written = Dataset(written, layout, sheet.name, sheet.path.name, sheet.unit, headings)
    for each in fields:
        _refuse_unread(as_written, unread[each.name] & is_data, each, body.notation)

    data = replace(as_written, frame=values).drop(blank, "blank")
    return _keyed(data.drop(notes[~blank], "with notes or totals below the table"), fields)


def _require_distinct_headings(sheet: Sheet, header: Header) -> None:
    for each in header.fields:
        if len(each.positions) > 1:
            first, second = (position + 1 for position in each.positions[:2])
            raise BadInput(
                f"{sheet.name}: columns {first} and {second} are both named {each.heading}. "
                "Rename or remove one."
            )


def _convert(cells: pd.Series, field: Field, notation: Notation) -> tuple[pd.Series, np.ndarray]:
    """Return a column's values, NaN where missing, and which cells could not be read."""
    if field.kind in ("number", "integer"):
        values, unread = _numbers(cells, notation)
        unread |= np.isinf(values)
        if field.kind == "integer":
            unread |= (values != np.floor(values)) & ~np.isnan(values)
        return pd.Series(values, cells.index, copy=False), unread
    codes, distinct = pd.factorize(cells)
    # A missing cell has the code -1, and so takes the last entry.
    texts = [*map(_label, distinct), None]
    if field.kind == "text":
        column = pd.Series(np.array(texts, dtype=object)[codes], cells.index, dtype=object)
        return column, np.zeros(len(cells), dtype=bool)
    years = np.array([_year_of(text or "") for text in texts])
    return pd.Series(years[codes], cells.index), (np.isnan(years) & pd.notna(texts))[codes]


def _label(cell: object) -> str | None:
    """Return text in one form, however its accents and spaces were stored."""
    text = unicodedata.normalize("NFKC", cell_text(cell))
    return None if is_missing(text) else text


def _year_of(date: str) -> float:
    """Return the year, which is plain whether the day or the month comes first."""
    year = _YEAR_IN_DATE.search(date)
    is_sentence = len(date.split()) > 3
    return float(year[0]) if year and not is_sentence else np.nan


def _numbers(cells: pd.Series, notation: Notation) -> tuple[np.ndarray, np.ndarray]:
    if cells.dtype.kind in "iuf":
        return cells.to_numpy(float), np.zeros(len(cells), dtype=bool)

    def number(cell: object) -> float | None:
        if isinstance(cell, float) or type(cell) is int:
            return cell
        return notation.parse(cell_text(cell))

    parsed = np.array([number(cell) for cell in cells.tolist()], dtype=object)
    unread = parsed == None  # noqa: E711 (cell by cell)
    return parsed.astype(float), unread


def _footnotes(cells: pd.DataFrame, values: pd.DataFrame, fields: list[Field]) -> np.ndarray:
    """Mark the last rows that hold no number, or that have gaps and start as a note does."""
    numeric = values[[each.name for each in fields if each.kind != "text"]]
    has_number = numeric.notna().any(axis=1).to_numpy()
    leftmost = cells[min(cells.columns)]

    def is_note(row: int) -> bool:
        return not has_number[row] or bool(
            _NOTE.match(cell_text(leftmost.iloc[row])) and values.iloc[row].isna().any()
        )

    end = len(cells)
    while end and is_note(end - 1):
        end -= 1
    return np.arange(len(cells)) >= end


def _check_widths(sheet: Sheet, header: Header, layout: Layout, widths: pd.Series) -> None:
    """Refuse rows whose cells may have shifted; warn of those that only end early."""
    if widths.empty:
        return
    width = len(sheet.head[header.row])
    optional = {column.name for column in layout.columns if column.optional}
    needed = 1 + max(each.positions[0] for each in header.fields if each.name not in optional)
    wrong = widths[(widths > width) | (widths < needed)]
    line, count = next((widths if wrong.empty else wrong).items())
    fact = f"{sheet.name}, line {line}: the row has {count} fields, and the header {width}."
    if count > width:
        raise BadInput(f"{fact} Put quotation marks round a cell that holds the separator.")
    if count < needed:
        raise BadInput(f"{fact} Complete the row, with an empty field for a missing value.")
    log.warning(f"{fact} In the {len(widths):,} such rows, the last fields are taken as missing.")


def _refuse_unread(written: Dataset, unread: pd.Series, field: Field, notation: Notation) -> None:
    if not unread.any():
        return
    first = cell_text(written.frame[field.name][unread].iloc[0])
    other = COMMA if notation is POINT else POINT
    if field.kind == "year_of_date":
        problem = "is not a date with a year of four digits, such as 1987-04-01"
    elif notation.parse(first) is None and other.parse(first) is not None:
        problem = (
            f"is not a number with a decimal {notation.name}, as others in the file are. "
            "Use one decimal mark throughout"
        )
    else:
        wanted = "a whole number" if field.kind == "integer" else "a number"
        problem = f"is not {wanted}. Correct it, or leave the cell empty"
    written.refuse(unread, field.name, problem)


def _keyed(data: Dataset, fields: list[Field]) -> Dataset:
    key = data.layout.key
    if not key:
        return data
    data = data.complete(*key)
    whole = [each.name for each in fields if each.name in key and each.kind == "integer"]
    data = replace(data, frame=data.frame.astype(dict.fromkeys(whole, "int64")))
    data.require_unique(*key)
    return data
