"""The log-linear and the exact solver are written from different equations, and must agree."""

import numpy as np
import pytest
from hypothesis import given, settings
from pytest import approx

import repro
from benchmarks.baselines import atkeson as plain
from repro.papers.atkeson import nonlinear
from repro.papers.atkeson.period import regime
from repro.run import Run
from tests.atkeson.economies import economies, inputs

SERIES = ("productivity", "output", "tobin_q", "labor_share", "entry_share", "research_labor")


def solver_gap(experiment, economy, values):
    """Return the largest gap between the two solvers, in welfare and on every path."""
    linear, exact = (
        repro.experiment("atkeson", experiment, economy=economy, set=values, config=config)
        for config in (["corrected"], ["corrected", "nonlinear"])
    )
    gaps = [np.abs(linear.paths[name] - exact.paths[name]).max() for name in SERIES]
    return max(*gaps, abs(linear["welfare"] - exact["welfare"]))


@pytest.mark.parametrize("economy", ["no_stealing_first_gen", "stealing_jks"])
def test_the_gap_shrinks_with_the_square_of_the_shock(economy):
    gaps = [
        solver_gap("uniform_subsidy", economy, {"dlog_research_labor": d}) for d in (1e-2, 1e-3)
    ]
    assert gaps[0] / gaps[1] == approx(100, rel=0.05)


@settings(max_examples=8)
@given(economies, inputs)
def test_they_agree_to_first_order_on_a_change_of_every_instrument(economy, values):
    mu = repro.solve("atkeson", set=values)["mu"]

    def gap(shock):
        change = {
            "tau_corp": values["tau_corp"] - shock,
            "tau_incumbents": values["tau_rd"] + shock,
            "tau_entrants": values["tau_rd"] + 3 * shock,
            "mu": mu + shock,
            "g_l": 0.0067 - shock / 1000,
            "tau_y": True,
        }
        return solver_gap({"change": change}, economy, values)

    # An error of the first order would shrink tenfold, and one of the second a hundredfold.
    assert gap(1e-5) < gap(1e-4) / 50 + 100 * nonlinear.TOLERANCE


@pytest.mark.parametrize(
    ("experiment", "economy"),
    [
        ("corporate_tax", "exogenous"),
        ("population", "exogenous"),
        ("corporate_tax_fixed", "stealing_jks"),
        ("population", "stealing_second_gen"),
    ],
)
def test_they_agree_to_first_order_in_the_restricted_economies(experiment, economy):
    small = {"tau_corp_new": 0.3799, "dlog_capital_output": 1e-4, "dg_l": -1e-6}
    assert solver_gap(experiment, economy, small) < 1e-7


def test_entry_stops_for_a_while_when_population_growth_drops():
    change = plain.change_in(Run.of("atkeson"), "population", "no_stealing_second_gen")
    unknowns, errors = nonlinear.newton(regime(change.new), *nonlinear.starting_point(change)[:2])
    assert errors.max() < 1e-10
    assert np.flatnonzero(unknowns[:, 3] < 0).tolist() in ([0], [0, 1])


def test_the_compiled_newton_agrees_with_lapack():
    run = Run.of("atkeson", {"periods_per_year": 4})
    change = plain.change_in(run, "corporate_tax", "stealing_first_gen")
    problem = regime(change.new), *nonlinear.starting_point(change)[:2]
    assert nonlinear.newton(*problem)[0] == approx(plain.newton(*problem), abs=1e-8)


def test_a_path_that_does_not_converge_gives_no_number(monkeypatch):
    monkeypatch.setattr(nonlinear, "MAX_STEPS", 1)
    with pytest.raises(repro.NoSolution, match="is off by"):
        repro.table(17, config="nonlinear")
