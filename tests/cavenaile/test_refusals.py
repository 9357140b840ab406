"""Inputs that make no sense, grids that do not fit, and problems with no solution."""

import tracemalloc

import pytest

from repro.errors import BadInput
from repro.papers.cavenaile.transition import transition
from tests.cavenaile.economies import BASELINE


@pytest.mark.parametrize(
    "setting",
    [
        *("eta=1", "omega_h=0.5", "omega_h=0", "zeta=0", "rho=0", "lambda=0", "chi_i=0"),
        *("chi_e=0", "psi_i=1", "psi_e=1", "tau=0.9", "tau_initial=0.9", "xi=-0.1", "kappa=-1"),
        *("kappa_in_value=2", "n_max=1", "n_max=2.5", "dt=0", "horizon=0"),
    ],
)
def test_an_input_out_of_range_exits_2_and_is_named(cli, setting):
    done = cli("table", "C.2", "--set", setting)
    assert (done.code, done.out) == (2, "")
    assert setting.partition("=")[0] in done.err


@pytest.mark.parametrize("setting", ["n_max=5000", "horizon=1e9", "dt=1e-9"])
def test_a_grid_too_large_for_memory_exits_2_and_is_named(cli, setting):
    done = cli("experiment", "cavenaile", "trade_liberalization", "--set", setting)
    assert (done.code, done.out) == (2, "")
    assert setting.partition("=")[0] in done.err
    assert "memory" in done.err


def test_a_long_horizon_is_refused_before_it_is_allocated():
    transition(BASELINE, BASELINE.changed({"horizon": 1.0}))  # loads the compiled code
    tracemalloc.start()
    try:
        with pytest.raises(BadInput, match="horizon"):
            transition(BASELINE, BASELINE.changed({"horizon": 1e7}))
        assert tracemalloc.get_traced_memory()[1] < 5e6
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("change: {horizon: 50}", "no part of the economy"),
        ("change: {n_max: 5000}", "memory"),
        ("method: autarky\nchange: {xi: 0.3}", "makes its own change"),
        ("change: {xi: 0.3}\noptions: {speed: fast}", "take none"),
    ],
)
def test_an_experiment_that_makes_no_sense_exits_2(cli, tmp_path, text, message):
    (tmp_path / "mine.yaml").write_text(text)
    done = cli("experiment", "cavenaile", "mine.yaml")
    assert done.code == 2
    assert message in done.err


@pytest.mark.parametrize(
    ("method", "targets", "free", "message"),
    [
        ("local", "{grwth: 1.5}", "{xi: {}}", "Did you mean 'growth'"),
        ("local", "{growth: -1}", "{xi: {}}", "must be positive"),
        ("local", "{growth: 1.5}", "{kappa: {}}", "kappa cannot be fitted"),
        ("differential_evolution", "{growth: 1.5}", "{xi: {}}", "upper bound for xi"),
    ],
)
def test_a_calibration_that_makes_no_sense_exits_2(cli, tmp_path, method, targets, free, message):
    (tmp_path / "mine.yaml").write_text(f"method: {method}\ntargets: {targets}\nfree: {free}")
    done = cli("calibrate", "cavenaile", "mine.yaml")
    assert done.code == 2
    assert message in done.err


@pytest.mark.parametrize("search", [(), ("global", "--option", "generations=1", "--jobs", 1)])
def test_a_cap_out_of_reach_exits_3(cli, search):
    done = cli("calibrate", "cavenaile", *search, "--set", "n_max=3")
    assert (done.code, done.out) == (3, "")
    assert "edge_mass_max" in done.err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("experiment", "cavenaile", "halve_trade", "--set", "kappa=2"), "No trade cost halves"),
        (("solve", "cavenaile", "--set", "lambda=1e30"), "No equilibrium found"),
    ],
)
def test_a_problem_with_no_solution_exits_3_and_prints_no_number(cli, arguments, message):
    done = cli(*arguments)
    assert (done.code, done.out) == (3, "")
    assert message in done.err


def test_resuming_without_naming_the_search_does_not_run_the_local_fit(cli):
    done = cli("calibrate", "cavenaile", "--resume")
    assert (done.code, done.out) == (2, "")
    assert "nothing to resume" in done.err


@pytest.mark.parametrize(
    ("change", "reason"), [("rho: 0.03", "two discount rates"), ("n_max: 30", "different states")]
)
def test_an_experiment_that_has_no_welfare_says_why(cli, tmp_path, change, reason):
    (tmp_path / "mine.yaml").write_text(f"change: {{{change}}}")
    done = cli("experiment", "cavenaile", "mine.yaml")
    assert done.code == 0
    assert reason in " ".join(done.out.split())
    assert "% of consumption" not in done.out
