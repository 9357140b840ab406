"""The path between two Cobb-Douglas steady states after psi_o changes: section OA-D.

The paper shoots forward from a guess of (z_1, d_0), which magnifies an error in z about sevenfold
a year. Here Newton's method solves the conditions of all years at once.
"""

from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.errors import NoSolution
from repro.numerics.guards import require_solved
from repro.numerics.stacked import solve_stacked
from repro.papers.aghion.equilibrium import TOLERANCE, SteadyState, overhead, steady_state
from repro.papers.aghion.inputs import Inputs

CONDITIONS = (
    "R&D of high-type firms (OA-18)",
    "R&D of low-type firms (OA-19)",
    "discounted life of a line (OA-15)",
    "high-type R&D is not negative (OA-23)",
    "low-type R&D is not negative (OA-23)",
)
# z and S mostly settle within this many years of the last change in psi_o.
FIRST_YEARS = 60


class Allocation(NamedTuple):
    """The equilibrium in the years 0 to T. The change is announced, by surprise, in year 0."""

    psi: Array
    z: Array
    """R&D paid for in year t - 1 gives z_t, so z_0 is the old steady state's."""
    S: Array
    c: Array
    Lambda_H: Array
    Lambda_L: Array
    """Multipliers on non-negative R&D: positive in the years in which a type wins no line."""


def allocation(before: Inputs, after: Inputs, T: int) -> Allocation:
    """Return the path on which the new steady state holds after year T."""
    old, new = steady_state(before), steady_state(after)
    _require_unique_path(after, new)
    years = _Years(after, _overhead_costs(before, after, T), old, new)
    x, errors = years.solve()
    require_solved(
        dict(zip(CONDITIONS, errors, strict=True)),
        TOLERANCE,
        "Both steady states exist, but no path between them was found. Try a smaller change in "
        "psi_o, or a higher psi_r.",
    )
    z, S, _, Lambda_H, Lambda_L = x
    z, S = _between(old.z, z, new.z), _between(old.S, S)
    psi = years.psi[:-1]
    c = _consumption(after, psi, S, z[1:])
    if z.max() >= 1 or c.min() <= 0:
        raise NoSolution(
            "No interior transition: on the way R&D would improve every line within a year, or "
            "leave nothing to consume. Raise psi_r, or try a smaller change in psi_o."
        )
    return Allocation(psi, z[:-1], S, c, _between(0, Lambda_H), _between(0, Lambda_L))


class _Years(NamedTuple):
    """The unknowns are z, S, d, Lambda_H and Lambda_L in years 1 to T, along the last axis."""

    p: Inputs
    psi: Array
    """psi_o / J in the years 0 to T + 1."""
    old: SteadyState
    new: SteadyState

    def solve(self) -> tuple[Array, Array]:
        """Return the unknowns and the largest residuals. The first years alone give the start."""
        x, first = self.guess(), FIRST_YEARS + self.p.phase_in_years
        if first < x.shape[1]:
            start, errors = self._replace(psi=self.psi[: first + 2]).solve()
            if errors.max() <= TOLERANCE:
                x[:, :first], x[1, first:] = start, self.new.S
        return solve_stacked(self.conditions, x, lags=1, leads=2)

    def conditions(self, x: Array) -> tuple[Array, ...]:
        """Return the residuals of `CONDITIONS`."""
        p, old, new = self.p, self.old, self.new
        z, S, d, Lambda_H, Lambda_L = x
        z_all, S_all = _between(None, z, new.z, new.z), _between(old.S, S, new.S)
        c_all = _consumption(p, self.psi, S_all, z_all)
        z_next, S_last, psi = z_all[..., 1:-1], S_all[..., :-2], self.psi[1:-1]
        discount = p.beta * c_all[..., :-1] / c_all[..., 1:]

        b = discount[..., 1:] * (1 - z_next)
        user_cost = p.psi_r * (1 / discount[..., :-1] - 1 + z_next)
        # What H runners-up take from the profit of an H line; an L line loses delta times this.
        rivalry = (p.delta - 1) / (p.delta * p.gamma) * (S_last - (S - S_last) * d)
        profit_H = 1 - 1 / (p.delta * p.gamma) - rivalry - psi / p.phi * S
        profit_L = 1 - 1 / p.gamma - p.delta * rivalry - psi / (1 - p.phi) * (1 - S)
        won_by_H = S - (1 - z) * S_last
        # (OA-18) and (OA-19) print (1 - z) for b: next year's multiplier lacks its discount.
        return (
            profit_H + Lambda_H - b * _next(Lambda_H, 0) - user_cost,
            profit_L + Lambda_L - b * _next(Lambda_L, 0) - user_cost,
            d - b * (1 + _next(d, self.d_new)),
            _slackness(Lambda_H, won_by_H),
            _slackness(Lambda_L, z - won_by_H),
        )

    def guess(self) -> Array:
        """Return the new steady state, but with S closing a tenth of its gap each year."""
        t = np.arange(1, len(self.psi) - 1)
        S = self.new.S + (self.old.S - self.new.S) * 0.9**t
        return np.array(np.broadcast_arrays(self.new.z, S, self.d_new, 0.0, 0.0))

    @property
    def d_new(self) -> float:
        """Return (OA-14) in the new steady state."""
        b = self.p.beta * (1 - self.new.z)
        return b / (1 - b)


def _overhead_costs(before: Inputs, after: Inputs, T: int) -> Array:
    """Return psi_o / J in the years 0 to T + 1: new at once, or linear over `phase_in_years`."""
    psi = np.full(T + 2, after.psi)
    psi[: after.phase_in_years] = np.linspace(
        before.psi, after.psi, after.phase_in_years, endpoint=False
    )
    return psi


def _consumption(p: Inputs, psi: Array, S: Array, z_next: Array) -> Array:
    """Return consumption as a share of output, (OA-10)."""
    return 1 - overhead(psi, p.phi, S) - p.psi_r * z_next


def _require_unique_path(p: Inputs, new: SteadyState) -> None:
    """Refuse a steady state towards which many paths lead.

    An error in z is multiplied by psi_r / (psi_r - beta c) each year. It has to grow, or nothing
    would pin down z_1.
    """
    bound = p.beta * new.consumption / 2
    if p.psi_r <= bound:
        raise NoSolution(
            f"The transition is not unique: with psi_r = {p.psi_r:g}, below beta * c / 2 = "
            f"{bound:.3g}, many paths of R&D lead to the new steady state. Raise psi_r."
        )


def _between(first: float | None, x: Array, *last: float) -> Array:
    """Return a series with known values before and after it."""
    start = 0 if first is None else 1
    whole = np.empty((*x.shape[:-1], start + x.shape[-1] + len(last)), x.dtype)
    whole[..., :start] = first
    whole[..., start : start + x.shape[-1]] = x
    whole[..., start + x.shape[-1] :] = last
    return whole


def _next(x: Array, last: float) -> Array:
    return _between(None, x[..., 1:], last)


def _slackness(multiplier: Array, lines_won: Array) -> Array:
    """Return what is zero exactly when neither is negative and one of them is zero."""
    # Any weight gives the same solution. A small one finds the years of the corner sooner.
    weighted = 0.1 * multiplier
    return np.where(weighted.real <= lines_won.real, weighted, lines_won)
