"""The printed cells, and the figures of an independent computation, through the commands."""

from collections import Counter

import numpy as np
import pytest

from repro.papers.cavenaile.equilibrium import equilibrium
from repro.run import Run
from tests.cavenaile.economies import BASELINE, NAMES
from tests.support import run_process


def experiment(name, economy=None):
    return Run.of("cavenaile").experiment(name, economy)


def test_of_175_computed_cells_117_match_9_are_fitted_and_the_rest_are_explained(cli):
    tables = cli("verify", "--paper", "cavenaile", "--jobs", 1, "--format", "json").json()
    statuses = Counter(cell["status"] for table in tables for cell in table["cells"])
    del statuses["input"]
    assert statuses == {"match": 117, "fitted": 9, "near": 21, "differs": 28}


def test_single_states_of_the_baseline():
    e = equilibrium(BASELINE)
    home, foreign, far_ahead = e.market.home, e.market.foreign, 25 * 26
    arrays = (home.share, foreign.share, home.markup, foreign.markup, e.v, e.policy.z, e.phi)
    assert [each[0] for each in arrays] == pytest.approx(
        [0.625188, 0.179573, 1.262573, 1.119956, 2.085376, 0.058424, 0.384390], abs=5e-7
    )
    assert [each[far_ahead] for each in (home.markup, e.v, e.policy.z)] == pytest.approx(
        [7.053909, 8.133150, 0], abs=5e-7
    )


@pytest.mark.parametrize(
    ("economy", "gain"), list(zip(NAMES, (7.69, 5.64, 10.95, 6.43, 10.64), strict=True))
)
def test_welfare_from_the_liberalisation(economy, gain):
    assert round(experiment("trade_liberalization", economy).quantity("welfare"), 2) == gain


@pytest.mark.parametrize(
    ("name", "quantity", "expected"),
    [
        ("trade_liberalization", "after.edge_mass", "0.000995859"),
        ("trade_liberalization", "consumption_impact", "2.794"),
        ("trade_liberalization", "output_impact", "2.636"),
        ("trade_liberalization", "welfare_without_transition", "9.18"),
        ("halve_trade", "tau_initial", "1.451898"),
        ("autarky", "after.growth", "1.3235"),
        ("autarky", "after.aggregate_markup", "23.345"),
        ("autarky", "misallocation_reduction", "15.91"),
        ("planner", "after.growth", "6.3243"),
        ("planner", "after.rd_share", "58.537"),
        ("planner", "after.entry_rate", "3.5803"),
        ("fixed_cost_paid", "before.growth", "1.231"),
        ("fixed_cost_paid", "after.trade_share", "23.12"),
    ],
)
def test_the_shipped_experiments(name, quantity, expected):
    decimals = len(expected.partition(".")[2])
    assert f"{experiment(name).quantity(quantity):.{decimals}f}" == expected


def test_a_users_own_experiment_writes_its_paths(cli, tmp_path):
    (tmp_path / "mine.yaml").write_text("inputs: {tau: 1.451898}\nchange: {tau: 1.2746}")
    assert cli("experiment", "cavenaile", "mine.yaml").code == 0
    (file,) = tmp_path.rglob("*_paths.csv")
    paths = np.genfromtxt(file, delimiter=",", names=True)
    markup = np.interp([10, 50, 81], paths["year"], paths["aggregate_markup"])
    assert markup == pytest.approx([22.63, 23.23, 23.547], abs=0.005)
    assert paths["year"][-1] == 1000


def test_the_planner_carries_its_caveat_and_no_welfare(cli):
    (case,) = cli("experiment", "cavenaile", "planner", "--format", "json").json()["cases"]
    assert any("no solution without a bound on the gap" in note for note in case["notes"])
    assert case["effects"] == {}


@pytest.mark.parametrize(
    ("overlay", "cell", "expected"),
    [("wide_gap", ("markup_sd", "baseline"), 97.9), ("corrected", ("rd_share", "fixed_cost"), 9.6)],
)
def test_the_overlays(cli, overlay, cell, expected):
    values = cli("table", "C.2", "--config", overlay, "--format", "json").values()
    assert round(values[cell], 1) == expected


def test_the_mass_at_the_largest_gap_is_always_shown_and_warns_above_its_cap(cli):
    within, above = cli("table", "C.2"), cli("solve", "cavenaile", "--set", "xi=0.2")
    assert within.out.count("Mass at the largest gap") == len(NAMES)
    assert "depends on the gap bound" in " ".join(within.out.split())
    assert "edge_mass_max" not in within.err
    assert above.code == 0
    assert "0.0228, above edge_mass_max" in above.err


def test_table_c2_needs_no_calibration_and_no_transition(tmp_path):
    done = run_process("table", "C.2", cwd=tmp_path, env={"PYTHONVERBOSE": "1"})
    assert done.code == 0
    assert "import 'repro.papers.cavenaile.equilibrium'" in done.err
    for module in ("calibration", "transition"):
        assert f"import 'repro.papers.cavenaile.{module}'" not in done.err
