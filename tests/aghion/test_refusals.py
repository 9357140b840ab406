"""Inputs that have no interior equilibrium, and inputs that make no sense."""

import pytest


@pytest.mark.parametrize(
    ("table", "inside", "outside", "reason"),
    [
        ("OA-3", "delta=1.195", "delta=1.2", "high-type firms take every line"),
        ("OA-3", "phi=0.0082", "phi=0.0083", "high-type firms take every line"),
        ("OA-3", "psi_o_decline=0.502", "psi_o_decline=0.503", "high-type firms take every line"),
        ("OA-7", "psi_o_decline=0.449", "psi_o_decline=0.451", "high-type firms take every line"),
        ("OA-7", "delta=1.212", "delta=1.214", "high-type firms take every line"),
        ("OA-7", "n_firms=1", "n_firms=1e-320", "no firm innovates"),
        ("OA-7", "beta=0.919", "beta=0.917", "no firm innovates"),
        ("OA-7", "psi_r=1.97", "psi_r=1.99", "no firm innovates"),
        ("OA-7", "psi_r=0.118", "psi_r=0.116", "every line would be improved every year"),
    ],
)
def test_leaving_the_interior_exits_3_with_the_reason(cli, table, inside, outside, reason):
    assert cli("table", table, "--set", inside).code == 0
    done = cli("table", table, "--set", outside)
    assert (done.code, done.out) == (3, "")
    assert reason in done.err


def test_infinite_utility_is_refused(cli):
    done = cli("solve", "aghion", "--set", "theta=0.1", "--set", "beta=0.99")
    assert done.code == 3
    assert "utility is infinite" in done.err


def test_a_transition_that_is_not_unique_is_refused(cli):
    done = cli("experiment", "aghion", "transition", "--set", "psi_r=0.3")
    assert done.code == 3
    assert "not unique" in done.err


@pytest.mark.parametrize(
    "setting",
    [
        *("phi=1", "delta=1", "delta=1.3", "beta=1", "psi_o=0", "psi_r=0", "theta=0"),
        *("n_firms=0", "sigma=0.9", "psi_o_decline=1", "phase_in_years=2.5"),
    ],
)
def test_an_input_out_of_range_exits_2_and_is_named(cli, setting):
    done = cli("table", "OA-7", "--set", setting)
    assert done.code == 2
    assert setting.partition("=")[0] in done.err


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("{psi_o: 0.02, psi_o_decline: 0.1}", "Change only one"),
        ("{phase_in_years: 5}", "needs a change to phase in"),
        ("{growth_measure: net}", "no part of the economy"),
        ("{delta: 1.3}", "must be below gamma"),
    ],
)
def test_an_experiment_that_makes_no_sense_exits_2(cli, tmp_path, change, message):
    (tmp_path / "mine.yaml").write_text(f"change: {change}")
    done = cli("experiment", "aghion", "mine.yaml")
    assert done.code == 2
    assert message in done.err
