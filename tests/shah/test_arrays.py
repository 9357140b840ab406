"""The values, policies and distribution that users get."""

import pytest
from pytest import approx

import repro
from tests.shah.economies import COARSE


@pytest.mark.parametrize("inputs", [{}, {"theta_r": 0.03, "tau_r": 0.2}])
def test_the_arrays_add_up_to_the_equilibrium(inputs):
    solved = repro.solve("shah", set=COARSE | inputs)
    x = solved.arrays
    assert x["value"].dims == x["distribution"].dims == ("money", "eps_o", "rd", "eps_r")
    assert float(x["distribution"].sum()) == approx(solved["firm_mass"], rel=1e-5)
    assert float((x["distribution"] * x["rd"]).sum()) == approx(solved["rd_stock"], rel=1e-4)
    leaving = x["distribution"] * (1 - x["survival"])
    assert float(leaving.sum()) == approx(solved["entrants"], rel=1e-4)
    assert (x["value"].diff("money") > 0).all()

    limit = 0.3 * x["next_capital"] + inputs.get("theta_r", 0) * x["next_rd"]
    assert (x["next_debt"] <= limit + 1e-12).all()
    # Equation (6): cash and new debt pay for continuing, capital, R&D and the dividend.
    cash = x["money"] - 0.96 * inputs.get("theta_r", 0) * 0.85 * x["rd"]
    rd = (x["next_rd"] - 0.85 * x["rd"]) * (1 - inputs.get("tau_r", 0.05)) / x["eps_r"]
    left = cash + 0.96 * x["next_debt"] - 0.025 - x["next_capital"] - rd - x["dividend"]
    assert float(abs(left).where(x["survival"] > 0).max()) < 1e-9


def test_changing_the_arrays_changes_no_later_result():
    first = repro.solve("shah", set=COARSE)
    for name in ("distribution", "value"):
        first.arrays[name].values[:] = 0
    again = repro.solve("shah", set=COARSE)
    assert float(again.arrays["distribution"].sum()) == approx(again["firm_mass"], rel=1e-5)
