"""Any path, against an economy that is rebuilt from its lines.

The solver never values a line, and follows three shares. Here each kind of line is followed by its
leader, its runner-up and its quality step, and output, interest rates and values come from those.
"""

import numpy as np
import pytest

from repro.contract import Change
from repro.papers.aghion.experiments import counterfactual
from repro.papers.aghion.path import path_over
from tests.aghion.economies import CES, COBB_DOUGLAS

YEARS = 1000
CASES = [
    (CES, {"psi_o": CES.after_fall().psi_o}),
    (CES, {"psi_o": 2 * CES.psi_o, "phase_in_years": 5}),
    (CES, {"gamma": 1.28}),
    (CES, {"delta": 1.1}),
    (CES.changed({"sigma": 3, "theta": 1}), {"psi_o": 0.8 * CES.psi_o, "psi_r": 1.5}),
    (COBB_DOUGLAS, {"psi_o": COBB_DOUGLAS.after_fall().psi_o}),
    (COBB_DOUGLAS, {"gamma": 1.35, "delta": 1.1}),
    (COBB_DOUGLAS.changed({"theta": 3}), {"psi_o": COBB_DOUGLAS.after_fall().psi_o}),
    (COBB_DOUGLAS.changed({"theta": 2}), {"gamma": 1.35, "delta": 1.2, "psi_r": 1.1}),
]


def market(p, steps, lines):
    """Return profits over output, and ln Y/Q. Axes are year, step, leader and runner-up."""
    efficiency = np.array([p.delta, 1])
    edge = np.multiply.outer(steps, np.divide.outer(efficiency, efficiency))
    markup = np.minimum(edge, p.monopoly_markup)
    price = markup / efficiency[:, None]

    def mean(x):
        return (lines * x).sum(axis=(1, 2, 3), keepdims=True)

    demand = price ** (1 - p.sigma)
    sales = demand / mean(demand)
    log_wage = np.log(mean(demand)) / (p.sigma - 1) if p.sigma > 1 else -mean(np.log(price))
    return sales * (1 - 1 / markup), (log_wage - np.log(mean(sales / markup))).ravel()


def log_quality_growth(p, z):
    if p.sigma == 1:
        return z * np.log(p.gamma)
    return np.log(1 - z + z * p.gamma ** (p.sigma - 1)) / (p.sigma - 1)


@pytest.mark.parametrize(("before", "change"), CASES)
def test_a_type_does_rd_only_when_a_line_repays_it_and_welfare_is_that_of_the_path(before, change):
    p = before.changed(change)
    psi, z, S, *_ = path_over(before, p, YEARS).allocation
    led = np.column_stack([S, 1 - S])
    won = led[1:] - (1 - z[1:, None]) * led[:-1]
    lines = np.zeros((YEARS + 1, 2, 2, 2))
    lines[0, 0] = np.outer(led[0], led[0])
    for t in range(1, YEARS + 1):
        lines[t] = (1 - z[t]) * lines[t - 1]
        lines[t, 1] += np.outer(won[t - 1], led[t - 1])
    steps = np.array([before.gamma, p.gamma])
    profit, log_y = market(p, steps, lines)
    per_firm = led / [p.phi, 1 - p.phi]
    overhead = (led * per_firm).sum(axis=1) / 2
    c = 1 - psi * overhead - p.psi_r * np.append(z[1:], z[-1])
    log_C = np.append(0, np.cumsum(log_quality_growth(p, z[1:]))) + log_y + np.log(c)

    D = p.beta * np.exp((1 - p.theta) * np.diff(log_C)) * c[:-1] / c[1:]
    value, surplus = np.zeros((2, 2)), np.zeros((YEARS, 2))
    for t in range(YEARS - 1, 0, -1):
        value = profit[t, 1] - psi[t] * per_firm[t, :, None] + D[t] * (1 - z[t + 1]) * value
        surplus[t - 1] = D[t - 1] * value @ led[t - 1] - p.psi_r
    assert np.minimum(won, -surplus)[:300] == pytest.approx(0, abs=1e-9)

    t = np.arange(YEARS + 1)
    old_c = 1 - before.psi * overhead[0] - before.psi_r * z[0]
    old_log_y = market(before, steps, lines[:1])[1]
    old_log_C = t * log_quality_growth(before, z[0]) + old_log_y + np.log(old_c)
    if p.theta == 1:
        log_gain = (1 - p.beta) * p.beta**t @ (log_C - old_log_C)
    else:
        new, old = (p.beta**t @ np.exp((1 - p.theta) * x) for x in (log_C, old_log_C))
        log_gain = np.log(new / old) / (1 - p.theta)
    comparison = counterfactual(before, Change(change))
    assert comparison.quantity("welfare_transition") == pytest.approx(
        100 * np.expm1(log_gain), abs=1e-5
    )
    assert comparison.transition.paths()["consumption_gap"][:100] == pytest.approx(
        100 * (log_C - old_log_C)[:100], abs=1e-5
    )


@pytest.mark.parametrize("p", [CES, COBB_DOUGLAS])
def test_after_a_change_in_the_cost_of_rd_the_new_steady_state_holds_at_once(p):
    comparison = counterfactual(p, Change({"psi_r": 1.1 * p.psi_r}))
    growth = comparison.transition.paths()["growth"]
    assert growth[0] == pytest.approx(comparison.quantity("before.growth"))
    assert growth[1:] == pytest.approx(comparison.quantity("after.growth"))
    assert comparison.quantity("growth_lower_from") == 1
    long_run = comparison.quantity("welfare_long_run")
    assert comparison.quantity("welfare_transition") == pytest.approx(long_run)


def test_efficiency_moves_output_in_year_0_and_the_quality_step_does_not():
    efficient, stepped = (
        counterfactual(COBB_DOUGLAS, Change(change)) for change in ({"delta": 1.1}, {"gamma": 1.3})
    )
    jump = efficient.transition.paths()["growth_from_efficiency"][0]
    share = efficient.quantity("before.h_product_share")
    assert jump == pytest.approx(share * np.log(1.1 / COBB_DOUGLAS.delta))
    assert efficient.quantity("change.growth") > 0 > efficient.transition.paths()["output_gap"][0]
    assert stepped.transition.paths()["output_gap"][0] == pytest.approx(0, abs=1e-12)


def test_a_change_that_cannot_be_phased_in_says_so():
    comparison = counterfactual(COBB_DOUGLAS, Change({"psi_r": 1.1, "phase_in_years": 5}))
    assert "Only the overhead cost is phased in" in comparison.transition.notes[-1]
