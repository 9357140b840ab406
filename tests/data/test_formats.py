"""Excel and Stata files, files of other kinds, and the size limit."""

import gzip
import sys

import openpyxl
import pandas as pd
import pytest

from repro.data import Column, Layout, limits, read
from repro.errors import BadInput
from tests.data.samples import CLEAN, ROWS, loaded, rows_of, saved
from tests.support import shared_file

NAMES = ["firm", "year", "value_added", "rd"]


def workbook(folder, rows=ROWS):
    book = openpyxl.Workbook()
    book.active.append(["Read me first"])
    sheet = book.create_sheet("Firms")
    for row in (["A survey of firms"], [], NAMES, *rows, [], ["Source: the survey, 2001"]):
        sheet.append(row)
    book.save(folder / "panel.xlsx")
    return folder / "panel.xlsx"


def stata(folder, version=118, firm=object):
    frame = pd.DataFrame(ROWS, columns=NAMES).astype({"firm": firm})
    frame.to_stata(folder / "panel.dta", version=version, write_index=False)
    return folder / "panel.dta"


@pytest.mark.parametrize("write", [workbook, stata])
def test_a_format_is_known_by_its_content(tmp_path, write):
    assert rows_of(write(tmp_path).rename(tmp_path / "download")) == ROWS


def test_old_stata_files_and_encoded_labels(tmp_path):
    assert rows_of(stata(tmp_path, version=114)) == ROWS
    assert rows_of(stata(tmp_path, firm="category")) == ROWS


def test_numbers_stored_as_text_in_a_workbook(tmp_path):
    rows = [["Société", "2000", "1,234.5", 0.25], [*ROWS[1][:3], ".."], ROWS[2]]
    assert rows_of(workbook(tmp_path, rows)) == ROWS


def test_a_fault_in_a_workbook_names_its_sheet_and_row(tmp_path):
    with pytest.raises(BadInput, match="sheet 'Firms', row 4, column rd: 'none' is not a number"):
        loaded(workbook(tmp_path, [["a", 2000, 1, "none"], *ROWS]))


@pytest.mark.parametrize(("write", "library"), [(workbook, "openpyxl"), (stata, "pyreadstat")])
def test_without_the_extra_the_message_says_what_to_install(tmp_path, monkeypatch, write, library):
    path = write(tmp_path)
    monkeypatch.setitem(sys.modules, library, None)
    with pytest.raises(BadInput, match=r"pip install 'growth-repro\[data\]'"):
        loaded(path)


@pytest.mark.parametrize("write", [workbook, stata])
def test_a_file_cut_short_is_refused(tmp_path, write):
    with pytest.raises(BadInput, match="Save or download it again"):
        loaded(saved(tmp_path, write(tmp_path).read_bytes()[:400]))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (gzip.compress(CLEAN.encode(), mtime=0), "Unpack it"),
        (b"\xd0\xcf\x11\xe0" + bytes(20), "Save it as .xlsx or CSV"),
        (b"\x89PNG\r\n\x1a\n" + bytes(range(20)), "is not a CSV"),
    ],
)
def test_other_kinds_of_file_are_named(tmp_path, content, message):
    with pytest.raises(BadInput, match=message):
        loaded(saved(tmp_path, content))


def test_too_many_bytes_are_refused_unread(tmp_path):
    path = saved(tmp_path, CLEAN)
    with path.open("r+b") as file:
        file.truncate(limits.MAX_BYTES + 1)  # a hole, which takes no space on disk
    with pytest.raises(BadInput, match="the limit is 1 GB"):
        loaded(path)


def test_too_many_rows_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_ROWS", 2)
    for path in (saved(tmp_path, CLEAN), stata(tmp_path)):
        with pytest.raises(BadInput, match="has 3 rows, and the limit is 2"):
            loaded(path)


def test_prodests_stata_file_reads_as_pandas_reads_it():
    path = shared_file("data/other_layouts/prodest.dta")
    expected = pd.read_stata(path).astype(float)
    layout = Layout("the Chilean plants", "", tuple(map(Column, expected.columns)))
    found = read([path], layout).frame.reset_index(drop=True)
    pd.testing.assert_frame_equal(found, expected, check_exact=True)
