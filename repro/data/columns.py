"""From one column of cells to numbers, years or labels. A cell in doubt is marked as unread."""

import re
import unicodedata
from contextlib import suppress
from decimal import Decimal
from typing import NamedTuple

import numpy as np
import pandas as pd

from repro.data import dates
from repro.data.layout import Column
from repro.data.notation import COMMA, POINT, Notation, is_missing, unguarded
from repro.data.raw import cell_text

_WHOLE_WITH_DECIMALS = re.compile(r"(\d+)[.,]0{1,2}")
_NO_NUMBER = ("None", "#NULL!")  # from Python and SPSS. As a label, None may be a class.
_TWO_CAPITALS = re.compile(r"[A-Z]{2}")


class Typed(NamedTuple):
    values: pd.Series
    """Missing where the cell is empty, marked as missing, or unread."""
    unread: np.ndarray


def typed(cells: pd.Series, column: Column, notation: Notation) -> Typed:
    if column.kind in ("number", "integer"):
        values, unread = _numbers(cells, column, notation)
        unread |= np.isinf(values)
        if column.kind == "integer":
            unread |= (values != np.floor(values)) & ~np.isnan(values)
        return Typed(pd.Series(values, cells.index, copy=False), unread)
    codes, distinct = pd.factorize(cells)
    # A missing cell has the code -1, and so takes the last entry.
    texts = [*_labels(distinct.tolist()), None]
    if column.kind == "text":
        labels = pd.Series(np.array(texts, dtype=object)[codes], cells.index, dtype=object)
        return Typed(labels, np.zeros(len(cells), dtype=bool))
    to_years = dates.whole_years if column.kind == "year" else dates.years_of
    years = np.array(to_years([text or "" for text in texts]))
    return Typed(pd.Series(years[codes], cells.index), (np.isnan(years) & pd.notna(texts))[codes])


def problem(text: str, column: Column, notation: Notation) -> str:
    """Return why a cell was not read, and what to write instead."""
    other = COMMA if notation is POINT else POINT
    if column.kind == "year_of_date":
        return "is not a date such as 1987-04-01"
    if column.kind == "year":
        return "is not a year such as 1987, nor a date"
    if text.endswith("%") and column.units == "level":
        return "is a percentage, and the column must hold levels"
    if notation.amount(text) is None and other.amount(text) is not None:
        return (
            f"is not a number with a decimal {notation.name}, as others in the file are. "
            "Use one decimal mark throughout"
        )
    if column.units == "share" and notation.amount(text) is not None:
        return "has no percent sign, as others in the column do. Write them all in one way"
    wanted = "a whole number" if column.kind == "integer" else "a number"
    return f"is not {wanted}. Correct it, or leave the cell empty"


def _numbers(cells: pd.Series, column: Column, notation: Notation) -> tuple[np.ndarray, np.ndarray]:
    if cells.dtype.kind in "iuf":
        return cells.to_numpy(float), np.zeros(len(cells), dtype=bool)
    signed = np.zeros(len(cells), dtype=bool)

    def number(row: int, cell: object) -> float | None:
        if isinstance(cell, float | Decimal) or type(cell) is int:
            return float(cell)
        text = cell_text(cell)
        if text.upper() in column.missing or text in _NO_NUMBER:
            return np.nan
        if not text.endswith("%") or column.units == "level":
            return notation.amount(text)
        signed[row], percent = True, notation.amount(text[:-1])
        if percent is None or column.units == "percent":
            return percent
        return float(Decimal(repr(percent)) / 100)

    parsed = np.array([number(*each) for each in enumerate(cells.tolist())], dtype=object)
    values, unread = parsed.astype(float), parsed == None  # noqa: E711 (cell by cell)
    if column.units == "share" and signed.any():  # beside 5.5%, is 6.6 a share or a percentage?
        unread |= ~signed & (values > 1)
    return values, unread


def _labels(cells: list[object]) -> list[str | None]:
    """Return the distinct cells of a column as labels, and None for those that mark a gap."""
    texts = [_label(cell) for cell in cells]
    present = [text for text in texts if not is_missing(text)]
    # Among two-letter codes NA is one more: Namibia, or North America.
    is_code = 2 * sum(bool(_TWO_CAPITALS.fullmatch(text)) for text in present) > len(present)
    return [None if is_missing(x) and not (is_code and x == "NA") else x for x in texts]


def _label(cell: object) -> str:
    """Return text in one form, however its accents and spaces were stored."""
    text = unguarded(cell_text(cell))
    if not text.isascii():
        for encoding in ("cp1252", "latin-1"):
            with suppress(UnicodeError):  # UTF-8 that some program took for another encoding
                text = text.encode(encoding).decode("utf-8")
        text = unicodedata.normalize("NFKC", text)
        text = "".join(each for each in text if unicodedata.category(each) != "Cf")
    # A code that passed through a column of decimals, as 1001.0, is still 1001.
    whole = _WHOLE_WITH_DECIMALS.fullmatch(text)
    return whole[1] if whole else " ".join(text.split())
