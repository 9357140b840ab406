"""Identities that hold for any admissible inputs."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import repro
from tests.atkeson.economies import ENDOGENOUS, economies, holds_or_is_refused, inputs

PSI_IS_ONE = st.sampled_from([name for name in ENDOGENOUS if "second" not in name])


def run(name, economy, values, config=None):
    return repro.experiment("atkeson", name, economy=economy, set=values, config=config)


@given(economies, inputs)
@holds_or_is_refused
def test_the_solved_growth_path_meets_every_target(economy, values):
    fit = repro.calibrate("atkeson", economy=economy, set=values)
    assert len(fit.targets) >= 11
    assert max(abs(each["gap"]) for each in fit.targets.values()) < 1e-9


@given(st.sampled_from([*ENDOGENOUS, "exogenous"]), inputs)
@holds_or_is_refused
def test_without_a_shock_nothing_moves(economy, values):
    values |= {"tau_corp_new": values["tau_corp"], "dlog_capital_output": 0}
    result = run("corporate_tax", economy, values, "corrected")
    assert result["welfare"] == approx(1, abs=1e-9)
    assert np.abs([result.paths["productivity"], result.paths["output"]]).max() < 1e-9
    assert result.paths["tobin_q"] == approx(values["tobin_q"], abs=1e-9)


def test_without_a_shock_the_published_q_lacks_the_current_dividend():
    result = run("uniform_subsidy", None, {"dlog_research_labor": 0})
    assert result["tobin_q_y20"] == approx(1.1492, abs=5e-5)


@given(economies, inputs, st.sampled_from(["uniform_subsidy", "markup"]))
@holds_or_is_refused
def test_a_uniform_change_moves_research_labor_and_no_growth_rate(economy, values, name):
    result = run(name, economy, values)
    for quantity in ("xc", "xm", "xe", "g_z", "g_m", "theta_g", "theta_h", "theta_j", "impact"):
        assert result[f"change.{quantity}"] == approx(0, abs=1e-10)
    before, after = (1 / (1 + 1 / result[f"{s}.research_labor"]) for s in ("before", "after"))
    assert np.log(after / before) == approx(values["dlog_research_labor"], abs=1e-10)


@given(inputs)
@holds_or_is_refused
def test_productivity_tends_to_the_rise_in_research_over_one_minus_phi(values):
    values["phi_jks"] -= 2  # so that 200 years are the long run
    limit = values["dlog_research_labor"] / (1 - values["phi_jks"])
    assert run("markup", "no_stealing_jks", values).paths["productivity"][-1] == approx(
        limit, abs=1e-5
    )


@given(PSI_IS_ONE, inputs)
@holds_or_is_refused
def test_with_psi_one_no_tax_changes_growth(economy, values):
    result = run("corporate_tax", economy, values)
    assert result["change.g_z"] == approx(0, abs=1e-11)
    assert result.paths["productivity"][0] == approx(0, abs=1e-11)


@given(inputs, st.floats(-0.002, 0.004))
@holds_or_is_refused
def test_with_psi_one_growth_follows_population(values, dg_l):
    result = run("population", "no_stealing_jks", {**values, "dg_l": dg_l}, "corrected")
    assert result["change.g_z"] == approx(dg_l / (1 - values["phi_jks"]), abs=1e-11)
    assert result.paths["productivity"][0] == approx(0, abs=1e-11)


@given(inputs)
@holds_or_is_refused
def test_exogenous_growth_is_the_neoclassical_model(values):
    paths = run("corporate_tax", "exogenous", values).paths
    alpha = repro.calibrate("atkeson", set=values)["alpha"]
    assert not paths["productivity"].any()
    assert paths["output"][0] == approx(0, abs=1e-12)
    limit = values["dlog_capital_output"] * alpha / (1 - alpha)
    assert paths["output"][-1] == approx(limit, abs=1e-8)


@given(economies, inputs)
@holds_or_is_refused
def test_setting_the_instruments_directly_repeats_the_shipped_experiment(economy, values):
    shipped = run("corporate_tax", economy, values)
    change = {name: shipped[f"after.{name}"] for name in ("tau_corp", "lambda_k")}
    own = run({"change": change}, economy, values)
    assert own.cases[0].effects == approx(shipped.cases[0].effects, abs=1e-9)


@settings(max_examples=10)
@given(economies, inputs, st.floats(-0.8, -0.05))
@holds_or_is_refused
def test_the_entry_tax_hits_its_target(economy, values, fall):
    values |= {"dlog_entry_share": fall, "gamma": 1}
    result = repro.experiment(
        "atkeson", "entry_decline", economy=economy, variant="entry_tax", set=values
    )
    assert result["dlog_entry_share"] == approx(fall, abs=1e-9)
    assert result["change.tau_entrants"] < 0


@given(economies, inputs)
@holds_or_is_refused
def test_the_kinds_of_products_add_up_to_the_economy(economy, values):
    solved = repro.solve("atkeson", economy, set=values)
    arrays, n = solved.arrays, values["periods_per_year"]
    assert [float(arrays[name].sum()) for name in ("distribution", "employment")] == approx([1, 1])
    assert float(arrays["distribution"] @ arrays["value"]) == approx(solved["product_value"])
    entrants = float(arrays["distribution"].sel(kind="entrant"))
    assert 1 - (1 - entrants) ** n == approx(values["entry_product_share"])


@pytest.mark.parametrize("technology", ["first_gen", "jks", "second_gen"])
def test_research_is_worth_subsidising_exactly_while_it_is_below_equation_70(technology):
    """At the optimum a small subsidy has no first-order effect on welfare."""
    small = {"dlog_research_labor": 1e-5}
    for row in ("no_stealing", "stealing"):
        result = run("uniform_subsidy", f"{row}_{technology}", small)
        short = result["before.optimal_research_labor"] - result["before.research_labor"]
        assert np.sign(result["welfare"] - 1) == np.sign(short)


def test_welfare_is_continuous_at_log_utility():
    at, near = (run("corporate_tax", "stealing_second_gen", {"gamma": g}) for g in (1, 1 + 1e-6))
    assert near["welfare"] == approx(at["welfare"], abs=1e-6)
