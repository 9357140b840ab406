"""Workbooks: Excel's .xlsx, .xlsm, .xlsb and .xls, and OpenDocument's .ods.

calamine reads them all, but holds a whole sheet in memory, blanks included. An .xlsx sheet that is
too large for that is streamed by openpyxl, and so is any where calamine does not load.
"""

import importlib
import io
from collections.abc import Collection, Iterator, Mapping, Sequence
from decimal import Decimal
from functools import cached_property
from itertools import islice
from typing import Any

from repro.data import limits
from repro.data.raw import HEAD_ROWS, Body, RawTable, cell_text
from repro.data.source import FileSource, parsing
from repro.data.xlsx_survey import Merge, Survey, column_letters, survey_workbook
from repro.errors import BadInput

MAX_CELLS_AT_ONCE = 5_000_000


def is_workbook(members: Collection[str]) -> bool:
    """Say whether a zip archive is a workbook, and not a folder of files."""
    return _is_xlsx(members) or "xl/workbook.bin" in members or "content.xml" in members


def workbook_tables(source: FileSource, members: Mapping[str, int]) -> list[RawTable]:
    """Return the sheets of a workbook, given the unpacked size of each of its parts."""
    size = sum(members.values()) or source.size()
    limits.require_bytes(source.name, size, unpacked=True)
    # Of an .xlsx file the sheets can be streamed, but the list of its texts cannot.
    texts = sum(count for part, count in members.items() if "sharedstrings" in part.lower())
    limits.require_bytes_at_once(source.name, texts if _is_xlsx(members) else size)
    with parsing(source.name, "an Excel"):
        book = _Book(source.content(), is_large=size > limits.MAX_BYTES_AT_ONCE)
        if not _is_xlsx(members):
            return [WorkbookTable(source, book, tab, None) for tab in book.tabs()]
        surveys = survey_workbook(book.content, source.name)
        return [WorkbookTable(source, book, tab, survey) for tab, survey in surveys.items()]


def _is_xlsx(members: Collection[str]) -> bool:
    parts = [name.lower() for name in members]
    return "[content_types].xml" in parts and not any(x.endswith("workbook.bin") for x in parts)


def _write_as_percentages(column: Any, rows: Sequence[int]) -> None:
    """Make some cells the text that the user sees, so that they are read as in a CSV."""
    for row in rows:
        if row < len(column) and type(column[row]) in (int, float):
            text = f"{Decimal(repr(column[row])).scaleb(2):f}"
            # Three decimals could be taken for a group of thousands.
            column[row] = text + ("0%" if text[-4:-3] == "." else "%")


class _Book:
    def __init__(self, content: bytes, is_large: bool) -> None:
        self.content = content
        self.is_large = is_large

    def tabs(self) -> list[str]:
        from python_calamine import SheetTypeEnum

        sheets = self._whole.sheets_metadata
        return [each.name for each in sheets if each.typ == SheetTypeEnum.WorkSheet]

    def grid(self, tab: str, survey: Survey | None) -> tuple[Iterator[Sequence[Any]], list[Merge]]:
        """Return the rows from cell A1 on, and the merged ranges."""
        if survey and self._streams(survey):
            self._streamed[tab].reset_dimensions()  # some programs record a wrong extent
            return self._streamed[tab].iter_rows(values_only=True), survey.merges
        sheet = self._whole.get_sheet_by_name(tab)
        if sheet.start is None:
            return iter(()), []
        margin = [""] * sheet.start[1]
        merges = [Merge(a[0], b[0], a[1]) for a, b in sheet.merged_cell_ranges or ()]
        return (margin + row for row in sheet.iter_rows()), survey.merges if survey else merges

    def _streams(self, survey: Survey) -> bool:
        try:
            importlib.import_module("python_calamine")
        except ImportError:
            return True
        return self.is_large or survey.rows * survey.columns > MAX_CELLS_AT_ONCE

    @cached_property
    def _whole(self) -> Any:
        from python_calamine import CalamineWorkbook

        return CalamineWorkbook.from_filelike(io.BytesIO(self.content))

    @cached_property
    def _streamed(self) -> Any:
        import openpyxl

        return openpyxl.load_workbook(
            io.BytesIO(self.content), read_only=True, data_only=True, keep_links=False
        )


class WorkbookTable(RawTable):
    unit = "row"

    def __init__(self, source: FileSource, book: _Book, tab: str, survey: Survey | None) -> None:
        rows, merges = book.grid(tab, survey)
        head = [list(map(cell_text, row)) for row in islice(rows, HEAD_ROWS)]
        for top, bottom, position in merges:
            for row in head[top + 1 : bottom + 1]:
                if position < min(len(row), len(head[top])):
                    row[position] = head[top][position]
        super().__init__(source, head, tab)
        self._book = book
        self._survey = survey

    def body(self, header: int, numbers: Collection[int], texts: Collection[int]) -> Body:
        import numpy as np
        import pandas as pd

        positions = sorted({*numbers, *texts})
        self._require_stored_values(header, positions)
        with parsing(self.source.name, "an Excel"):
            rows, merges = self._book.grid(self.tab, self._survey)
            kept = [[row[at] if at < len(row) else None for at in positions] for row in rows]
        limits.require_rows(self.name, len(kept) - header - 1)
        grid = np.array(kept, dtype=object)
        grid[grid == ""] = None
        place = {position: index for index, position in enumerate(positions)}
        for (row, position), error in self._survey.errors.items() if self._survey else ():
            if position in place and row < len(grid):
                grid[row, place[position]] = error
        for position, rows_shown in self._survey.percents.items() if self._survey else ():
            if position in numbers:
                _write_as_percentages(grid[:, place[position]], rows_shown)
        # A merged cell is stored in its first row, and stands for all that it spans.
        for top, bottom, position in merges:
            if position in place and top < len(grid):
                grid[top : bottom + 1, place[position]] = grid[top, place[position]]
        cells = pd.DataFrame(grid[header + 1 :], columns=positions, dtype=object)
        cells.index += header + 2
        return self.typed_body(cells, numbers)

    def _require_stored_values(self, header: int, positions: Collection[int]) -> None:
        uncomputed = self._survey.uncomputed if self._survey else []
        for row, position in uncomputed:
            if position < 0 or (row > header and position in positions):
                place = ""
                if position >= 0:
                    heading = self.head[header][position]
                    place = f", row {row + 1}, column {column_letters(position)} ({heading})"
                raise BadInput(
                    f"{self.name}{place}: a formula has no stored value, as when a program wrote "
                    "the workbook. Open it in Excel or LibreOffice, recalculate it and save it."
                )
