"""The tools that the transitions share, on systems whose answers are known."""

import numpy as np
import pytest

from repro.errors import BadInput, Undefined
from repro.numerics.paths import (
    Anderson,
    horizon_warnings,
    require_every_year,
    shifted_columns,
    shifted_solver,
    winding_number,
)


def scalar(*coefficients):
    return np.array(coefficients, float).reshape(-1, 1, 1)


@pytest.mark.parametrize("horizon", [1, 2, 9])
def test_shifted_columns_are_the_jacobian_of_a_system_that_does_not_age(horizon):
    random = np.random.default_rng(0)
    lead, now, lag, second_lag = responses = random.normal(size=(4, 3, 2))
    x = random.normal(size=(horizon, 2))
    padded = np.pad(x, ((2, 1), (0, 0)))
    direct = padded[3:] @ lead.T + x @ now.T + padded[1:-2] @ lag.T + padded[:-3] @ second_lag.T
    jacobian = shifted_columns(responses, 1, horizon).reshape(3 * horizon, 2 * horizon)
    assert jacobian @ x.ravel() == pytest.approx(direct.ravel())


@pytest.mark.parametrize(("shock_year", "horizon"), [(0, 7), (1, 2), (3, 12)])
def test_the_banded_solver_agrees_with_the_dense_matrix(shock_year, horizon):
    random = np.random.default_rng(3)
    responses, b = random.normal(size=(5, 3, 3)), random.normal(size=(horizon, 3))
    dense = shifted_columns(responses, shock_year, horizon)
    dense[0, 2] = dense[1, 0] = 0
    dense[0, 2, 0, 2], dense[1, 0, 0, 1], dense[1, 0, 1, 0] = 1, 0.5, 2
    known = {(0, 2): {(0, 2): 1}, (1, 0): {(0, 1): 0.5, (1, 0): 2}}
    x = shifted_solver(responses, shock_year, horizon, known)(b)
    dense = dense.reshape(b.size, b.size)
    assert dense @ x.ravel() == pytest.approx(b.ravel())


def test_a_jacobian_too_large_for_memory_is_refused():
    with pytest.raises(BadInput, match="horizon = 100000"):
        shifted_columns(scalar(1), 0, 100_000)


@pytest.mark.parametrize(
    ("lead", "now", "lag", "turns"),
    [
        (1, -2, 0, 0),  # x' = 2 x: a jump variable with an unstable root
        (1, -0.5, 0, -1),  # x' = x / 2: any start will do
        (0, 1, -0.5, 0),  # a state that settles
        (0, 1, -2, 1),  # a state that explodes
        (1, -2.5, 1, 0),  # a saddle, with roots 2 and 1/2
    ],
)
def test_the_winding_number_counts_roots_as_blanchard_and_kahn_do(lead, now, lag, turns):
    assert winding_number(scalar(lead, now, lag), 1) == turns


def test_the_winding_numbers_of_mixed_systems_add_up():
    responses = np.zeros((2, 3, 3))
    responses[0], responses[1] = np.eye(3), -np.diag([0.5, 0.9, 3.0])
    mix = np.random.default_rng(1).normal(size=(3, 3))
    assert winding_number(mix @ responses, 1) == -2


def test_mixing_solves_a_linear_system_on_which_plain_steps_diverge():
    random = np.random.default_rng(2)
    A, b = 3 * np.eye(6) + random.normal(size=(6, 6)) / 2, random.normal(size=6)
    assert np.abs(np.linalg.eigvals(np.eye(6) - A)).max() > 1
    mixing, x = Anderson(memory=6), np.zeros((3, 2))
    for _ in range(8):
        x = mixing.next_point(x, (b - A @ x.ravel()).reshape(3, 2))
    assert x.ravel() == pytest.approx(np.linalg.solve(A, b), abs=1e-9)
    mixing.forget()
    assert mixing.next_point(x, np.ones((3, 2))) == pytest.approx(x + 1)


@pytest.mark.parametrize("fault", [1e-3, -1e-3, np.nan])
def test_a_condition_that_fails_in_the_last_year_is_named(fault):
    require_every_year({"resources": np.full(3, 1e-10)}, 1e-9)
    with pytest.raises(Undefined, match=r"'resources' is off by .* in year 2"):
        require_every_year({"entry": np.zeros(3), "resources": np.array([0, 0, fault])}, 1e-9)


def test_a_path_that_has_not_arrived_warns_of_its_furthest_variable():
    assert horizon_warnings({"output": (200.1, 200.0), "entry": (1e-4, 0.0)}, 50, 1e-3) == ()
    (warning,) = horizon_warnings({"output": (202.0, 200.0), "entry": (0.5, 0.4)}, 50, 1e-3)
    assert "after 50 years: entry is 0.5, against 0.4" in warning
    assert horizon_warnings({"output": (np.nan, 1.0)}, 50, 1e-3)
