"""The paper's results, and the calibrations."""

import pytest
from pytest import approx

import repro
from repro.run import Run

MOMENTS = ("capital_output", "labor_share", "hours", "entry_rate", "entrant_relative_size")


def effect(name, variant, quantity="output_gain", **options):
    return repro.experiment("shah", name, variant=variant, transition=False, **options)[quantity]


def test_the_policy_effects():
    table = repro.table(4, "shah")
    assert table["rd_stock", "tau_r_50"] == approx(118.1, abs=0.05)
    assert table["output", "tau_r_50"] == approx(100.09, abs=0.005)
    assert repro.table(5, "shah")["output", "tau_e_60"] == approx(100.89, abs=0.005)


def test_without_the_spillover_the_ranking_reverses():
    assert effect("no_spillover", "rd") == approx(3.5, abs=0.1)
    assert effect("no_spillover", "entry") == approx(0.5, abs=0.1)


def test_the_consumption_equivalent_stands_beside_the_papers_measure():
    result = repro.experiment("shah", "rd_subsidy", variant="tau_r_50", transition=False)
    assert result["consumption_equivalent"] == approx(0.36, abs=0.01)
    assert result["compensating_variation"] / result["consumption_equivalent"] == approx(0.66, 0.01)


def test_the_entry_subsidy_of_equal_cost_costs_the_same():
    rd, entry = (effect("equal_cost", each, "extra_outlay") for each in ("rd", "entry_same_cost"))
    assert entry == approx(rd, rel=1e-3)


def test_a_users_experiment_takes_both_subsidies():
    recipe = {"change": {"tau_r": 0.3, "tau_e": 0.6}}
    both = repro.experiment("shah", recipe, set={"n_worth": 50}, transition=False)
    assert both["after.rd_stock"] > 1.08 * both["before.rd_stock"]
    assert both["after.entrants"] == approx(0.15)


@pytest.mark.parametrize("table", [2, 4, 5])
def test_the_tables_say_how_far_they_can_be_trusted(table):
    notes = " ".join(repro.table(table, "shah").notes)
    assert "6%" in notes
    assert "tables in view" in notes


def test_the_overlay_is_what_calibrate_gives_on_the_data():
    overlay = Run.of("shah", config="recalibrated").overrides
    assert repro.calibrate("shah", "data").inputs == approx(overlay, rel=1e-3)


def test_a_users_targets_are_met():
    fit = repro.calibrate("shah", targets={"entry_rate": 12, "hours": 30}, set={"n_worth": 80})
    solved = repro.solve("shah", set=fit.overrides)
    assert [solved[name] for name in MOMENTS] == approx([2.11, 61, 30, 12, 24.7], rel=1e-3)
