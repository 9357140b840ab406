"""Telling a file's format from its first bytes, and the two formats of the `data` extra."""

import importlib
import io
import re
import warnings
import zipfile
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path
from typing import Any

from repro.data import limits, notation
from repro.data.delimited import HEAD_BYTES, text_sheets
from repro.data.sheets import HEAD_ROWS, Body, Sheet, cell_text
from repro.errors import BadInput, ReproError

# Formats 117 and later start with a tag; older ones with their number, byte order and a 1.
_STATA = re.compile(rb"<stata_dta>|[\x66-\x73][\x01\x02]\x01")
_ZIP = b"PK\x03\x04"
_PACKED = (_ZIP, b"\x1f\x8b", b"\xfd7zXZ")
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


def open_sheets(path: Path) -> list[Sheet]:
    """Return the sheets of a file with their first rows, or raise `BadInput`."""
    try:
        with path.open("rb") as file:
            start = file.read(HEAD_BYTES)
    except OSError as error:
        raise BadInput(f"Cannot read {path}: {error.strerror}.") from error
    if not start:
        raise BadInput(f"{path} is empty.")
    if _STATA.match(start):
        return [StataSheet(path)]
    if start.startswith(_ZIP) and _is_workbook(path):
        status = path.stat()
        return _workbook_sheets(path, (status.st_ino, status.st_mtime_ns, status.st_size))
    if start.startswith(_OLD_EXCEL):
        raise BadInput(f"{path} is an old (.xls) or locked workbook. Save it as .xlsx or CSV.")
    if start.startswith(_PACKED):
        raise BadInput(f"{path} is a compressed file. Unpack it, or save it as .xlsx or CSV.")
    return text_sheets(path, start)


class ExcelSheet(Sheet):
    unit = "row"

    def __init__(self, path: Path, worksheet: Any) -> None:
        worksheet.reset_dimensions()  # some programs record a wrong extent
        rows = worksheet.iter_rows(max_row=HEAD_ROWS, values_only=True)
        super().__init__(path, [list(map(cell_text, row)) for row in rows], worksheet.title)
        self._worksheet = worksheet

    def body(self, header: int, numbers: Collection[int], texts: Collection[int]) -> Body:
        import pandas as pd

        positions = sorted({*numbers, *texts})
        with _parsing(self.path, "an Excel"):
            rows = self._worksheet.iter_rows(
                min_row=header + 2, max_col=positions[-1] + 1, values_only=True
            )
            kept = [[row[position] for position in positions] for row in rows]
        cells = pd.DataFrame(kept, columns=positions, dtype=object)
        cells.index += header + 2
        return _typed_body(self, cells, numbers)


class StataSheet(Sheet):
    unit = "observation"

    def __init__(self, path: Path) -> None:
        self._pyreadstat = _extra("pyreadstat", path, "a Stata")
        with _parsing(path, "a Stata"):
            _, self._meta = self._pyreadstat.read_dta(
                str(path), metadataonly=True, output_format="dict"
            )
        super().__init__(path, [self._meta.column_names])

    def body(self, header: int, numbers: Collection[int], texts: Collection[int]) -> Body:
        limits.require_rows(self.name, self._meta.number_rows)
        names = {self.head[0][position]: position for position in {*numbers, *texts}}
        with _parsing(self.path, "a Stata"):
            cells, _ = self._pyreadstat.read_dta(str(self.path), usecols=list(names))
        # Stata's `encode` leaves numbers, and keeps the text as their labels.
        for name, labels in self._meta.variable_value_labels.items():
            if names.get(name) in texts:
                cells[name] = cells[name].map(labels).fillna(cells[name])
        cells.index += 1
        return _typed_body(self, cells.rename(columns=names), numbers)


def _typed_body(sheet: Sheet, cells: Any, numbers: Collection[int]) -> Body:
    """Return the body of a format whose numbers need a notation only if stored as text."""
    written = (
        notation.Cell(line, value)
        for position in numbers
        if cells[position].dtype.kind not in "iuf"
        for line, value in cells[position].items()
        if isinstance(value, str)
    )
    return Body(cells, notation.detect(written, "", sheet.name))


def _is_workbook(path: Path) -> bool:
    with _parsing(path, "an Excel"), zipfile.ZipFile(path) as archive:
        return "xl/workbook.xml" in archive.namelist()


@lru_cache(maxsize=16)
def _workbook_sheets(path: Path, version: tuple[int, ...]) -> list[Sheet]:
    """Open a workbook once for all the layouts that are sought in this version of it."""
    limits.require_bytes(path)
    openpyxl = _extra("openpyxl", path, "an Excel")
    with _parsing(path, "an Excel"):
        workbook = openpyxl.load_workbook(
            io.BytesIO(path.read_bytes()), read_only=True, data_only=True, keep_links=False
        )
        return [ExcelSheet(path, worksheet) for worksheet in workbook.worksheets]


def _extra(library: str, path: Path, kind: str) -> Any:
    try:
        return importlib.import_module(library)
    except ImportError as error:
        raise BadInput(
            f"{path} is {kind} file, which needs {library}. "
            "Run pip install 'growth-repro[data]', or save the file as CSV."
        ) from error


@contextmanager
def _parsing(path: Path, kind: str) -> Iterator[None]:
    """Turn a library's failures, which are of many types, into one that names the file."""
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and other decoration
            yield
    except ReproError:
        raise
    except Exception as error:
        raise BadInput(
            f"{path} cannot be read as {kind} file ({error}). Save or download it again."
        ) from error
