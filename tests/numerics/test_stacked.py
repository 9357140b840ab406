"""The stacked Newton solver on a path that has a closed form."""

import numpy as np
import pytest

from repro.numerics.stacked import solve_first_order, solve_stacked

ALPHA, BETA, K_0 = 0.3, 0.95, 0.02
K_STAR = (ALPHA * BETA) ** (1 / (1 - ALPHA))


def brock_mirman(x):
    """Growth with log utility and full depreciation. `k` is the capital that a period leaves."""
    k, c = x
    k_last = np.concatenate([np.full_like(k[..., :1], K_0), k[..., :-1]], axis=-1)
    c_next = np.concatenate([c[..., 1:], np.full_like(c[..., :1], K_STAR**ALPHA - K_STAR)], axis=-1)
    return c + k - k_last**ALPHA, c_next - BETA * ALPHA * k ** (ALPHA - 1) * c


def test_the_path_saves_a_constant_share():
    (k, _), errors = solve_stacked(brock_mirman, np.full((2, 40), K_STAR), lags=1, leads=1)
    assert k == pytest.approx(ALPHA * BETA * np.r_[K_0, k[:-1]] ** ALPHA, abs=1e-11)
    assert errors.max() <= 1e-12


@pytest.mark.parametrize("countries", [1, 3])
def test_the_first_order_form_gives_the_same_path(countries):
    def sides(x):
        k, c = np.split(x, 2)
        return np.r_[k**ALPHA - c, c], np.r_[k, c / (BETA * ALPHA * k ** (ALPHA - 1))]

    guess = np.repeat([K_STAR, K_STAR**ALPHA - K_STAR], countries)[:, None] * np.ones(40)
    guess[:countries, 0] = start = K_STAR * np.linspace(0.5, 1.5, countries)
    x, errors = solve_first_order(sides, guess, states=countries)
    k = x[:countries]
    assert k[:, 0] == pytest.approx(start, abs=1e-12)
    assert k[:, 1:] == pytest.approx(ALPHA * BETA * k[:, :-1] ** ALPHA, abs=1e-11)
    assert errors.max() <= 1e-12


def test_a_constraint_binds_in_some_periods_and_not_in_others():
    wanted = np.linspace(-1, 1, 20)

    def slackness(x):
        gap = np.expm1(x[0]) - wanted / 2
        return [np.where(x[0].real < gap.real, x[0], gap)]

    (x,), _ = solve_stacked(slackness, np.ones((1, 20)), lags=0, leads=0)
    assert x == pytest.approx(np.maximum(np.log1p(wanted / 2), 0), abs=1e-11)


def test_equations_without_a_root_come_back_with_their_error():
    _, errors = solve_stacked(lambda x: x**2 + 1, np.ones((1, 3)), lags=0, leads=0)
    assert not errors[0] < 1
