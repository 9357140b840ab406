"""Sheets as an Excel workbook: numbers at full precision, and text that is never a formula."""

import io
import math
import re
from collections.abc import Iterable, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter

from repro.render.numbers import Number, unstarred
from repro.render.sheet import Sheet, is_number

_TAB_CHARACTERS = 31


def to_workbook(sheets: Iterable[Sheet]) -> bytes:
    """Return a workbook with a tab for each sheet: its title, header, rows and notes."""
    book = Workbook()
    book.remove(book.active)
    for sheet in sheets:
        _fill(book.create_sheet(_tab_name(sheet, book.sheetnames)), sheet)
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def _tab_name(sheet: Sheet, taken: Sequence[str]) -> str:
    name = re.sub(r"[][:*?/\\'\x00-\x1f]", " ", sheet.number or sheet.title).strip() or "Table"
    name = name[:_TAB_CHARACTERS]
    if name.casefold() in map(str.casefold, taken):
        return f"{name[: _TAB_CHARACTERS - 5]} {len(taken) + 1}"
    return name


def _fill(tab: Any, sheet: Sheet) -> None:
    _text(tab.cell(1, 1), sheet.caption).font = Font(bold=True)
    for column, text in enumerate(sheet.full_header, 1):
        cell = _text(tab.cell(2, column), text)
        cell.font = Font(bold=True)
        cell.alignment = Alignment("right" if column > 1 else "left", wrap_text=True)
        tab.column_dimensions[get_column_letter(column)].width = 16
    for row, line in enumerate(sheet.lines, 3):
        if isinstance(label := line.heading.label.text, Number):  # an input's value, in a sweep
            _entry(tab.cell(row, 1), label)
        else:
            _text(tab.cell(row, 1), line.heading.full_text)
        for column, entry in enumerate(line.entries, 2):
            _entry(tab.cell(row, column), entry)
    for row, note in enumerate(sheet.notes, len(sheet.lines) + 4):
        _text(tab.cell(row, 1), note)
    longest = max((len(line.heading.full_text) for line in sheet.lines), default=0)
    tab.column_dimensions["A"].width = min(max(longest, 14) + 2, 60)


def _entry(cell: Any, entry: str) -> None:
    shown = unstarred(entry)
    if not (is_number(shown) and math.isfinite(float(shown))):
        _text(cell, entry)
        return
    cell.value = entry.value if isinstance(entry, Number) else float(shown)
    digits, _, exponent = shown.partition("e")
    places = "0" * len(digits.partition(".")[2])
    cell.number_format = f"0.{places}".rstrip(".") + "E+00" * bool(exponent)
    if stars := entry.removeprefix(shown):
        cell.number_format += f'"{stars}"'


def _text(cell: Any, text: str) -> Any:
    if text:
        cell.value = ILLEGAL_CHARACTERS_RE.sub("", text)
        cell.data_type = "s"  # openpyxl takes text that starts with = for a formula
    return cell
