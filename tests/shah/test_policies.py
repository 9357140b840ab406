"""R&D as collateral and targeted subsidies, against an independent computation and their limits."""

from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import repro
from repro.papers.shah.economy import solve
from tests.shah.economies import COARSE, economy

PAGE = Path(__file__).parents[2] / "docs/papers/shah.md"
REAL = ("wage", "output", "capital", "rd_stock", "firm_mass", "consumption", "subsidy_outlay")
TOLERANCES = (0.2, 0.03, 0.015, 0.3, 0.001, 0.00003, 0.005)
"""How far two implementations may differ on this grid."""


@pytest.mark.parametrize(
    ("name", "variant", "expected"),
    [
        ("rd_collateral", "small", (0.87, 0.028, 0.018, 41.8, 0.2104, 0, 0.010)),
        ("rd_collateral", "large", (2.21, 0.064, 0.038, 41.4, 0.2135, 0, 0.020)),
        (
            "targeted_subsidy",
            "best_researchers",
            (10.28, -0.111, -0.141, 39, 0.2055, 103e-5, -0.163),
        ),
        (
            "targeted_subsidy",
            "worst_researchers",
            (8.33, 0.255, -0.047, 36.6, 0.2107, 142e-5, -0.261),
        ),
        ("targeted_subsidy", "capped", (2.66, -0.003, -0.035, 27.0, 0.2071, 54e-5, -0.058)),
    ],
)
def test_the_shipped_experiments(name, variant, expected):
    found = repro.experiment("shah", name, variant=variant, transition=False)
    rd = 100 * found["change.rd_stock"] / found["before.rd_stock"]
    names = "output_gain consumption_gain after.zero_rd_share after.debt_capital extra_outlay"
    ours = [rd, *(found[each] for each in (*names.split(), "welfare_long_run"))]
    assert ours == [approx(x, abs=within) for x, within in zip(expected, TOLERANCES, strict=True)]
    assert not found.warnings
    gain, welfare = (round(found[each], 2) + 0.0 for each in ("output_gain", "welfare_long_run"))
    assert f"| `{name}`, `{variant}` | {gain:.2f} | {welfare:.2f} |" in PAGE.read_text("utf-8")


@pytest.mark.parametrize(
    ("targeted", "general"),
    [
        ({"tau_r_extra": 0.45}, {"tau_r": 0.5}),
        ({"tau_r_extra": 0.45, "target_eps_r_min": 5, "target_eps_r_max": 20}, {"tau_r": 0.5}),
        ({"tau_r_extra": 0.45, "target_spending_cap": 100}, {"tau_r": 0.5}),
        ({"tau_r_extra": 0.45, "target_spending_cap": 1e-9}, {}),
        ({"theta_r": 1e-9}, {}),
    ],
)
def test_a_target_that_takes_in_all_or_nothing_is_the_papers_model(targeted, general):
    ours, theirs = (
        [solve(economy(**x)).quantity(name) for name in REAL] for x in (targeted, general)
    )
    assert np.array(ours) == approx(theirs, rel=1e-4)


@pytest.mark.parametrize(
    ("inputs", "warning"),
    [
        ({"target_eps_r_min": 15}, "change nothing while tau_r_extra is 0"),
        ({"tau_r_extra": 0.3, "target_eps_r_min": 21}, "No firm qualifies"),
    ],
)
def test_a_target_that_changes_nothing_warns(inputs, warning):
    assert warning in " ".join(repro.solve("shah", set=COARSE | inputs).warnings)


def test_a_target_set_on_both_sides_of_a_new_subsidy_does_not_warn():
    inputs = COARSE | {"target_eps_r_min": 15}
    found = repro.experiment("shah", change={"tau_r_extra": 0.3}, set=inputs, transition=False)
    assert not found.warnings


def test_an_unknown_option_warns():
    recipe = {"change": {"tau_r": 0.5}, "options": {"scael": 2}}
    found = repro.experiment("shah", recipe, set=COARSE, transition=False)
    assert "'scael' was ignored" in " ".join(found.warnings)
