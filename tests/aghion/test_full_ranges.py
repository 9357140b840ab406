"""Anywhere in the declared ranges, the identities hold or the refusal names its cause."""

import math
import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import repro
from repro.errors import BadInput, NoSolution

pytestmark = pytest.mark.filterwarnings("error")


def between(lowest, highest, near):
    """Draw from a whole open interval, and as often from the part in which most inputs solve."""
    return st.floats(*near) | st.floats(lowest, highest, exclude_min=True, exclude_max=True)


TECHNOLOGY = {
    "gamma": between(1, 10, (1.15, 2)),
    "psi_o": between(0, math.inf, (0.002, 0.2)),
    "psi_r": between(0, math.inf, (0.1, 3)),
    "delta": between(1, 10, (1.001, 1.25)),
}
OTHERS = {
    "phi": between(0, 1, (0.001, 0.12)),
    "beta": between(0, 1, (0.9, 0.999)),
    "sigma": between(1, 100, (1, 8)),
    "theta": between(0, 100, (0.3, 6)),
    "n_firms": between(0, math.inf, (0.2, 1.2)),
}
NO_STEADY_STATE = (
    "must be below gamma|take every line|no firm innovates|improved every year|"
    "utility is infinite|the condition '.+' is off by|arithmetic breaks down"
)
NO_PATH = "not unique|is off by|every line within a year|not settled|exceeds the old quality step"


def some_of(ranges):
    names = st.lists(st.sampled_from(list(ranges)), min_size=1, max_size=2, unique=True)
    return names.flatmap(lambda drawn: st.fixed_dictionaries({x: ranges[x] for x in drawn}))


def answer_or_refusal(function, **arguments):
    try:
        return function("aghion", **arguments)
    except (BadInput, NoSolution) as error:
        return str(error)


economy = st.sampled_from(["cobb_douglas", "ces"])


@settings(max_examples=150)
@given(economy, some_of(TECHNOLOGY | OTHERS))
def test_firms_income_is_overhead_and_the_interest_on_rd(economy, inputs):
    s = answer_or_refusal(repro.solve, economy=economy, set=inputs)
    if isinstance(s, str):
        assert re.search(NO_STEADY_STATE, s)
        return
    growth = s["growth"] / 100
    gross_growth = math.exp(growth) if economy == "cobb_douglas" else 1 + growth
    stock = s["rd_share"] / (s["creative_destruction"] / 100)
    interest = stock * ((1 + s["interest_rate"] / 100) / gross_growth - 1)
    assert s["rent_share"] == pytest.approx(s["overhead_share"] + interest, abs=1e-7)


@settings(max_examples=60)
@given(economy, some_of(TECHNOLOGY))
def test_a_path_leads_from_one_steady_state_to_the_other(economy, change):
    result = answer_or_refusal(repro.experiment, economy=economy, change=change)
    if isinstance(result, str):
        assert re.search(f"{NO_STEADY_STATE}|{NO_PATH}", result)
    elif "welfare_transition" not in result:
        assert re.search(NO_PATH, " ".join(result.cases[0].notes))
        assert "welfare_long_run" in result
    else:
        arrived = "has not arrived" not in " ".join(result.warnings)
        for name in ("creative_destruction", "h_product_share"):
            assert result.paths[name][0] == pytest.approx(result[f"before.{name}"])
        for name in ("creative_destruction", "h_product_share", "labor_share") if arrived else ():
            assert result.paths[name][-1] == pytest.approx(result[f"after.{name}"], rel=2e-4)
        assert np.isfinite(list(result.paths.values())).all()
