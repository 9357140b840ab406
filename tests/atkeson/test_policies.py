"""A change that is laid over a shipped experiment."""

import pytest
from pytest import approx

import repro


def effects(name=None, **asked):
    return repro.experiment("atkeson", name, **asked).cases[0].effects


@pytest.mark.parametrize(
    ("name", "change", "size"),
    [
        ("corporate_tax", {"tau_corp": 0.3}, {"tau_corp_new": 0.3}),
        ("corporate_tax_fixed", {"tau_corp": 0}, {"tau_corp_new": 0}),
        ("uniform_subsidy", {"dlog_research_labor": 0.06}, {"dlog_research_labor": 0.06}),
        ("population", {"g_l": 0.0037}, {"dg_l": -0.003}),
    ],
)
def test_it_can_resize_the_experiment(name, change, size):
    assert effects(name, change=change) == approx(effects(name, set=size))


@pytest.mark.parametrize(
    ("name", "change"),
    [
        ("markup", {"mu": 1.2}),
        ("corporate_tax", {"tau_corp": 0, "lambda_k": 1}),
        ("uniform_subsidy", {"tau_incumbents": 0.1, "tau_entrants": 0.2, "tau_y": False}),
    ],
)
def test_with_every_value_replaced_nothing_is_left_of_the_rule(name, change):
    assert effects(name, change=change) == effects(change=change)


def test_the_values_that_are_not_given_stay_the_rules():
    shipped = repro.experiment("atkeson", "uniform_subsidy")
    own = repro.experiment("atkeson", "uniform_subsidy", change={"tau_entrants": 0.2})
    assert own["after.tau_entrants"] == 0.2
    assert own["after.tau_incumbents"] == shipped["after.tau_incumbents"]
    assert "replace" in " ".join(own.cases[0].notes)
    assert not shipped.cases[0].notes


def test_a_sweep_over_the_old_tax_names_the_new_one(cli):
    done = cli("sweep", "atkeson", "--experiment", "corporate_tax", "--vary", "tau_corp=0.3,0.4")
    assert done.code == 0
    assert "change.tau_corp" in done.err
