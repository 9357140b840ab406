"""The path between two steady states after a permanent surprise: section OA-D, extended.

The section has sigma = theta = 1, and a change in psi_o. Any theta follows from it exactly, as does
a change in psi_r, gamma or delta; sigma > 1 needs the assumption stated in `lines`.

The paper shoots forward from a guess of (z_1, d_0), which magnifies an error in z about sevenfold a
year. Here Newton's method solves all years at once.
"""

import math
from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.errors import Undefined
from repro.numerics.paths import require_every_year
from repro.numerics.stacked import solve_stacked
from repro.papers.aghion.equilibrium import TOLERANCE, SteadyState, overhead, steady_state
from repro.papers.aghion.inputs import Inputs
from repro.papers.aghion.lines import Mix, Prices, log_ces_mean, mix_along

CONDITIONS = (
    "R&D of high-type firms (OA-18)",
    "R&D of low-type firms (OA-19)",
    "discounted life of a line (OA-15)",
    "high-type R&D is not negative (OA-23)",
    "low-type R&D is not negative (OA-23)",
    "runners-up of high-type firms (OA-21)",
    "runners-up of low-type firms (OA-22)",
    "lines not yet improved",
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
    """Return the path on which the new steady state holds after year T, or raise `Undefined`."""
    old, new = steady_state(before), steady_state(after)
    _require_unique_path(after, new)
    prices = Prices.after_change(before, after, old.S)
    years = _Years(after, prices, _overhead_costs(before, after, T), old, new)
    with np.errstate(all="ignore"):  # what breaks down fails a condition
        x, _ = years.solve()
        by_year = [_between(0, residuals) for residuals in years.conditions(x)]
    require_every_year(
        dict(zip(CONDITIONS, by_year, strict=False)),
        TOLERANCE,
        "Both steady states exist. Try a smaller change, or dearer R&D.",
    )
    z, S, _, Lambda_H, Lambda_L, *_ = x
    z, S = _between(old.z, z, new.z), _between(old.S, S)
    psi = years.psi[:-1]
    c = _consumption(after, psi, S, z[1:])
    if z.max() >= 1 or c.min() <= 0:
        raise Undefined(
            "No transition is given: on the way R&D would improve every line within a year, or "
            "leave nothing to consume. Try a smaller change, or dearer R&D."
        )
    return Allocation(psi, z[:-1], S, c, _between(0, Lambda_H), _between(0, Lambda_L))


def uniqueness_ratio(p: Inputs, s: SteadyState) -> float:
    """Return the factor by which an error in z grows each year, in size, near a steady state."""
    if p.sigma == 1:
        growth_per_z = math.log(p.gamma)
    else:
        step = math.expm1((p.sigma - 1) * math.log(p.gamma))
        growth_per_z = step / ((p.sigma - 1) * (1 + s.z * step))
    this_year = p.theta * p.psi_r + (p.theta - 1) * s.consumption * growth_per_z
    next_year = p.theta * p.psi_r - s.discount * s.consumption
    return abs(this_year / next_year) if next_year else math.inf


class _Years(NamedTuple):
    """The unknowns are z, S, d, Lambda_H, Lambda_L and the rest of the `Mix`, in the years 1 to T.

    Years run along the last axis. At sigma = theta = 1 no choice depends on the mix of lines, and
    its three unknowns are left out.
    """

    p: Inputs
    prices: Prices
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
                x[:, :first], x[1, first:] = start[:5], self.new.S
        if not self.p.log_cobb_douglas:
            mix = mix_along(_between(self.old.z, x[0]), _between(self.old.S, x[1]))
            x = np.vstack([x, np.array(mix)[1:, 1:]])
        return solve_stacked(self.conditions, x, lags=1, leads=2)

    def conditions(self, x: Array) -> tuple[Array, ...]:
        """Return the residuals of `CONDITIONS`. A name in `_all` covers the years 0 to T + 1."""
        p, old, new, profit = self.p, self.old, self.new, self.prices.profit
        z, S, d, Lambda_H, Lambda_L, *shares = x
        z_ahead, S_all = _between(None, z, new.z, new.z), _between(old.S, S, new.S)
        z_next, S_last, psi = z_ahead[..., 1:-1], S_all[..., :-2], self.psi[1:-1]
        c_all = _consumption(p, self.psi, S_all, z_ahead)

        # D_t is the value in year t of a share of next year's output, and A_t is mean sales.
        D = p.beta * c_all[..., :-1] / c_all[..., 1:]
        A: float | Array = 1.0
        A_next: float | Array = 1.0
        laws_of_motion: tuple[Array, ...] = ()
        if shares:
            mix_all, laws_of_motion = self.mix(z_ahead[..., :-1], S_all, shares)
            log_growth = log_ces_mean(p, z_ahead[..., :-1], p.gamma)
            log_growth += np.diff(np.log(c_all) + self.prices.log_output(mix_all))
            D *= np.exp((1 - p.theta) * log_growth)
            A_all = self.prices.mean_sales(mix_all)
            A, A_next = A_all[..., 1:-1], A_all[..., 2:]
        b = D[..., 1:] * (1 - z_next)
        user_cost = p.psi_r * (1 / D[..., :-1] - 1 + z_next)

        def marginal_profit(against_H: float, against_L: float, lines_per_firm: Array) -> Array:
            """Return this year's profit on a new line, and the gain from not winning it later."""
            this_year = (against_L + (against_H - against_L) * S_last) / A
            return this_year + (against_L - against_H) * (S - S_last) * d - psi * lines_per_firm

        profit_H = marginal_profit(profit.HH, profit.HL, S / p.phi)
        profit_L = marginal_profit(profit.LH, profit.LL, (1 - S) / (1 - p.phi))
        won_by_H = S - (1 - z) * S_last
        # (OA-18) and (OA-19) print (1 - z) for b: next year's multiplier lacks its discount.
        return (
            profit_H + Lambda_H - b * _next(Lambda_H, 0) - user_cost,
            profit_L + Lambda_L - b * _next(Lambda_L, 0) - user_cost,
            d - b * (1 / A_next + _next(d, self.d_new)),
            _slackness(Lambda_H, won_by_H),
            _slackness(Lambda_L, z - won_by_H),
            *laws_of_motion,
        )

    def mix(self, z: Array, S_all: Array, shares: list[Array]) -> tuple[Mix, tuple[Array, ...]]:
        """Return the mix in the years 0 to T + 1, and the residuals of its laws of motion."""
        _, *first = Mix.at_rest(self.old.S)
        last = Mix(S_all[..., :-1], *map(_between, first, shares))
        implied = last.next_year(z, S_all[..., 1:])
        pairs = list(zip(last[1:], implied[1:], strict=True))
        mix_all = Mix(S_all, *(np.concatenate([f, law[..., -1:]], axis=-1) for f, law in pairs))
        return mix_all, tuple(f[..., 1:] - law[..., :-1] for f, law in pairs)

    def guess(self) -> Array:
        """Return the first five unknowns at rest, with S closing a tenth of its gap each year."""
        t = np.arange(1, len(self.psi) - 1)
        S = self.new.S + (self.old.S - self.new.S) * 0.9**t
        return np.array(np.broadcast_arrays(self.new.z, S, self.d_new, 0.0, 0.0))

    @property
    def d_new(self) -> float:
        """Return (OA-14) in the new steady state, over mean sales."""
        b = self.new.discount * (1 - self.new.z)
        return b / (1 - b) * math.exp((1 - self.p.sigma) * self.new.market.log_wage)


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
    """Refuse a steady state towards which many paths lead: nothing would pin down z_1."""
    if (ratio := uniqueness_ratio(p, new)) <= 1:
        raise Undefined(
            f"No transition is given: the path is not unique. With an R&D cost of {p.psi_r:g} and "
            f"risk aversion of {p.theta:g}, an error in R&D dies out, by a factor of {ratio:.3g} a "
            "year, so many paths lead to the new steady state. Raise either."
        )


def _between(first: float | Array | None, x: Array, *last: float) -> Array:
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
