"""The LaTeX document under pdflatex."""

import re
import shutil
import subprocess

import pytest

from repro.render.sheet import Sheet
from repro.reporting.blocks import Exhibit, Outline, Paragraph, Section, TableOfContents
from repro.reporting.typeset import to_document
from tests.report.cards import five_cards

pytestmark = pytest.mark.skipif(
    not (shutil.which("pdflatex") and shutil.which("pdftotext")),
    reason="needs pdflatex and pdftotext on the PATH",
)


def typeset(folder, passes=1):
    """Compile a report, check that nothing leaves the page, and return the text of the PDF."""
    command = ["pdflatex", "-interaction=nonstopmode", "-no-shell-escape", "report.tex"]
    for _ in range(passes):
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stdout[-2000:]
    assert "Overfull" not in done.stdout
    assert "Missing character" not in (folder / "report.log").read_text(errors="replace")
    return subprocess.check_output(["pdftotext", "-layout", "report.pdf", "-"], cwd=folder).decode()


def test_the_folder_compiles_wherever_it_is_moved(report, tmp_path):
    text = typeset(shutil.copytree(report, tmp_path / "moved"), passes=2)
    assert re.search(r"Replication report +\d+ [A-Z][a-z]+ 20\d\d", text)
    assert re.search(r"For the data editor +\d+", text.split("\f")[0])
    for expected in ("Scoreboard", "Table OA-7 (aghion)", "103.9", "Figure transition", "numba"):
        assert expected in text


def test_the_summary_of_five_papers_fits_on_two_pages(tmp_path):
    blocks = [Section(1, "Summary"), *five_cards(), TableOfContents(), Section(1, "Findings")]
    (tmp_path / "report.tex").write_text(to_document(Outline("Test", blocks)), encoding="utf-8")
    pages = typeset(tmp_path, passes=2).split("\f")
    assert "Contents" in "".join(pages[:2])


def test_a_users_text_stays_text(custom_report, tmp_path):
    text = "".join(typeset(shutil.copytree(custom_report[0], tmp_path / "moved")).split())
    assert "50%#2" in text
    assert custom_report[1].split()[-1] in text


def test_no_page_break_parts_a_short_table_or_its_heading(tmp_path):
    blocks = []
    for n in range(8, 44, 3):
        rows = [[f"row_{n}_{i}", "1.5"] for i in range(n)]
        sheet = Sheet.plain(f"Caption{n}.", ["Row", "Value"], rows, [f"See `repro note{n}`."])
        blocks += [Paragraph("Text."), Section(2, f"Heading{n}.", f"h{n}"), Exhibit(sheet)]
    (tmp_path / "report.tex").write_text(to_document(Outline("Test", blocks)))
    pages = typeset(tmp_path).split("\f")
    for n in range(8, 44, 3):
        (page,) = (x for x in pages if f"Heading{n}." in x)
        assert all(x in page for x in (f"Caption{n}.", f"row_{n}_0", f"See repro note{n}."))


def test_a_table_wider_and_longer_than_the_page_loses_no_number(tmp_path):
    numbers = [[f"{row}.{column:05}" for column in range(20)] for row in range(80)]
    rows = [["A label of some length " * 3, *each] for each in numbers]
    sheet = Sheet.plain("Large", ["Row", *(f"Column {i}" for i in range(20))], rows)
    (tmp_path / "report.tex").write_text(to_document(Outline("Test", [Exhibit(sheet)])))
    assert set(typeset(tmp_path).split()) >= {number for row in numbers for number in row}
