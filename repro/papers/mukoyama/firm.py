"""The incumbent's problem on a balanced growth path, by policy iteration on `bellman_step`."""

from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.errors import NoSolution
from repro.numerics.chains import present_value
from repro.numerics.guards import require_solved
from repro.papers.mukoyama.bellman import Year, bellman_step
from repro.papers.mukoyama.grids import Grid
from repro.papers.mukoyama.inputs import Inputs
from repro.papers.mukoyama.moves import Choices, outcomes, value_moves

_AIM, _TOLERANCE = 1e-13, 1e-11
_MAX_ITERATIONS = 60


class Prices(NamedTuple):
    """All that a firm needs to know of the economy."""

    u_large: float
    """The displacement rate of a large firm, mu over the mean of omega: mu outside Extension 2."""
    G: float
    """1 + g_q, the growth factor of mean quality."""
    K: float


@dataclass(frozen=True)
class Policy:
    """The solved problem. Choices are indexed by (quality, alpha, inherited employment)."""

    l: Array
    x: Array
    z: Array
    """The value once the shock is seen, of which E is the mean given the last shock."""
    hire_to: Array
    fire_to: Array
    E: Array
    residual: float


def displacement_weight(p: Inputs, q: Array) -> Array:
    """Return omega(q), equation (13) of the main text: entrants aim at small firms."""
    return 1 + p.chi1 * np.exp(-p.chi2 * q)


def displacement(p: Inputs, q: Array, prices: Prices) -> Array:
    """Return u(q), the probability of losing the product to an entrant."""
    return np.minimum(1, prices.u_large * displacement_weight(p, q))


def innovation_cost(p: Inputs, q: Array) -> Array:
    """Return theta_I(q), equation (14) of the main text: small firms innovate cheaply."""
    return p.theta_i * (1 - (1 - p.chi3) * np.exp(-p.chi4 * q))


def steady_year(p: Inputs, grid: Grid, prices: Prices) -> Year:
    """Return the year that repeats itself on a balanced growth path."""
    # A whole number in place of a float would compile a second copy of the kernel.
    return Year(
        beta=p.beta,
        u=displacement(p, grid.q, prices),
        cost=(1 - p.subsidy) * innovation_cost(p, grid.q) / prices.K,
        after=outcomes(grid, prices.G, p.lambda_i, "value"),
        psi=p.psi,
        gamma=float(p.gamma),
        tau=float(p.tau),
        delta=p.delta,
        alpha=grid.alpha,
        P=grid.P,
        l=grid.l,
        smooth=grid.smooth,
    )


def solve_firm(p: Inputs, grid: Grid, prices: Prices, E: Array | None = None) -> Policy:
    """Return the best policy, starting from the values E or from a firm that must close."""
    year = steady_year(p, grid, prices)
    if E is not None:
        # Values that are too high can tempt a firm into a policy whose value has no bound.
        with suppress(NoSolution):
            return _policy_iteration(p, grid, year, E)
    return _policy_iteration(p, grid, year, np.zeros(grid.shape) - p.tau * grid.l)


def _policy_iteration(p: Inputs, grid: Grid, year: Year, E: Array) -> Policy:
    discount = p.beta * (1 - p.delta) * (1 - year.u)
    l, x, z = np.empty((3, grid.q.size, grid.alpha.size, grid.l.size))
    choices = Choices(l, x)
    for _ in range(_MAX_ITERATIONS):
        solved = bellman_step(year, E, choices, z)
        gain = solved.E - E
        residual = float(np.abs(gain).max() / np.abs(solved.E).max())
        if residual <= _AIM:
            break
        # A firm that keeps to these choices for ever has that gain in every year.
        E = E + present_value(value_moves(grid, choices, discount, year.after), gain)
        if not E[:, :, 0].min() > 0:
            raise NoSolution(
                "No equilibrium found: the value of a firm has no bound, since its profits would "
                "grow faster than they are discounted. Raise theta_i, or lower lambda_i or the "
                "subsidy."
            )
    require_solved({"the firm's Bellman equation": residual}, _TOLERANCE)
    return Policy(l, x, z, solved.hire_to, solved.fire_to, E, residual)
