"""The shared calibration finds known optima, and refuses what is no optimum."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from repro.contract import FitProblem, Free
from repro.errors import BadInput, NoSolution
from repro.numerics import least_squares
from repro.numerics.least_squares import least_squares_fit


def solow(x):
    if not 0 < x["alpha"] < 1 or x["s"] <= 0:
        raise NoSolution("There is no steady state.")
    capital = (x["s"] / 0.08) ** (1 / (1 - x["alpha"]))
    return {"capital": capital, "output": capital ** x["alpha"]}


def line(x):
    return {"a": x["x"], "b": x["x"]}


@given(st.floats(0.15, 0.7), st.floats(0.1, 0.5))
def test_known_inputs_are_recovered_from_their_moments(alpha, s):
    truth = {"alpha": alpha, "s": s}
    fit = least_squares_fit(FitProblem(solow(truth), {"alpha": Free(0.3), "s": Free(0.2)}), solow)
    assert fit.inputs == pytest.approx(truth, rel=1e-7)
    assert not fit.warnings


@pytest.mark.parametrize(
    ("relative", "best"), [(False, (3 * 1 + 2) / 4), (True, (3 + 1 / 2) / (3 + 1 / 4))]
)
def test_two_targets_for_one_input_give_their_weighted_mean(relative, best):
    fit = least_squares_fit(FitProblem({"a": 1, "b": 2}, {"x": Free(0)}, {"a": 3}), line, relative)
    assert fit.inputs["x"] == pytest.approx(best)
    assert fit.targets["b"] == pytest.approx((2, best))
    unit = 2 if relative else 1
    assert fit.derived["loss"] == pytest.approx(3 * (best - 1) ** 2 + ((best - 2) / unit) ** 2)


@pytest.mark.parametrize(("start", "target"), [(1e-9, 3e-9), (1e9, 3e9), (1, 0), (0, -2)])
def test_inputs_of_any_size_are_found(start, target):
    fit = least_squares_fit(FitProblem({"a": target}, {"x": Free(start)}), line)
    assert fit.inputs["x"] == pytest.approx(target, rel=1e-7, abs=1e-12 * (target == 0))


def test_a_model_solved_to_eight_digits_is_fitted():
    def rough(x):
        return {name: round(value, 8) for name, value in solow(x).items()}

    problem = FitProblem({"capital": 5, "output": 2}, {"alpha": Free(0.3), "s": Free(0.25)})
    alpha = math.log(2) / math.log(5)
    assert least_squares_fit(problem, rough).inputs == pytest.approx({"alpha": alpha, "s": 0.2})


def test_a_bound_that_binds_is_named_and_so_is_the_target_it_costs():
    fit = least_squares_fit(FitProblem({"a": 3}, {"x": Free(5, 0, 2)}), line)
    assert fit.inputs["x"] == pytest.approx(2)
    assert "x (2)" in fit.notes[0]
    assert "misses a" in fit.warnings[0]


@pytest.mark.parametrize(
    ("model", "warning"),
    [
        (lambda x: {"a": x["x"], "b": 2 * x["x"]}, "No target moves with y"),
        (lambda x: {"a": x["x"] * x["y"], "b": 2 * x["x"] * x["y"]}, "do not pin down"),
    ],
)
def test_inputs_that_the_targets_do_not_pin_down_warn(model, warning):
    fit = least_squares_fit(FitProblem({"a": 3, "b": 6}, {"x": Free(1), "y": Free(2)}), model)
    assert warning in fit.warnings[0]


def test_an_option_is_not_ignored_in_silence():
    fit = least_squares_fit(FitProblem({"a": 3}, {"x": Free(1)}, options={"speed": "9"}), line)
    assert "'speed' was ignored" in fit.warnings[0]


@pytest.mark.parametrize(
    ("model", "reason"),
    [
        (lambda x: {"a": x["x"] if x["x"] < 2 else np.nan}, "at the edge"),
        (lambda x: {"a": x["x"] + 1e-9 * math.sqrt(2 - x["x"])}, "at the edge"),
        (lambda x: {"a": round(x["x"])}, "none of them moves"),
        (lambda x: {"a": x["x"] + 1e-3 * math.sin(1e9 * x["x"])}, "stalled"),
        (lambda x: {"a": math.log(x["x"] - 5)}, "starting point"),
    ],
)
def test_a_search_that_reaches_no_minimum_is_refused(model, reason):
    with pytest.raises(NoSolution, match=reason):
        least_squares_fit(FitProblem({"a": 3}, {"x": Free(1)}), model)


def test_a_search_that_runs_out_of_trials_is_refused(monkeypatch):
    monkeypatch.setattr(least_squares, "MAX_TRIALS", 2)
    problem = FitProblem({"capital": 50, "output": 9}, {"alpha": Free(0.3), "s": Free(0.2)})
    with pytest.raises(NoSolution, match="had not converged"):
        least_squares_fit(problem, solow)


@pytest.mark.parametrize(
    ("problem", "message"),
    [
        (FitProblem({"a": 1}), "at least one free input"),
        (FitProblem({"aa": 1}, {"x": Free(1)}), "Did you mean 'a'"),
        (FitProblem({"a": 1}, {"x": Free(1, 2, 2)}), "lower bound of x"),
        (FitProblem({"a": 1}, {"x": Free(1)}, {"a": 0}), "weight"),
        (FitProblem({"a": 1}, {"x": Free(math.inf)}), "finite starting value"),
    ],
)
def test_a_problem_that_makes_no_sense_is_bad_input(problem, message):
    with pytest.raises(BadInput, match=message):
        least_squares_fit(problem, line)
