"""The stationary measure of producing firms (Appendix A), by a direct solve.

It comes in two weightings: f counts firms, and f q counts their quality. On the paper's grid the
second follows from the first. On the others it obeys its own equation, which keeps the quality that
moves past the ends of the grid.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from repro.contract import Array
from repro.numerics.chains import Moves, stationary_measure
from repro.papers.mukoyama.firm import Policy, Prices, displacement
from repro.papers.mukoyama.grids import Grid, Step
from repro.papers.mukoyama.inputs import Inputs
from repro.papers.mukoyama.moves import Choices, Weighting, measure_moves, outcomes


@dataclass(frozen=True)
class Population:
    """The firms of an economy. Measures are over (quality, last shock, inherited employment)."""

    p: Inputs
    grid: Grid
    prices: Prices
    policy: Policy

    @cached_property
    def f(self) -> Array:
        """The measure of firms, which sums to 1."""
        return stationary_measure(self._moves("firms"), self._revivals("firms"))

    @cached_property
    def fq(self) -> Array:
        """The measure of quality, which sums to 1 in equilibrium."""
        if not self.grid.lossless:
            return self.f * self.grid.q[:, None, None]
        q = np.ones(self.grid.shape) * self.grid.q[:, None, None]
        # Solve for fq/q: in levels, rounding at the lowest nodes would grow with q on its way up.
        source, target, weight = self._moves("quality")
        moves = Moves(source, target, weight * q.flat[source] / q.flat[target])
        return q * stationary_measure(moves, self._revivals("quality") / q)

    @cached_property
    def u(self) -> Array:
        return displacement(self.p, self.grid.q, self.prices)

    @cached_property
    def survival(self) -> Array:
        """The probability, at each quality, that the same firm produces next year."""
        return (1 - self.p.delta) * (1 - self.u)

    @cached_property
    def entry_step(self) -> Step:
        return self.grid.step((1 + self.p.lambda_e) / self.prices.G)

    @cached_property
    def l(self) -> Array:  # noqa: E743
        """The employment chosen, by (quality, alpha, inherited employment)."""
        return self._on_grid(self.policy.l)

    @cached_property
    def x(self) -> Array:
        """The probability of innovating, indexed likewise."""
        return self._on_grid(self.policy.x)

    def after_shock(self, measure: Array) -> Array:
        """Return a measure over (quality, alpha, inherited employment), as the policy is."""
        return self.grid.P.T @ measure

    def total(self, measure: Array, y: Array) -> float:
        """Return the sum of a measure times y, which is indexed as the policy is."""
        return float((self.after_shock(measure) * y).sum())

    def incumbents(self, weighting: Weighting) -> Moves:
        """Return the moves of the firms that survive."""
        after = outcomes(self.grid, self.prices.G, self.p.lambda_i, weighting)
        return measure_moves(self.grid, Choices(self.l, self.x), self.survival, after)

    def entrants(self, measure: Array, weighting: Weighting) -> Array:
        """Return the part of a stationary measure that entered this year."""
        return self._displacements(weighting).carry(measure) + self._revivals(weighting)

    def _moves(self, weighting: Weighting) -> Moves:
        return self.incumbents(weighting).plus(self._displacements(weighting))

    def _displacements(self, weighting: Weighting) -> Moves:
        """An entrant improves on an active product, and starts with no workers and any shock."""
        n_q, n_s, n_l = self.grid.shape
        step = self.entry_step
        rate = (1 - self.p.delta) * self.u[:, None] * getattr(step, weighting) / n_s
        lands = (step.node[:, :, None] * n_s + np.arange(n_s)) * n_l  # by (q, neighbour, shock)
        states_per_q, landings = n_s * n_l, 2 * n_s
        return Moves(
            source=np.arange(n_q * states_per_q).repeat(landings),
            target=lands.repeat(states_per_q, axis=0).ravel(),
            weight=rate.repeat(states_per_q, axis=0).repeat(n_s),
        )

    def _revivals(self, weighting: Weighting) -> Array:
        """Entrants on inactive products, of whom a steady state needs a mass delta."""
        n_q, n_s, _ = self.grid.shape
        h = self.grid.h if weighting == "firms" else self.grid.h * self.grid.q
        landed = h[:, None] * getattr(self.entry_step, weighting)
        by_quality = np.bincount(self.entry_step.node.ravel(), landed.ravel(), n_q)
        inflow = np.zeros(self.grid.shape)
        inflow[:, :, 0] = self.p.delta * by_quality[:, None] / n_s
        return inflow

    def _on_grid(self, choice: Array) -> Array:
        """Repeat a choice at every quality, if it was solved for one because it is scale-free."""
        return np.repeat(choice, self.grid.q.size // len(choice), axis=0)
