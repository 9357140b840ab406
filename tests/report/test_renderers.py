"""Users' letters and significance stars, in LaTeX and HTML."""

import re
import shutil
import subprocess
import sys

import pytest
from pylatexenc.latexencode import get_builtin_uni2latex_dict

from repro.render.html import to_html
from repro.render.latex import to_latex
from repro.render.latex_text import escape
from repro.render.sheet import Sheet
from tests.pdflatex import compile_fragments

STARRED = Sheet.plain("Stars", ["", "b"], [["x", "-0.123**"], ["y", "0.456"], ["z", "7.890***"]])


def text_of(folder, *options):
    if not shutil.which("pdftotext"):
        pytest.skip("needs pdftotext")
    return subprocess.check_output(["pdftotext", *options, "all.pdf", "-"], cwd=folder).decode()


def test_a_users_letters_are_kept(tmp_path):
    latex = to_latex(Sheet.plain("Łódź", ["Straße", "≥ £5"], [["“Wałęsa”", "€"]]))
    assert "?" not in latex
    for command in (r"\L", r"\textsterling", r"\texteuro", r"\k{e}"):
        assert command in latex
    assert "Missing character" not in compile_fragments([latex], tmp_path)
    assert all(text in text_of(tmp_path) for text in ("Straße", "≥", "“Wa", "”"))


def test_no_character_stops_pdflatex(tmp_path):
    characters = [*map(chr, get_builtin_uni2latex_dict()), *"ș漢😀ễ"]
    compile_fragments(["\n\n".join(f"a{escape(each)}b" for each in characters)], tmp_path)


def test_plain_text_needs_no_table_of_letters():
    code = "import sys; from repro.render.latex_text import escape; escape('é \\u03b2 50%')"
    code += "; sys.exit('pylatexenc' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_stars_hang_to_the_right_in_html():
    cells = re.findall(r'>([-.\d]+)<span style="([^"]+)">(\**)</span>', to_html(STARRED))
    assert [(x[0], x[2]) for x in cells] == [("-0.123", "**"), ("0.456", ""), ("7.890", "***")]
    assert len({x[1] for x in cells}) == 1


def test_stars_are_raised_in_latex(tmp_path):
    latex = to_latex(STARRED)
    assert r"$-0.123$\makebox[1.35em][l]{$^{**}$}" in latex
    assert r"0.456\makebox[1.35em][l]{}" in latex
    compile_fragments([latex], tmp_path)
