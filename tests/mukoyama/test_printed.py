"""The printed cells, the notes on the grid, and the figures' numbers."""

from collections import Counter

import numpy as np
import pytest
from pytest import approx

from repro.papers.mukoyama.economy import COARSE_GRID
from repro.run import Run


@pytest.fixture
def cells(cli):
    tables = cli("verify", "--paper", "mukoyama", "--jobs", 1, "--format", "json").json()
    return {(t["table"], c["row"], c["column"]): c for t in tables for c in t["cells"]}


def test_of_457_computed_cells_380_match_and_50_are_fitted(cells):
    statuses = Counter(cell["status"] for cell in cells.values() if cell["status"] != "input")
    computed = {"match": 380, "fitted": 50, "near": 17, "differs": 8, "erratum": 2}
    assert statuses == {**computed, "needs_data": 72}


def test_every_fitted_cell_rounds_to_print(cells):
    for place, cell in cells.items():
        if cell["status"] == "fitted":
            decimals = len(cell["printed"].partition(".")[2])
            assert round(cell["value"], decimals) == float(cell["printed"]), place


def test_the_concordance_shows_all_its_columns(cli):
    lines = cli("table", 15, "--paper", "mukoyama", "--format", "csv").out.splitlines()
    assert "Machinery manufacturing,7,29,Machinery n.e.c." in lines


@pytest.mark.parametrize("table", range(1, 7))
def test_every_table_of_extension_2_says_that_its_grid_is_coarse(cli, table):
    shown = cli("table", table, "--paper", "mukoyama", "--format", "json").json()
    assert COARSE_GRID in shown["notes"]


def test_that_note_quotes_what_the_solver_gives():
    paper, exact = (Run.of("mukoyama", config=each).solve("ext2") for each in (None, "converged"))
    assert f"{paper.quantity('growth'):.2f}% on its 100 nodes" in COARSE_GRID
    assert f"{exact.quantity('growth'):.2f}% in the limit" in COARSE_GRID
    assert exact.notes == Run.of("mukoyama").solve("baseline").notes == ()


@pytest.mark.parametrize(
    ("economy", "grid", "untaxed", "taxed"),
    [
        ("baseline", "exact", 1.490, 1.410),
        ("small_step_ratio", "exact", 1.488, 1.496),
        ("entrants_only", "exact", 1.490, 1.364),
        ("ext1", "paper", 1.480, 1.367),
        ("ext2", "paper", 1.480, 1.398),
        ("incumbent_driven", "paper", 1.480, 1.513),
    ],
)
def test_growth_beyond_the_tables_agrees_with_a_second_computation(economy, grid, untaxed, taxed):
    comparison = Run.of("mukoyama", {"grid": grid}).experiment("firing_tax", economy)
    found = [comparison.quantity(f"{side}.growth") for side in ("before", "after")]
    assert found == approx([untaxed, taxed], abs=6e-4)


def test_a_users_experiment_gives_what_the_shipped_one_does(cli, tmp_path):
    (tmp_path / "mine.yaml").write_text("change: {tau: 0.15}")
    mine = cli("experiment", "mukoyama", "mine.yaml")
    table = cli("table", 12, "--paper", "mukoyama", "--set=tau_experiment=0.15", "--format=json")
    growth = table.values()["growth", "nu_0"]
    assert 1.39 < growth < 1.48
    assert f"{growth:.5g}" in mine.out


def test_the_figures_plot_the_numbers_of_the_tables():
    run = Run.of("mukoyama", {"n_l_exact": 100})
    paper, _ = run.figure("firing-tax").panels[0].series
    assert np.interp([0, 0.3], paper.x, paper.y) == approx([1.48, 1.39], abs=0.005)
    data, baseline, ext2 = run.figure("size-and-age").panels[0].series
    assert [data.y[0], baseline.y[0], ext2.y[0]] == approx([0.495, 0.917, 0.491], abs=5e-4)
    years_without_firing = [
        np.isclose(series.y, 100).sum() for series in run.figure("variety-life").panels[0].series
    ]
    assert years_without_firing == [1, 8, 18]
