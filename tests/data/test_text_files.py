"""A file as people save it reads as the clean one does, or is refused with the cause."""

import codecs

import pytest
from hypothesis import given
from hypothesis import strategies as st

from repro.data import Column, Layout, read
from repro.data.notation import COMMA, POINT
from repro.errors import BadInput
from tests.data.samples import CLEAN, ROWS, loaded, rows_of, saved

HEADER, BODY = CLEAN.split("\n", 1)
LINES = BODY.splitlines()
GERMAN = CLEAN.replace(",", ";").replace(".", ",")


def grouped(text, *numbers):
    point = "," if ";" in text else "."
    return text.replace(f"1234{point}5", numbers[0]).replace(f"2000000{point}75", numbers[1])


SAME = {
    "clean": CLEAN,
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.encode("utf-16"),
    "UTF-16, big end first": codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
    "Excel's Unicode text": CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "cp1252": CLEAN.encode("cp1252"),
    "two encodings": CLEAN.encode().replace("é".encode(), b"\xe9", 2),
    "accents stored apart": CLEAN.replace("é", "e\N{COMBINING ACUTE ACCENT}", 2),
    "old Mac line ends": CLEAN.replace("\n", "\r"),
    "no final line end": CLEAN.rstrip(),
    "bars": CLEAN.replace(",", "|"),
    "semicolons": CLEAN.replace(",", ";"),
    "semicolons and decimal commas": GERMAN,
    "Excel's separator line": "sep=;\n" + GERMAN,
    "thousands commas": grouped(CLEAN, '"1,234.5"', "2000000.75"),
    "thousands points": grouped(GERMAN, "1.234,5", "2.000.000,75"),
    "thousands spaces": grouped(GERMAN, "1\N{NO-BREAK SPACE}234,5", "2 000 000,75"),
    "thousands apostrophes": grouped(CLEAN, "1'234.5", "2'000'000.75"),
    "typographic minus": CLEAN.replace("-", "\N{MINUS SIGN}"),
    "other headings": " GVKEY ,Year,Value Added,R&D\n" + BODY,
    "spaces round cells": CLEAN.replace(",", " , "),
    "years with decimals": CLEAN.replace(",2000,", ",2000.0,"),
    "an unused column": "".join(f"x,{line}\n" for line in CLEAN.splitlines()),
    "a separator after each row": HEADER + "\n" + BODY.replace("\n", ",\n"),
    "blank rows": CLEAN.replace("\n", "\n\n,,,\n  \n"),
    "a title": "Table 3. Firms, by year\n(millions)\n\n" + CLEAN,
    "footnotes": CLEAN + "\nSource: Census Bureau, 2018.\n(D) Withheld,,,\n",
    "accounting": grouped(CLEAN, '"$1,234.50"', "X").replace("-X", '"$ (2,000,000.75)"'),
    "en dash for minus": CLEAN.replace("-", "\N{EN DASH}"),
    "codes guarded from a spreadsheet": CLEAN.replace("007", '="007"'),
    "labels before the names": CLEAN.replace(",rd", ",Spending on research (R_D)"),
    "Python's None": CLEAN.replace(".75,", ".75,None"),
    "years as dates": CLEAN.replace(",2000,", ",12/31/2000,").replace(",2001,", ",2001-06-30,"),
    "units in the headings": "firm id,year,Value added (USD millions),R&D in bn at 2015 prices\n"
    + BODY,
    "units below the headings": f"{HEADER}\n,,USD millions,USD\n{BODY}",
    "labels below the headings": f"{HEADER}\nName,Fiscal year,Sales less inputs,Research\n{BODY}",
    "the header again": CLEAN.replace("007", f"{HEADER}\n007"),
    "a percentage beside the level": f"{HEADER},rd %\n" + BODY.replace("\n", ",9\n"),
    "a symbol beside the plain name": f"{HEADER},rd ($)\n" + BODY.replace("\n", ",9\n"),
    "thousands in the years": CLEAN.replace(",2000,", ',"2,000",'),
    "a name twice, for the same column": f"{HEADER},YEAR,Firm"
    + "".join(f"\n{x},{row[1]},The {row[0]}" for row, x in zip(ROWS, LINES, strict=True)),
    "each line in quotes": "".join(f'"{line}"\n' for line in CLEAN.splitlines()),
    "spaces": CLEAN.replace(".75,", ".75,NA").replace(",", " "),
    "aligned columns": CLEAN.replace(".75,", ".75,.").replace(",", "   ").replace("\n", " \n "),
    "R's row names": HEADER + "".join(f'\n"{n}",{x}' for n, x in enumerate(LINES, 1)) + "\n",
    "UTF-8 saved twice": CLEAN.encode().decode("cp1252"),
    "a total": CLEAN + "Total,,5,1\n",
    **{
        f"{mark} for missing": CLEAN.replace(".75,", f".75,{mark}")
        for mark in ("(D)", "N.A.", "..", ".", "n/a", "#N/A", "NaN", ".a", "<NA>")
    },
}


