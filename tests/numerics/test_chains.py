"""Sparse chains against dense algebra, on a narrow band and on one too wide to factorise."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from repro.numerics.chains import Moves, present_value, stationary_measure

SEEDS = st.integers(0, 10**6)
SHAPES = pytest.mark.parametrize("shape", [(12, 5), (3, 250)], ids=["banded", "by blocks"])


def random_chain(seed, shape, stay=0.99):
    """Return moves to a neighbouring block and any even place in it, and their matrix."""
    rng, n = np.random.default_rng(seed), np.prod(shape)
    source = np.repeat(np.arange(n), 4)
    block = np.clip(source // shape[1] + rng.integers(-1, 2, source.size), 0, shape[0] - 1)
    target = block * shape[1] + rng.choice(np.arange(0, shape[1], 2), source.size)
    weight = stay * rng.dirichlet(np.ones(4), n).ravel()
    T = np.zeros((n, n))
    np.add.at(T, (source, target), weight)
    return Moves(source, target, weight), T, rng.random(shape)


@SHAPES
@settings(max_examples=5)
@given(SEEDS)
def test_both_solves_agree_with_dense_algebra(shape, seed):
    moves, T, b = random_chain(seed, shape)
    leak = np.eye(len(T)) - T
    assert present_value(moves, b).ravel() == approx(np.linalg.solve(leak, b.ravel()), rel=1e-8)
    assert stationary_measure(moves, b).ravel() == approx(
        np.linalg.solve(leak.T, b.ravel()), rel=1e-8
    )


@given(SEEDS)
def test_one_move_is_a_product_with_the_matrix(seed):
    moves, T, b = random_chain(seed, (6, 4))
    assert moves.expect(b).ravel() == approx(T @ b.ravel())
    assert moves.carry(b).ravel() == approx(T.T @ b.ravel())
    assert moves.plus(moves).carry(b) == approx(2 * moves.carry(b))


def test_a_thin_tail_keeps_its_relative_precision():
    states = np.arange(100)
    climb = Moves(states[:-1], states[1:], np.full(99, 0.1))
    f = stationary_measure(climb, np.eye(100)[0])
    assert f == approx(0.1**states, rel=1e-12, abs=0)


def test_a_chain_with_no_moves_returns_what_it_was_given():
    none, b = Moves(np.zeros(0, int), np.zeros(0, int), np.zeros(0)), np.array([1.0, 0.0, 2.0])
    assert present_value(none, b).tolist() == stationary_measure(none, b).tolist() == b.tolist()


@pytest.mark.parametrize("n", [2, 400])
def test_a_chain_that_never_leaks_gives_nan(n):
    mirror = Moves(np.arange(n), np.arange(n)[::-1].copy(), np.ones(n))
    for solver in (present_value, stationary_measure):
        assert np.isnan(solver(mirror, np.ones((1, n)))).all()
