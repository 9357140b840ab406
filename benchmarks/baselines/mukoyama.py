"""Appendix D as the paper describes it: iterate on the firm's values, then on the density.

It solves the ladder with iid shocks on the paper's grid, either in vectorised numpy or compiled. It
is given every help that leaves it an iteration: values and densities start from the last ones, the
density moves through employment and quality in turn, and prices are updated by the package's own
Newton search, not by the paper's damped guesses. That search aims at the loosest residual that the
package accepts. The numpy version shares no kernel with the package, so the tests use it too.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from repro.contract import Array
from repro.numerics.guards import require_solved
from repro.numerics.jit import kernel
from repro.numerics.newton import quasi_newton
from repro.papers.mukoyama.bellman import bellman_step
from repro.papers.mukoyama.equilibrium import TOLERANCE
from repro.papers.mukoyama.firm import Prices, steady_year
from repro.papers.mukoyama.frictionless import active_products, entry, frictionless_prices
from repro.papers.mukoyama.grids import paper_grid, scale_free_grid
from repro.papers.mukoyama.household import consumption
from repro.papers.mukoyama.inputs import Inputs
from repro.papers.mukoyama.moves import Choices

_SCALE = np.array([1, 10, 1])
_SECTIONS, _ROUNDS = 64, 7
_VALUES_SETTLED = 1e-11
# The density converges at the rate 1 - delta, so a sweep's change is a thousandth of its error.
_DENSITY_SETTLED = 1e-12
_SWEEPS_BETWEEN_CHECKS = 50

Pair = tuple[Array, Array]
Sweeps = Callable[[Array], Pair]


class Solution(NamedTuple):
    prices: Prices
    value_sweeps: int
    density_sweeps: int


def iterated_equilibrium(p: Inputs, compiled: bool = False) -> Solution:
    """Return the equilibrium prices, and how many sweeps they took."""
    economy = _CompiledEconomy(p) if compiled else _Economy(p)
    x, residuals = quasi_newton(economy.gaps, np.log(frictionless_prices(p)) * _SCALE, TOLERANCE)
    require_solved({"the largest gap": np.abs(residuals).max()}, TOLERANCE)
    return Solution(Prices(*np.exp(x / _SCALE)), economy.value_sweeps, economy.density_sweeps)


class _Economy:
    def __init__(self, p: Inputs) -> None:
        grid = paper_grid(p)
        self.p, self.q, self.l, self.h = p, grid.q, grid.l, grid.h
        self.alpha = grid.alpha[:, None]
        self.E = -p.tau * self.l
        self.f = np.outer(self.h, self.l == 0)
        self.value_sweeps = self.density_sweeps = 0

    def gaps(self, unknowns: Array) -> Array:
        """Steps 4 to 6."""
        p, prices = self.p, Prices(*np.exp(unknowns / _SCALE))
        mu, G, K = prices
        l, x = self._iterate_values(prices)
        by_l = self.q @ self._iterate_density(prices, l, x)
        N, weights = active_products(p, mu), by_l / by_l.sum() / self.alpha.size
        output_index = N * np.sum(weights * self.alpha**p.psi * l ** (1 - p.psi))
        w = (1 - p.psi) * output_index ** (p.psi / (1 - p.psi))
        Y, L = K / w * (w / (1 - p.psi)) ** (1 / p.psi), K / w * N * np.sum(weights * l)
        R = N * np.sum(weights * p.theta_i * x**p.gamma) + mu * entry(p).cost
        V = K * (1 + p.lambda_e) / G * self.E[0] * (N + (1 - N) * self.h @ self.q)
        return np.log([V / entry(p).value, by_l.sum(), Y / (consumption(p, w, L) + R)])

    def _iterate_values(self, prices: Prices) -> tuple[Array, Array]:
        p = self.p
        while True:
            self.value_sweeps += 1
            hire_to, fire_to = self._band(prices)
            l = np.clip(self.l, hire_to, fire_to)
            x, future, _ = self._future(prices, l)
            profit = self.alpha**p.psi * l ** (1 - p.psi) / (1 - p.psi) - l
            tax = p.tau * (p.beta * prices.u_large * l + np.maximum(0, self.l - l))
            z = (1 - p.delta) * (profit - tax + future) - p.delta * p.tau * self.l
            previous, self.E = self.E, z.mean(axis=0)
            if not np.abs(self.E - previous).max() > _VALUES_SETTLED:
                return l, x

    def _band(self, prices: Prices) -> Array:
        """Find where F' is 0 and -tau for every shock at once, cutting each bracket in 64."""
        p = self.p
        slopes = np.array([0, -p.tau])[:, None, None]
        low, width = np.zeros((2, self.alpha.size, 1)), self.l[-1]
        for _ in range(_ROUNDS):
            width /= _SECTIONS
            l = low + width * np.arange(1, _SECTIONS)
            today = (self.alpha / l) ** p.psi - 1 - p.beta * prices.u_large * p.tau
            rising = today + self._future(prices, l)[2] > slopes
            low = low + width * rising.sum(axis=2, keepdims=True)
        return low + width / 2

    def _future(self, prices: Prices, l: Array) -> tuple[Array, Array, Array]:
        """Return the best innovation, the value of the future net of its cost, and its slope."""
        p, (mu, G, K) = self.p, prices
        b, cost = p.beta * (1 - mu), (1 - p.subsidy) * p.theta_i / K
        E0, slope0 = self._ahead(l, 1 / G)
        E1, slope1 = self._ahead(l, (1 + p.lambda_i) / G)
        gain = np.maximum(0, b * (E1 - E0))
        x = np.minimum(1, (gain / (p.gamma * cost)) ** (1 / (p.gamma - 1)))
        return x, b * E0 + x * gain - cost * x**p.gamma, b * (slope0 + x * (slope1 - slope0))

    def _ahead(self, l: Array, step: float) -> tuple[Array, Array]:
        position = l / (step * self.l[1])
        lower = np.minimum(position.astype(int), self.l.size - 2)
        rise = (self.E[1:] - self.E[:-1])[lower]
        return step * (self.E[lower] + (position - lower) * rise), rise / self.l[1]

    def _iterate_density(self, prices: Prices, l: Array, x: Array) -> Array:
        p, (mu, G, _) = self.p, prices
        steps = np.array([1, 1 + p.lambda_i]) / G
        stay = (1 - p.delta) * (1 - mu)
        L0, L1 = (
            stay * (chance[..., None] * _split(self.l, l / step)).mean(axis=0)
            for chance, step in zip((1 - x, x), steps, strict=True)
        )
        Q0, Q1, QE = (
            _split(self.q, step * self.q).T.copy() for step in (*steps, (1 + p.lambda_e) / G)
        )
        revived, displaced = p.delta * QE @ self.h, (1 - p.delta) * mu * QE
        sweeps = self._sweeper((L0, L1), (Q0, Q1), revived, displaced)
        while True:
            previous, self.f = sweeps(self.f)
            self.density_sweeps += _SWEEPS_BETWEEN_CHECKS
            if not self.q @ np.abs(self.f - previous).sum(axis=1) > _DENSITY_SETTLED:
                return self.f

    def _sweeper(self, L: Pair, Q: Pair, revived: Array, displaced: Array) -> Sweeps:
        def sweeps(f: Array) -> Pair:
            for _ in range(_SWEEPS_BETWEEN_CHECKS):
                previous, f = f, Q[0] @ (f @ L[0]) + Q[1] @ (f @ L[1])
                f[:, 0] += revived + displaced @ previous.sum(axis=1)
            return previous, f

        return sweeps


