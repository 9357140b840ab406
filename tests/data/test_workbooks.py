"""What a workbook shows is what is read, and a cell that it cannot show stops the run."""

import io
import struct
import sys
import zipfile
from datetime import date

import openpyxl
import pytest

from repro.data import Column, Layout, read, workbooks
from repro.errors import BadInput
from tests.data.samples import ROWS, loaded, rows_of, saved

NAMES = ["firm", "year", "value_added", "rd"]


@pytest.fixture(params=["whole", "streamed", "no calamine"])
def either_reader(request, monkeypatch):
    if request.param == "streamed":
        monkeypatch.setattr(workbooks, "MAX_CELLS_AT_ONCE", 0)
    if request.param == "no calamine":
        monkeypatch.setitem(sys.modules, "python_calamine", None)


def workbook(merge=(), **cells):
    """The panel, from cell B2 on, with some cells changed."""
    book = openpyxl.Workbook()
    for row in ([], NAMES, *ROWS):
        book.active.append([None, *row])
    for place, value in cells.items():
        book.active[place] = value
    for span in merge:
        book.active.merge_cells(span)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def rewritten(content, *swaps):
    """Replace text in the names and the XML of a workbook's parts."""
    source = zipfile.ZipFile(io.BytesIO(content))
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        for name in source.namelist():
            xml = source.read(name).decode().replace("<v />", "<v></v>").replace("<v/>", "<v></v>")
            for old, new in swaps:
                name, xml = name.replace(old, new), xml.replace(old, new)
            archive.writestr(name, xml)
    return buffer.getvalue()


def test_a_merged_cell_stands_for_each_row(tmp_path, either_reader):
    assert rows_of(saved(tmp_path, workbook(merge=["B3:B4"]))) == ROWS


def test_a_year_may_be_a_date(tmp_path, either_reader):
    # The number 2001, given the format of a date, is a day in 1905.
    assert rows_of(saved(tmp_path, workbook(C3=date(2000, 1, 1), C4=date(1905, 6, 23)))) == ROWS


@pytest.mark.parametrize("stored", ["", "0"])
def test_a_formula_that_was_never_computed_is_refused(tmp_path, stored):
    content = rewritten(workbook(E3="=1/4"), ("<v></v>", f"<v>{stored}</v>"))
    with pytest.raises(BadInput, match=r"sheet 'Sheet', row 3, column E \(rd\): a formula has no"):
        loaded(saved(tmp_path, content))


def test_a_formula_is_read_if_computed_and_ignored_if_not_needed(tmp_path, either_reader):
    content = rewritten(workbook(E3="=1/4", G3="=1"), ("4</f><v></v>", "4</f><v>0.25</v>"))
    assert rows_of(saved(tmp_path, content)) == ROWS


def test_an_error_is_not_a_blank(tmp_path, either_reader):
    assert rows_of(saved(tmp_path, workbook(E4="#N/A"))) == ROWS
    with pytest.raises(BadInput, match="row 4, column rd: '#DIV/0!' is not a number"):
        loaded(saved(tmp_path, workbook(E4="#DIV/0!")))


def test_a_stray_cell_far_away_costs_no_memory(tmp_path):
    assert rows_of(saved(tmp_path, workbook(XFD70000="x"))) == ROWS


STRICT = [
    ("schemas.openxmlformats.org/spreadsheetml/2006/", "purl.oclc.org/ooxml/spreadsheetml/"),
    ("schemas.openxmlformats.org/officeDocument/2006/", "purl.oclc.org/ooxml/officeDocument/"),
]


@pytest.mark.parametrize("swaps", [STRICT, [("xl/", "")]], ids=["strict", "other part names"])
def test_other_programs_forms_of_xlsx(tmp_path, swaps):
    assert rows_of(saved(tmp_path, rewritten(workbook(), *swaps))) == ROWS


def old_excel(rows):
    """Return an Excel 97 file: records of BIFF8, as the one stream of a compound document."""

    def record(kind, content=b""):
        return struct.pack("<HH", kind, len(content)) + content

    def start(kind):
        return record(0x809, struct.pack("<HH12x", 0x600, kind))

    def cell(row, column, value):
        if isinstance(value, str):
            place = struct.pack("<HHHHB", row, column, 0, len(value), 1)
            return record(0x204, place + value.encode("utf-16-le"))
        return record(0x203, struct.pack("<HHHd", row, column, 0, value))

    def entry(name, kind, child, sector, size):
        name = f"{name}\0".encode("utf-16-le")
        return struct.pack("<64sHBBiii36xiQ", name, len(name), kind, 1, -1, -1, child, sector, size)

    cells = [
        cell(i, j, x) for i, row in enumerate(rows) for j, x in enumerate(row) if x is not None
    ]
    book = start(5) + record(0x85, struct.pack("<IHBB", 37, 0, 1, 0) + b"S") + record(0xA)
    stream = book + start(0x10) + b"".join(cells) + record(0xA)
    header = bytes.fromhex("d0cf11e0a1b11ae1") + struct.pack(
        "<16x5H10x9i", 0x3E, 3, 0xFFFE, 9, 6, 1, 1, 0, 4096, -2, 0, -2, 0, 0
    )
    chain = struct.pack("<10i", -3, -2, *range(3, 10), -2)
    folder = entry("Root Entry", 5, 1, -2, 0) + entry("Workbook", 2, -1, 2, 4096)
    blocks = [header.ljust(512, b"\xff"), chain.ljust(512, b"\xff"), folder.ljust(512, b"\0")]
    return b"".join(blocks) + stream.ljust(4096, b"\0")


def test_an_old_xls_file(tmp_path):
    assert rows_of(saved(tmp_path, old_excel([["A title"], NAMES, *ROWS]))) == ROWS


@pytest.mark.parametrize("mark", ",.")
def test_thousands_stored_as_text_among_smaller_numbers(tmp_path, caplog, mark):
    amounts = range(500, 4000, 100)
    book = openpyxl.Workbook()
    book.active.append(NAMES)
    for x in amounts:
        book.active.append([x, 2000, x if x < 1000 else f"{x:,}".replace(",", mark), 0])
    book.save(tmp_path / "panel.xlsx")
    assert loaded(tmp_path).frame["value_added"].tolist() == list(amounts)
    assert "It is read as 1000." in caplog.text


@pytest.mark.parametrize(
    ("shown_as", "units", "numbers"),
    [
        ("0%", "percent", [1.234, 100]),
        ("0.0%", "percent", [1.234, 100]),
        ("0.0%", "share", [0.01234, 1]),
        ("0.0%", "level", None),
        ('0.0"%"', "percent", [0.01234, 1]),  # a mere letter, which scales nothing
    ],
)
def test_a_cell_shown_as_a_percentage_is_read_as_one(
    tmp_path, either_reader, shown_as, units, numbers
):
    book = openpyxl.Workbook()
    for row in (["year", "rate"], [2000, 0.01234], [2001, 1]):
        book.active.append(row)
    for cell in book.active["B"]:
        cell.number_format = shown_as
    book.save(path := tmp_path / "rates.xlsx")
    layout = Layout("rates", "", (Column("year", "year"), Column("rate", units=units)))
    if numbers:
        assert read([path], layout).frame["rate"].tolist() == numbers
    else:
        with pytest.raises(BadInput, match="is a percentage, and the column must hold levels"):
            read([path], layout)


def test_a_reader_that_does_not_load_is_not_blamed_on_the_file(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "python_calamine", None)
    with pytest.raises(BadInput, match="does not load here"):
        loaded(saved(tmp_path, old_excel([NAMES, *ROWS]), "panel.xls"))