@pytest.mark.parametrize("form", SAME)
def test_another_form_gives_the_same_rows(tmp_path, caplog, form):
    assert rows_of(saved(tmp_path, SAME[form])) == ROWS
    assert not caplog.messages


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (CLEAN + "007,2000,1,1\n", "line 5: firm 007, year 2000 repeats line 4"),
        (CLEAN.replace(",12,", ",twelve,"), "line 4, column value_added: 'twelve' is not a number"),
        ("Title\n\n" + CLEAN.replace(",12,", ",12%,"), "line 6, column value_added: '12%'"),
        (CLEAN.replace(",12,", ",inf,"), "line 4, column value_added: inf is not a number"),
        (CLEAN.replace("2001", "2001.5"), "line 3, column year: '2001.5' is not a year"),
        (CLEAN.replace(",rd", ",spending"), "has no column rd"),
        (CLEAN.replace("1234.5", "1,234.5"), "line 2: the row has 5 fields, and the header 4"),
        (CLEAN.replace(",0.25", ""), "line 2: the row has 3 fields"),
        (GERMAN.replace("0,25", "0.25"), "line 2, column rd: .* Use one decimal mark"),
        (CLEAN.replace("Société", '"Société', 1), "line 2: a quotation mark"),
        (f"{HEADER},RD\na,2000,1,2,3\n", "columns 4 and 5 are both named rd"),
        ("firm;year;value_added;rd\na;2000;1.234;5\n", "line 2: '1.234' could be 1.234 or 1234"),
        (CLEAN.replace(",rd", ",R&D (% of sales)"), r"'R&D \(% of sales\)' is a percentage"),
        (f"{HEADER}\n,,USD,%\n{BODY}", "'rd %' is a percentage"),
        (CLEAN.replace(",rd", ",rd (log)"), r"has no column rd\. Its columns are .*rd \(log\)"),
        (CLEAN.replace(",rd", ",\N{GREEK CAPITAL LETTER DELTA}rd"), "has no column rd"),
        (CLEAN.replace(",rd", ",rd(-1)"), "has no column rd"),
        (CLEAN.replace(",rd", ",rd_workers"), "has no column rd"),
        (CLEAN.replace(",rd", ",Log of spending (R_D)"), "has no column rd"),
        (CLEAN.replace(",rd", ",rd (2010=100)"), "has no column rd"),
        (CLEAN.replace(",rd", ",rd_price"), "has no column rd"),
        (f"a,b,c,{HEADER}\n", "no rows of data"),
        (CLEAN.replace("2001", "2001-2005"), "'2001-2005' is not a year"),
        (CLEAN.replace(",", " "), "line 3: .* With spaces between fields"),
        (HEADER, "no rows of data"),
        ("", "is empty"),
    ],
)
def test_a_fault_is_named_with_its_file_and_place(tmp_path, text, message):
    with pytest.raises(BadInput, match=rf"panel\.csv.*{message}"):
        loaded(saved(tmp_path, text))


def test_a_doubtful_number_read_by_custom_draws_a_warning(tmp_path, caplog):
    assert rows_of(saved(tmp_path, f'{HEADER}\na,2000,"1,234",5\n')) == [["a", 2000, 1234, 5]]
    assert "could be 1234 or 1.234" in caplog.text


def test_dropped_rows_are_counted_by_reason(tmp_path):
    data = loaded(saved(tmp_path, CLEAN + "\n,2003,1,1\nSource: a survey\n")).complete("rd")
    assert data.summary().endswith(
        "6 rows read, 4 dropped (1 blank; 1 with notes or totals below the table; "
        "1 without firm; 1 without rd)."
    )


def test_labels_that_differ_by_leading_zeros_draw_a_warning(tmp_path, caplog):
    loaded(saved(tmp_path, CLEAN + "7,2001,1,1\n")).warn_of_lookalikes("firm")
    assert "line 5, column firm: '7' is kept apart from '007'" in caplog.text


def test_three_decimals_throughout_are_not_thousands(tmp_path, caplog):
    text = "firm;year;value_added;rd\na;2000;99.488;1.250\na;2001;100.303;2.125\n"
    assert [row[2] for row in rows_of(saved(tmp_path, text))] == [99.488, 100.303]
    assert "It is read as 99.488" in caplog.text


def test_a_code_with_a_decimal_point_is_the_same_firm(tmp_path):
    rows = rows_of(saved(tmp_path, f"{HEADER}\n1001,2000,1,1\n1001.0,2001,1,1\n10.1,2001,1,1\n"))
    assert [row[0] for row in rows] == ["1001", "1001", "10.1"]


def test_na_is_a_label_among_codes_and_is_otherwise_warned_of(tmp_path, caplog):
    assert rows_of(saved(tmp_path, f"{HEADER}\nDE,2000,1,1\nNA,2000,2,2\n"))[1][0] == "NA"
    assert not caplog.messages
    assert rows_of(saved(tmp_path, CLEAN + "NA,2000,2,2\n")) == ROWS
    assert "line 5, column firm: 'NA' is taken for a missing value" in caplog.text


def test_a_key_written_once_for_several_rows_draws_a_warning(tmp_path, caplog):
    loaded(saved(tmp_path, CLEAN.replace("Société,2001", ",2001")))
    assert "line 3, column firm: the cell is empty, so the row is left out" in caplog.text


@pytest.mark.parametrize(("units", "number"), [("share", 0.055), ("percent", 5.5)])
def test_a_percent_sign_is_read_in_the_columns_units(tmp_path, units, number):
    layout = Layout("rates", "", (Column("year", "year"), Column("rate", units=units)))
    path = saved(tmp_path, "year;rate\n2000;5,5 %\n")
    assert read([path], layout).frame["rate"].tolist() == [number]


@given(st.floats(-1e12, 1e12))
def test_any_number_survives_either_notation(number):
    written = f"{number:,.4f}"
    swapped = written.translate(str.maketrans(",.", ".,"))
    assert POINT.parse(written) == COMMA.parse(swapped) == float(f"{number:.4f}")


def test_years_that_excel_turned_into_counts_of_days(tmp_path):
    days = {36891: 2000, 37256: 2001, 37621: 2002, 37986: 2003}  # each 31 December
    text = HEADER + "".join(f"\na,{count},1,1" for count in days)
    assert [row[1] for row in rows_of(saved(tmp_path, text))] == list(days.values())
