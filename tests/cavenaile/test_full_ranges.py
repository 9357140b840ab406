"""Anywhere in the declared ranges, the identities hold or the refusal names its cause."""

import math
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import repro
from repro.errors import NoSolution

pytestmark = pytest.mark.filterwarnings("error")

SMALL = {"n_max": 4, "horizon": 20}


def above(lowest, highest=math.inf):
    """Draw from a whole open interval, and as often within a few powers of ten of its start."""
    near = st.floats(-4, 2).map(lambda power: lowest + 10**power).filter(lambda x: x < highest)
    return near | st.floats(lowest, highest, exclude_min=True, exclude_max=True)


RANGES = {
    **dict.fromkeys(("rho", "lambda", "chi_i", "chi_e", "zeta"), above(0)),
    **dict.fromkeys(("psi_i", "psi_e", "eta"), above(1)),
    **dict.fromkeys(("xi", "kappa"), st.just(0) | above(0)),
    "tau": st.sampled_from([1, math.inf]) | above(1),
    "omega_h": above(0, 0.5),
}
some_inputs = st.lists(st.sampled_from(list(RANGES)), min_size=1, max_size=2, unique=True).flatmap(
    lambda names: st.fixed_dictionaries({name: RANGES[name] for name in names})
)
NO_GROWTH_PATH = "the condition '.+' is off by|arithmetic breaks down|has no finite value"


def answer_or_refusal(function, **arguments):
    try:
        return function("cavenaile", **arguments)
    except NoSolution as error:
        return str(error)


@settings(max_examples=150)
@given(some_inputs)
def test_wages_and_profits_make_up_output(inputs):
    s = answer_or_refusal(repro.solve, set=SMALL | inputs)
    if isinstance(s, str):
        assert re.search(NO_GROWTH_PATH, s)
        return
    mass, profit = s.arrays.distribution, s.arrays.profit
    assert float(mass.sum()) == pytest.approx(1)
    assert float((mass * profit).sum()) + 100 / (100 + s["aggregate_markup"]) == pytest.approx(1)


@settings(max_examples=50)
@given(some_inputs)
def test_a_path_arrives_or_warns_or_is_left_out_with_its_reason(change):
    result = answer_or_refusal(repro.experiment, change=change, set=SMALL)
    if isinstance(result, str):
        assert re.search(NO_GROWTH_PATH, result)
    elif not result.paths:
        assert re.search("is off by|too many to hold", " ".join(result.cases[0].notes))
        assert "welfare_transition" not in result
    elif "has not arrived" not in " ".join(result.warnings):
        for name in ("growth", "aggregate_markup", "rd_share"):
            assert result.paths[name][-1] == pytest.approx(result[f"after.{name}"], rel=0.01)
