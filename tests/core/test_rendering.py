import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from repro.render.formats import Format, render_sheets
from repro.render.html import to_html
from repro.render.numbers import fixed
from repro.render.sheet import Heading, Label, Line, Sheet
from tests.pdflatex import compile_fragments

AWKWARD = "R&D_50% #2 [pp] {x} $y^z ~ \\input <b> \u03b2"
SHEET = Sheet(
    title=AWKWARD,
    stub=AWKWARD,
    columns=[Heading(Label(AWKWARD), Label(AWKWARD)), Heading(Label("[pp]"))],
    lines=[
        Line(Heading(Label("=1+1"), Label(AWKWARD)), ["1.50", "-0.020"]),
        Line(Heading(Label("[a] *b")), ["10.00", "1e-06"]),
    ],
    notes=[AWKWARD],
)


@pytest.mark.parametrize(
    ("value", "decimals", "text"),
    [
        (-0.001, 2, "0.00"),
        (0.125, 2, "0.13"),
        (2.675, 2, "2.68"),
        (-2.5, 0, "-3"),
        (-0.02, 3, "-0.020"),
        (1e30, 1, "1" + "0" * 30 + ".0"),
    ],
)
def test_rounding(value, decimals, text):
    assert fixed(value, decimals) == text


@pytest.mark.parametrize("format", [Format.TEXT, Format.CSV, Format.LATEX, Format.MARKDOWN])
def test_trailing_zeros_and_brackets_survive(format):
    text = render_sheets([SHEET], format)
    assert all(number in text for number in ("1.50", "-0.020", "10.00"))
    assert "[pp]" in text.replace("{[}", "[").replace("{]}", "]")


def test_a_label_is_no_formula_and_a_negative_number_stays_a_number():
    rows = list(csv.reader(io.StringIO(render_sheets([Sheet.plain("", "ab", ["=-"])], Format.CSV))))
    assert rows[1] == ["'=", "'-"]
    assert ",-0.020" in render_sheets([SHEET], Format.CSV)


def test_html_is_escaped():
    assert "<b>" not in to_html(SHEET)
    assert to_html(SHEET).count("R&amp;D") == 6


def test_latex_is_escaped_in_the_title_headers_and_notes(tmp_path):
    latex = render_sheets([SHEET], Format.LATEX)
    assert latex.count(r"R\&D\_50\%") == 6
    compile_fragments([latex], tmp_path)


@given(st.lists(st.floats(-1e9, 1e9), min_size=1, max_size=20), st.integers(45, 120))
def test_no_number_is_cut_at_any_width(values, width):
    numbers = [fixed(value, 3) for value in values]
    sheet = Sheet.plain("Title", ["", *["A long header"] * len(numbers)], [["Row " * 15, *numbers]])
    text = render_sheets([sheet], Format.TEXT, width)
    assert max(map(len, text.splitlines())) <= width
    assert [word for word in text.split() if word[-1].isdigit()] == numbers