class _CompiledEconomy(_Economy):
    """The same iterations, by the package's Bellman step and a sweep that skips every zero."""

    def _iterate_values(self, prices: Prices) -> Pair:
        year = steady_year(self.p, scale_free_grid(self.p), prices)
        l, x, z = np.empty((3, 1, self.alpha.size, self.l.size))
        while True:
            self.value_sweeps += 1
            previous = self.E
            self.E = bellman_step(year, previous[None, None], Choices(l, x), z).E[0, 0]
            if not np.abs(self.E - previous).max() > _VALUES_SETTLED:
                return l[0], x[0]

    def _sweeper(self, L: Pair, Q: Pair, revived: Array, displaced: Array) -> Sweeps:
        held = np.flatnonzero((L[0] + L[1]).any(axis=0) | self.f.any(axis=0) | (self.l == 0))
        by_l = _entries(np.array(L)[:, held][:, :, held])
        by_q = _entries(np.array([*Q, displaced]))

        def sweeps(f: Array) -> Pair:
            both = np.zeros((2, *f.shape))
            previous, last = _sweeps(f[:, held].T.copy(), by_l, by_q, revived)
            both[0][:, held], both[1][:, held] = previous.T, last.T
            return both[0], both[1]

        return sweeps


def _entries(matrices: Array) -> tuple[Array, ...]:
    """Return the matrix, row, column and value of each entry that is not zero."""
    places: list[Any] = [x.astype(np.uint64) for x in matrices.nonzero()]
    return *places, matrices[matrices != 0]


@kernel
def _sweeps(f: Array, by_l: tuple[Array, ...], by_q: tuple[Array, ...], revived: Array) -> Pair:
    """Move a density over (employment, quality) on by some years, and return the last two."""
    n_l, n_q = f.shape
    previous, moved = np.empty_like(f), np.empty((3, n_l, n_q))
    for _ in range(_SWEEPS_BETWEEN_CHECKS):
        previous, f = f, previous
        moved[:] = f[:] = 0.0
        for k in range(by_l[0].size):
            outcome, source, target, share = by_l[0][k], by_l[1][k], by_l[2][k], by_l[3][k]
            for i in range(n_q):
                moved[outcome, target, i] += share * previous[source, i]
        for j in range(n_l):  # entrants take the place of any firm, and have no workers
            for i in range(n_q):
                moved[2, 0, i] += previous[j, i]
        for k in range(by_q[0].size):
            outcome, target, source, share = by_q[0][k], by_q[1][k], by_q[2][k], by_q[3][k]
            for j in range(1 if outcome == 2 else n_l):
                f[j, target] += share * moved[outcome, j, source]
        for i in range(n_q):
            f[0, i] += revived[i]
    return previous, f


def _split(nodes: Array, points: Array) -> Array:
    """Return the share of each point that each node receives, along a new last axis."""
    position = np.interp(points, nodes, np.arange(nodes.size))
    return np.maximum(0, 1 - np.abs(position[..., None] - np.arange(nodes.size)))
