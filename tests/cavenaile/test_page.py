"""The numbers on the paper's page, outside its generated findings."""

import numpy as np
import pytest

import repro
from tests.cavenaile.economies import NAMES
from tests.support import ROOT

PAGE = " ".join((ROOT / "docs/papers/cavenaile.md").read_text(encoding="utf-8").split())


def test_the_table_of_the_path():
    result = repro.experiment("cavenaile", "trade_liberalization")
    (case,), paths = result.cases, result.paths
    years = {
        year: {name: np.interp(year, paths["year"], path) for name, path in paths.items()}
        for year in (0, 50, 200)
    }
    for when, x in {"Before": case.before, **years, "Limit": case.after}.items():
        cells = f"{x['growth']:.3f} | {x['aggregate_markup']:.2f} | {x['trade_share']:.2f}"
        assert f"| {when} | {cells} |" in PAGE
    regained = np.interp(case.before["aggregate_markup"], paths["aggregate_markup"], paths["year"])
    assert f"only after {regained:.0f} years" in PAGE


@pytest.mark.parametrize(
    ("name", "economy", "row"),
    [
        ("trade_liberalization", None, "Trade doubles, in the baseline"),
        *(("trade_liberalization", each, f"`{each}`") for each in NAMES[1:]),
        ("fixed_cost_paid", None, "pay the fixed cost"),
        ("autarky", None, "closes, in the baseline"),
    ],
)
def test_the_table_of_welfare(name, economy, row):
    result = repro.experiment("cavenaile", name, economy=economy)
    assert (
        f"{row} | {result['welfare_transition']:.2f} | {result['welfare_long_run']:.2f} |" in PAGE
    )


def test_the_runaway():
    s = repro.solve("cavenaile", set={"xi": 0.2})
    assert f"`xi` to 0.2 puts {s['edge_mass']:.1%} of industries at the bound" in PAGE
    assert f"the aggregate markup at {s['aggregate_markup']:.0f}%" in PAGE
