"""The damped quasi-Newton search."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from repro.errors import NoSolution
from repro.numerics.newton import quasi_newton


def rosenbrock(x):
    return np.array([10 * (x[1] - x[0] ** 2), 1 - x[0]])


@given(st.floats(-3, 3), st.floats(-3, 3))
def test_it_finds_the_root_and_leaves_the_start_alone(a, b):
    start = np.array([a, b])
    x, residuals = quasi_newton(rosenbrock, start, 1e-12)
    assert x == approx([1, 1])
    assert residuals.tolist() == rosenbrock(x).tolist()
    assert start.tolist() == [a, b]


def test_damping_rescues_a_start_from_which_plain_newton_diverges():
    assert quasi_newton(lambda x: np.arctan(20 * x), np.array([3.3]), 1e-12).x == approx([0])


def test_the_units_of_the_equations_do_not_matter():
    start = np.array([-1.2, 1.0])
    plain = quasi_newton(rosenbrock, start, 0, max_steps=3)
    scaled = quasi_newton(lambda x: rosenbrock(x) * [1e-6, 1e6], start, 0, max_steps=3)
    assert scaled.x == approx(plain.x, rel=1e-5)


@pytest.mark.parametrize("raises", [True, False])
def test_it_steps_back_from_where_the_equations_are_undefined(raises):
    outside = []

    def equations(x):
        if x[0] > 0:
            return np.log(x / 0.01)
        outside.append(x)
        if raises:
            raise NoSolution("x must be positive.")
        return np.array([np.nan])

    assert quasi_newton(equations, np.array([0.5]), 1e-12).x == approx([0.01])
    assert outside


@pytest.mark.parametrize("equations", [lambda x: x**2 + 1, np.ones_like])
def test_with_no_root_the_residual_says_so(equations):
    assert quasi_newton(equations, np.array([0.7]), 1e-12).residuals[0] >= 1


def test_a_failure_at_the_start_reaches_the_caller():
    def equations(x):
        raise NoSolution("The firm's value has no bound.")

    with pytest.raises(NoSolution, match="no bound"):
        quasi_newton(equations, np.zeros(1), 1e-12)


def test_near_the_root_one_jacobian_is_enough():
    calls = []

    def equations(x):
        calls.append(x)
        return np.expm1(x) + 0.1 * x[::-1]

    assert quasi_newton(equations, np.linspace(0.01, 0.05, 10), 1e-10).x == approx(0, abs=1e-9)
    assert len(calls) < 2 * 10
