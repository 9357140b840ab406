"""Every container gives the same rows; files of other kinds, and too large ones, are named."""

import bz2
import gzip
import io
import lzma
import sys
import zipfile

import openpyxl
import pandas as pd
import pyreadstat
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


def test_without_the_extra_the_message_says_what_to_install(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "pyarrow.parquet", None)
    with pytest.raises(BadInput, match=r"Parquet file.*python.* -m pip install pyarrow$"):
        loaded(saved(tmp_path, b"PAR1"))


@pytest.mark.parametrize("write", [workbook, stata])
def test_a_file_cut_short_is_refused(tmp_path, write):
    with pytest.raises(BadInput, match="Save or download it again"):
        loaded(saved(tmp_path, write(tmp_path).read_bytes()[:400]))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (gzip.compress(CLEAN.encode(), mtime=0)[:-20], "cannot be read as a compressed file"),
        (b"\xd0\xcf\x11\xe0" + bytes(20), "cannot be read as an Excel file"),
        (b"%PDF-1.7", "is a PDF document"),
        (b"<!DOCTYPE html><p>Access denied", "is a web page"),
        (gzip.compress(b"RDX3\nX\n"), "is an R data file"),
        (b'{"error_code": 400}', "holds no table"),
        (b"\x89PNG\r\n\x1a\n" + bytes(range(20)), "is not a CSV"),
    ],
)
def test_other_kinds_of_file_are_named(tmp_path, content, message):
    with pytest.raises(BadInput, match=message):
        loaded(saved(tmp_path, content))


def frame():
    return pd.DataFrame(ROWS, columns=NAMES)


def zipped(content, name="data/panel.csv"):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("README.txt", "One row for each firm and year.")
        archive.writestr(f"__MACOSX/._{name}", b"\0\5\26\7")
        archive.writestr(name, content)
    return buffer.getvalue()


@pytest.mark.parametrize("pack", [gzip.compress, bz2.compress, lzma.compress, zipped])
def test_any_format_may_be_packed(tmp_path, pack):
    for content in (CLEAN.encode(), stata(tmp_path).read_bytes(), workbook(tmp_path).read_bytes()):
        assert rows_of(saved(tmp_path, pack(content), "download")) == ROWS


@pytest.mark.parametrize("orient", ["records", "columns", "split", "lines"])
def test_json_as_pandas_writes_it(tmp_path, orient):
    options = {"orient": "records", "lines": True} if orient == "lines" else {"orient": orient}
    assert rows_of(saved(tmp_path, frame().to_json(**options))) == ROWS


def test_parquet_with_its_keys_in_the_index(tmp_path):
    pytest.importorskip("pyarrow")
    frame().set_index(["firm", "year"]).to_parquet(tmp_path / "panel")
    assert rows_of(tmp_path / "panel") == ROWS


@pytest.mark.parametrize("write", [pyreadstat.write_sav, pyreadstat.write_xport])
def test_spss_and_sas(tmp_path, write):
    write(frame(), str(tmp_path / "panel"))
    assert rows_of(tmp_path / "panel") == ROWS


def test_a_number_that_stata_encoded_is_its_label(tmp_path):
    encoded = frame().assign(rd=pd.Categorical(["0.25", "..", "1.125"]))
    encoded["year"] = encoded.year.astype(str).astype("category")
    encoded.to_stata(tmp_path / "panel.dta", version=118)
    assert rows_of(tmp_path / "panel.dta") == ROWS


def test_a_number_labelled_in_words_draws_a_warning(tmp_path, caplog):
    labels = {"rd": {99: "refused"}}
    frame().assign(rd=[1, 99, 2]).to_stata(tmp_path / "panel.dta", value_labels=labels)
    loaded(tmp_path / "panel.dta")
    assert "column rd: the value 99 has the label 'refused'" in caplog.text


@pytest.mark.parametrize(("version", "encoding"), [(118, "latin-1"), (117, "utf-8")])
def test_stata_text_in_another_encoding_than_its_format_claims(tmp_path, version, encoding):
    frame().replace("Société", "x" * 9).to_stata(tmp_path / "a.dta", version=version)
    name = "Société".encode(encoding).ljust(9, b"\0")
    assert (
        rows_of(saved(tmp_path, (tmp_path / "a.dta").read_bytes().replace(b"x" * 9, name))) == ROWS
    )


def test_prodests_stata_file_reads_as_pandas_reads_it():
    path = shared_file("data/other_layouts/prodest.dta")
    expected = pd.read_stata(path).astype(float)
    layout = Layout("the Chilean plants", "", tuple(map(Column, expected.columns)))
    found = read([path], layout).frame.reset_index(drop=True)
    pd.testing.assert_frame_equal(found, expected, check_exact=True)


def test_too_many_bytes_are_refused_unread(tmp_path):
    path = saved(tmp_path, CLEAN)
    with path.open("r+b") as file:
        file.truncate(limits.MAX_BYTES + 1)  # a hole, which takes no space on disk
    with pytest.raises(BadInput, match="the limit is 1 GB"):
        loaded(path)


def test_bytes_are_counted_after_unpacking(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_BYTES", 10**5)
    long = CLEAN.encode() + b" " * 10**5
    book = workbook(tmp_path, [[letter * 30_000] for letter in "abcd"]).read_bytes()
    for content in (gzip.compress(long), zipped(long), book):
        assert len(content) < 10**4
        with pytest.raises(BadInput, match="unpacks to at least"):
            loaded(saved(tmp_path, content))


def test_what_must_be_parsed_whole_has_a_lower_limit(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_BYTES_AT_ONCE", 10**4)
    book = workbook(tmp_path)
    with zipfile.ZipFile(book, "a") as archive:
        archive.writestr("xl/sharedStrings2.xml", " " * 10**5)
    for path in (book, saved(tmp_path, frame().to_json() + " " * 10**5)):
        with pytest.raises(BadInput, match=r"the limit for its format is 0\.01 MB"):
            loaded(path)


def test_too_many_rows_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_ROWS", 2)
    packed = saved(tmp_path, gzip.compress(CLEAN.encode()), "panel.gz")
    for path in (saved(tmp_path, CLEAN), stata(tmp_path), packed, workbook(tmp_path)):
        with pytest.raises(BadInput, match=r"has (3|at least 7) rows, and the limit is 2"):
            loaded(path)
