"""The stacked Newton solver on a path that has a closed form."""

import numpy as np
import pytest

from repro.numerics.stacked import solve_stacked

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


def test_equations_without_a_root_come_back_with_their_error():
    _, errors = solve_stacked(lambda x: x**2 + 1, np.ones((1, 3)), lags=0, leads=0)
    assert not errors[0] < 1
