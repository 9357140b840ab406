"""The incumbent's choice of employment and innovation (B.4, E.2.2), by policy iteration.

Values are per unit of quality and in units of K = w Omega, the wage bill of a frictionless firm
of quality 1, so that prices matter through K alone. Employment is q Omega l. With E the value
expected before the shock, E0 and E1 its level after a failed and a successful innovation (each
times the step in quality), and b = beta (1 - u), a firm that employs l' is worth

    F(l') = alpha^psi l'^(1-psi)/(1-psi) - l' - beta u tau l' - cost x^gamma + b ((1-x) E0 + x E1)

It hires up to the point where F' = 0, and fires down to the point where F' = -tau.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.errors import NoSolution
from repro.numerics.chains import present_value
from repro.numerics.guards import require_solved
from repro.numerics.jit import kernel
from repro.papers.mukoyama.grids import Grid
from repro.papers.mukoyama.inputs import Inputs
from repro.papers.mukoyama.moves import Outcomes, locate, outcomes, value_moves

_TOLERANCE = 1e-11
_MAX_ITERATIONS = 60
_BISECTIONS = 54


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
    hire_to: Array
    fire_to: Array
    E: Array
    residual: float


class _Problem(NamedTuple):
    beta: float
    psi: float
    gamma: float
    tau: float
    alpha: Array
    l: Array
    u: Array
    cost: Array
    after: Outcomes


class _Firm(NamedTuple):
    """One quality and one shock, with the values that lie ahead of it at each node of l."""

    alpha: float
    u: float
    cost: float
    ahead: Array


def displacement_weight(p: Inputs, q: Array) -> Array:
    """Return omega(q), equation (13) of the main text: entrants aim at small firms."""
    return 1 + p.chi1 * np.exp(-p.chi2 * q)


def displacement(p: Inputs, q: Array, prices: Prices) -> Array:
    """Return u(q), the probability of losing the product to an entrant."""
    return np.minimum(1, prices.u_large * displacement_weight(p, q))


def innovation_cost(p: Inputs, q: Array) -> Array:
    """Return theta_I(q), equation (14) of the main text: small firms innovate cheaply."""
    return p.theta_i * (1 - (1 - p.chi3) * np.exp(-p.chi4 * q))


def solve_firm(p: Inputs, grid: Grid, prices: Prices, E: Array | None = None) -> Policy:
    """Return the best policy, starting from the values E or from a firm that must close."""
    problem = _Problem(
        beta=p.beta,
        psi=p.psi,
        gamma=float(p.gamma),  # a whole number would compile a second copy of the kernels
        tau=float(p.tau),
        alpha=grid.alpha,
        l=grid.l,
        u=displacement(p, grid.q, prices),
        cost=(1 - p.subsidy) * innovation_cost(p, grid.q) / prices.K,
        after=outcomes(grid, prices.G, p.lambda_i, "value"),
    )
    E = np.zeros(grid.shape) - p.tau * grid.l if E is None else E
    for _ in range(_MAX_ITERATIONS):
        l, x, hire_to, fire_to = _improve(problem, E)
        previous, E = E, _evaluate(p, grid, problem, l, x)
        residual = float(np.abs(E - previous).max() / np.abs(E).max())
        if residual <= _TOLERANCE:
            break
    require_solved({"the firm's Bellman equation": residual}, _TOLERANCE)
    return Policy(l, x, hire_to, fire_to, E, residual)


def _evaluate(p: Inputs, grid: Grid, problem: _Problem, l: Array, x: Array) -> Array:
    """Return the value of keeping to a policy for ever."""
    u, cost = problem.u[:, None, None], problem.cost[:, None, None]
    revenue = grid.alpha[:, None] ** p.psi * l ** (1 - p.psi) / (1 - p.psi)
    # B.4 prints the tax on l' - l'; it falls on l - l'. Displacement and exit are taxed too.
    tax = p.tau * (np.maximum(0, grid.l - l) + p.beta * u * l)
    flow = (1 - p.delta) * (revenue - l - cost * x**p.gamma - tax) - p.delta * p.tau * grid.l
    discount = p.beta * (1 - p.delta) * (1 - problem.u)
    moves = value_moves(grid, l, x, discount, problem.after)
    E = present_value(moves, grid.P @ flow)
    if not E[:, :, 0].min() > 0:
        raise NoSolution(
            "No equilibrium found: the value of a firm has no bound, since its profits would grow "
            "faster than they are discounted. Raise theta_i, or lower lambda_i or the subsidy."
        )
    return E


@kernel
def _improve(problem: _Problem, E: Array) -> tuple[Array, Array, Array, Array]:
    """Return the best employment and innovation given E, and the two edges of the band."""
    n_q, n_s, n_l = E.shape
    n_alpha = problem.alpha.size
    l, x = np.empty((n_q, n_alpha, n_l)), np.empty((n_q, n_alpha, n_l))
    hire_to, fire_to = np.empty((n_q, n_alpha)), np.empty((n_q, n_alpha))
    for i in range(n_q):
        for a in range(n_alpha):
            ahead = _values_ahead(problem.after, E, i, min(a, n_s - 1))
            firm = _Firm(problem.alpha[a], problem.u[i], problem.cost[i], ahead)
            hire_to[i, a] = _employment_at(problem, firm, 0.0)
            fire_to[i, a] = _employment_at(problem, firm, -problem.tau)
            for j in range(n_l):
                l[i, a, j] = min(max(problem.l[j], hire_to[i, a]), fire_to[i, a])
                x[i, a, j] = _innovation(problem, firm, l[i, a, j])[0]
    return l, x, hire_to, fire_to


@kernel
def _values_ahead(after: Outcomes, E: Array, i: int, s: int) -> Array:
    """Return E0 and E1 at each node of l, interpolating q E linearly in the level of q."""
    ahead = np.zeros((2, E.shape[2]))
    for outcome in range(2):
        for k in range(2):
            for j in range(E.shape[2]):
                ahead[outcome, j] += (
                    after.weight[outcome, i, k] * E[after.node[outcome, i, k], s, j]
                )
    return ahead


@kernel
def _employment_at(problem: _Problem, firm: _Firm, slope: float) -> float:
    """Return where F' falls to a given slope. It is often a kink of E, hence the bisection."""
    if problem.tau == 0:
        return firm.alpha
    low, high = 0.0, 2 * max(problem.l[-1], firm.alpha)
    for _ in range(_BISECTIONS):
        l = (low + high) / 2
        today = (firm.alpha / l) ** problem.psi - 1 - problem.beta * firm.u * problem.tau
        if today + _innovation(problem, firm, l)[1] > slope:
            low = l
        else:
            high = l
    return (low + high) / 2


@kernel
def _innovation(problem: _Problem, firm: _Firm, l: float) -> tuple[float, float]:
    """Return the best x for a firm that employs l, and what a further worker adds to its future."""
    b = problem.beta * (1 - firm.u)
    E0, slope0 = _interpolate(problem.l, firm.ahead[0], problem.after.l_factor[0], l)
    E1, slope1 = _interpolate(problem.l, firm.ahead[1], problem.after.l_factor[1], l)
    gain = max(0.0, b * (E1 - E0))
    x = min(1.0, (gain / (problem.gamma * firm.cost)) ** (1 / (problem.gamma - 1)))
    return x, b * ((1 - x) * slope0 + x * slope1)


@kernel
def _interpolate(nodes: Array, values: Array, factor: float, l: float) -> tuple[float, float]:
    """Return the value at factor * l, and its slope in l."""
    lower, upper, share = locate(nodes, factor * l)
    rise = values[upper] - values[lower]
    return values[lower] + share * rise, factor * rise / nodes[1] if upper else 0.0
