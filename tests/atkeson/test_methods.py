"""The log-linear and the exact solver are written from different equations, and must agree."""

import numpy as np
import pytest
from hypothesis import given, settings
from pytest import approx

import repro
from repro.contract import Change
from repro.numerics import stacked
from repro.papers.atkeson import nonlinear
from repro.papers.atkeson.nonlinear import nonlinear_path
from repro.papers.atkeson.policies import policy_change
from repro.papers.atkeson.transition import linear_path
from repro.run import Run
from tests.atkeson.economies import economies, holds_or_is_refused, inputs

SERIES = ("productivity", "output", "tobin_q", "labor_share", "entry_share", "research_labor")


def shock(method, economy):
    return policy_change(Run.of("atkeson").inputs(economy), method, Change())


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
@holds_or_is_refused
def test_they_agree_to_first_order_on_a_change_of_every_instrument(economy, values):
    mu = repro.solve("atkeson", set=values)["mu"]

    def gap(size):
        change = {
            "tau_corp": values["tau_corp"] - size,
            "tau_incumbents": values["tau_rd"] + size,
            "tau_entrants": values["tau_rd"] + 3 * size,
            "mu": mu + size,
            "g_l": 0.0067 - size / 1000,
            "tau_y": True,
        }
        return solver_gap({"change": change}, economy, values)

    # An error of the first order would shrink tenfold, and one of the second a hundredfold.
    assert gap(1e-5) < gap(1e-4) / 50 + nonlinear.TOLERANCE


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
    change = shock("population", "no_stealing_second_gen")
    se = nonlinear_path(change, linear_path(change)[1]).at(np.arange(2400.0)).se
    assert np.flatnonzero(se == 0).tolist() in ([0], [0, 1])
    assert se[-1] == approx(change.new.x.se)


@pytest.mark.parametrize("economy", ["stealing_first_gen", "no_stealing_jks", "exogenous"])
def test_doubling_the_horizon_changes_nothing(economy, monkeypatch):
    def outcomes():
        values = {"periods_per_year": 4, "solver": "nonlinear"}
        result = repro.experiment("atkeson", "corporate_tax", economy=economy, set=values)
        return np.concatenate([[result["welfare"]], *(result.paths[name] for name in SERIES)])

    usual = outcomes()
    monkeypatch.setattr(nonlinear, "YEARS", 2 * nonlinear.YEARS)
    monkeypatch.setattr(nonlinear, "ARRIVED", nonlinear.ARRIVED**2)
    assert outcomes() == approx(usual, abs=1e-7)


def test_patient_households_get_a_horizon_that_is_long_enough_for_welfare():
    values = {"interest_rate": 0.03, "periods_per_year": 4, "dlog_research_labor": 1e-3}
    linear, exact = (
        repro.experiment(
            "atkeson", "uniform_subsidy", economy="stealing_first_gen", set=values, config=config
        )
        for config in (None, "nonlinear")
    )
    assert exact["welfare_transition"] == approx(linear["welfare_transition"], rel=2e-3)


def test_a_path_that_has_not_arrived_when_expected_is_solved_for_longer():
    change = shock("corporate_tax", "no_stealing_jks")
    hasty, usual = (nonlinear_path(change, root) for root in (0.5, linear_path(change)[1]))
    dates = np.arange(0.0, 12000, 50)
    assert np.array(hasty.at(dates)) == approx(np.array(usual.at(dates)), abs=1e-8)


@pytest.mark.parametrize(("technology", "arrives"), [("first_gen", False), ("jks", True)])
def test_an_exact_path_that_is_cut_off_says_so(technology, arrives):
    result = repro.experiment(
        "atkeson",
        "corporate_tax",
        economy=f"stealing_{technology}",
        set={"periods_per_year": 4, "solver": "nonlinear"},
    )
    assert ("has not arrived" in " ".join(result.warnings)) != arrives


@pytest.mark.parametrize("technology", ["first_gen", "second_gen"])
def test_a_note_says_where_the_log_linear_share_of_entrants_is_far_off(technology):
    linear, exact = (
        repro.experiment(
            "atkeson", change={"tau_corp": 0.36}, economy=f"stealing_{technology}", config=config
        )
        for config in ("corrected", ["corrected", "nonlinear"])
    )
    far_off = linear.paths["entry_share"][0] > 1.5 * exact.paths["entry_share"][0]
    assert far_off == (technology == "second_gen") == bool(linear.cases[0].notes)
    assert not exact.cases[0].notes


def test_the_exact_path_meets_the_resource_constraint_in_every_period():
    change = shock("corporate_tax", "stealing_first_gen")
    s, D, path = change.new, change.new.m.technology.D, nonlinear_path(change, 0.99999)
    d = path.at(np.arange(path.horizon + 1.0))
    K, left = s.ky * np.exp(d.K), np.exp(d.Y) - s.cy * np.exp(d.C)
    investment = (np.exp(D * s.g_y) * K[1:] - np.exp(-D * s.m.delta_k) * K[:-1]) / D
    assert investment == approx(left[:-1], rel=1e-8)


def test_a_path_that_does_not_converge_gives_no_number(monkeypatch):
    monkeypatch.setattr(stacked, "MAX_STEPS", 1)
    with pytest.raises(repro.NoSolution, match="is off by"):
        repro.table(17, config="nonlinear")
