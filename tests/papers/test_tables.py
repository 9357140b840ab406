"""What must hold for the tables of every paper."""

import re
from fnmatch import fnmatch

import pytest
from pytest import approx

from repro.contract.executor import SerialExecutor
from repro.tables.batch import all_tables
from repro.tables.compare import printed_cells
from repro.tables.score import Scoreboard
from tests.pdflatex import compile_fragments
from tests.support import ROOT, reference_cells, run_process

TOLERANCES = {
    # The reference lets no innovation rate depend on the persistent shock; section E.1.1 does.
    "mukoyama/1/*/ext1": {"rel": 3e-3},
    # Ratios to an R&D stock of nearly nothing, which move widely with the grid.
    "shah/text/rd_ratio_*_low_eps_r/*": {"rel": 0.3},
    # The two computations lay their grids differently.
    "shah/*": {"rel": 3e-3, "abs": 2e-3},
    "*": {"rel": 1e-6, "abs": 1e-5},
}


@pytest.fixture(scope="module")
def tables(run):
    computed = all_tables([run], SerialExecutor())[0]
    assert not computed.failures
    return computed.tables


@pytest.fixture(scope="module")
def cells(tables):
    return {(table.id, cell.row, cell.column): cell for table in tables for cell in table.cells}


def test_every_cell_is_accounted_for(tables):
    assert Scoreboard(tables).problems == []


def test_every_printed_number_has_a_cell(run, cells):
    assert printed_cells(run.paper).keys() <= cells.keys()


def test_the_values_agree_with_an_independent_computation(run, cells):
    ours, theirs = {}, {}
    for place, line in reference_cells(run.paper.key).items():
        key = "/".join([run.paper.key, *place])
        if line["value"]:
            tolerance = next(each for pattern, each in TOLERANCES.items() if fnmatch(key, pattern))
            ours[key], theirs[key] = cells[place].value, approx(float(line["value"]), **tolerance)
    assert len(ours) > 50
    assert ours == theirs


def test_no_number_is_cut_at_80_columns(tables):
    for table in tables:
        text = table.render("text")
        assert all(len(line) <= 80 or "://" in line for line in text.splitlines()), table.id
        shown = set(re.findall(r"-?\d+\.?\d*(?:e[+-]\d+)?", text))
        assert {cell.text for cell in table.cells if isinstance(cell.value, float)} <= shown


def test_the_latex_compiles_with_booktabs_alone(tables, tmp_path):
    compile_fragments([table.render("latex") for table in tables if not table.is_empty], tmp_path)
    assert (tmp_path / "all.pdf").exists()


def test_with_graphicx_every_table_fits_the_line(tables, tmp_path):
    fragments = [table.render("latex") for table in tables if not table.is_empty]
    assert "Overfull" not in compile_fragments(fragments, tmp_path, "booktabs,graphicx")


def test_the_committed_files_are_current(run, tables):
    for table in tables:
        path = ROOT / "outputs" / run.paper.key / f"table_{table.id}.csv"
        assert table.is_empty or path.read_text(encoding="utf-8") == table.render("csv"), path


def test_a_table_alone_equals_that_table_after_all_the_others(run, tables, tmp_path):
    last = [t for t in tables if t.id != "text" and any(c.status == "match" for c in t.cells)][-1]
    done = run_process("table", last.id, "--paper", run.paper.key, "--format", "json", cwd=tmp_path)
    numbers = {(c.row, c.column): c.value for c in last.cells if isinstance(c.value, float)}
    assert {place: done.values()[place] for place in numbers} == approx(numbers, rel=1e-9)
