"""The tables of numbers on the paper's page are what the solvers give."""

from pathlib import Path

import pytest
from pytest import approx

from repro.run import Run

PAGE = Path(__file__).parents[2] / "docs" / "papers" / "mukoyama.md"
PAPER, EXACT = Run.of("mukoyama"), Run.of("mukoyama", config="converged")
HALF_A_DIGIT = 5.1e-4


def table(first_heading):
    """Return a table's headings and its rows."""
    text = PAGE.read_text(encoding="utf-8")
    lines = text[text.index(f"| {first_heading}") :].partition("\n\n")[0].splitlines()
    headings, _, *rows = ([cell.strip(" `") for cell in x.split("|")[1:-1]] for x in lines)
    return headings, rows


@pytest.mark.parametrize("row", table("Growth (%)")[1], ids=lambda row: row[0])
def test_growth_on_each_grid(row):
    economy, *cells = row
    runs = [PAPER, EXACT]
    if cells[-1]:
        runs.append(EXACT.setting(EXACT.calibrate(economy).inputs))
    for run, cell in zip(runs, cells, strict=False):
        comparison = run.experiment("firing_tax", economy)
        found = [comparison.quantity(f"{side}.growth") for side in ("before", "after")]
        assert found == approx([float(x) for x in cell.split(",")], abs=HALF_A_DIGIT)


def test_welfare_and_that_the_transition_changes_no_sign_or_ranking():
    (_, _, *names), rows = table("Experiment")
    found = [[PAPER.experiment(*row[:2]).quantity(name) for name in names] for row in rows]
    for row, values in zip(rows, found, strict=True):
        assert values == approx([float(x) for x in row[2:]], abs=HALF_A_DIGIT)
        assert values[0] * values[1] > 0
    in_baseline = [values for row, values in zip(rows, found, strict=True) if row[1] == "baseline"]
    assert sorted(in_baseline, key=lambda x: x[0]) == sorted(in_baseline, key=lambda x: x[1])
