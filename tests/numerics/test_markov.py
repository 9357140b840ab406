"""The banded elimination against a dense solve, and against a closed form."""

import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy.linalg import null_space

from repro.numerics.markov import stationary_law


def moves(size, steps):
    return np.clip(np.arange(size) + np.array(steps)[:, None], 0, size - 1).astype(np.uint32)


@given(size=st.integers(2, 30), jump=st.integers(-6, 6), seed=st.integers(0, 1000))
def test_the_law_is_the_null_vector_of_the_generator(size, jump, seed):
    targets = moves(size, [-1, 1, jump])
    rates = np.random.default_rng(seed).uniform(0.1, 2, targets.shape)
    generator = np.diag(-rates.sum(axis=0))
    for to, rate in zip(targets, rates, strict=True):
        generator[np.arange(size), to] += rate
    dense = null_space(generator.T)[:, 0]
    assert stationary_law(targets, rates) == approx(dense / dense.sum(), abs=1e-10)


def test_a_tiny_mass_keeps_its_digits():
    size = 60
    law = stationary_law(moves(size, [-1, 1]), np.outer([1, 10], np.ones(size)))
    assert law == approx(0.9 * 10.0 ** np.arange(1 - size, 1), rel=1e-12, abs=0)
