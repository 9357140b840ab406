"""One year of the incumbent's problem (B.4, E.2.2), for the steady state and the path alike.

Values are per unit of quality and in units of K = w Omega, the wage bill of a frictionless firm
of quality 1, so that prices matter through K alone. Employment is q Omega l. Let E be the value
expected before the shock, E0 and E1 next year's E after a failed and a successful innovation (each
times the step in quality), and b = beta (1 - u). A firm that employs l' is worth

    F(l') = alpha^psi l'^(1-psi)/(1-psi) - l' - beta u tau l' - cost x^gamma + b ((1-x) E0 + x E1)

and one that inherits l is worth, before it learns whether it must exit,

    z(l) = (1 - delta) max over l' of [F(l') - tau max(0, l - l')] - delta tau l

So it hires up to the point where F' = 0, fires down to the point where F' = -tau, and between the
two keeps the workers that it has. All firms beyond one edge of that band make the same plan.
"""

from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.numerics.jit import allow_in_kernels, kernel
from repro.papers.mukoyama.moves import FAILURE, SUCCESS, Choices, Outcomes, locate

_BISECTIONS = 54


class Year(NamedTuple):
    """All that a firm takes as given in one year."""

    beta: float
    """The discount factor, from this year's wage to next year's."""
    u: Array
    """The probability of displacement, by quality."""
    cost: Array
    """The firm's own cost of a sure innovation, over K, by quality."""
    after: Outcomes
    psi: float
    gamma: float
    tau: float
    delta: float
    alpha: Array
    P: Array
    l: Array
    smooth: bool
    """Whether the band's edges are found from smoothed slopes of E."""


class Solved(NamedTuple):
    """A year's values, and the edges of its band by (quality, alpha)."""

    E: Array
    hire_to: Array
    fire_to: Array


class _Firm(NamedTuple):
    """The terms of F for one quality and one shock."""

    alpha: float
    psi: float
    gamma: float
    cost: float
    b: float
    labor_cost: float
    """1 + beta u tau: a worker's wage, and the tax that falls due if the firm is displaced."""
    l_factor: tuple[float, float]
    smooth: bool


class _Innovation(NamedTuple):
    x: float
    future: float
    """The terms of F that turn on x: next year's value, less the cost of innovating."""


class _Plan(NamedTuple):
    l: float
    x: float
    F: float


def bellman_step(year: Year, E_next: Array, choices: Choices, z: Array) -> Solved:
    """Return this year's E, given next year's, and fill in the best `choices` and their z."""
    solved = Solved(np.zeros(E_next.shape), np.empty(z.shape[:2]), np.empty(z.shape[:2]))
    _choose(year, E_next, np.empty((2, year.l.size)), choices, z, solved)
    return solved


@kernel
def _choose(
    year: Year, E_next: Array, ahead: Array, choices: Choices, z: Array, solved: Solved
) -> None:
    n_q, n_shocks, n_l = E_next.shape
    l, tau, delta = year.l, year.tau, year.delta
    n_alpha = year.alpha.size
    E, hire_to, fire_to = solved
    for i in range(n_q):
        for a in range(n_alpha):
            if a < n_shocks:  # under iid shocks, one future serves every alpha
                _look_ahead(year.after, E_next, i, a, ahead)
            firm = _firm(year, i, a)
            hires = _plan(firm, l, ahead, _employment_at(firm, l, ahead, 0.0))
            fires = _plan(firm, l, ahead, _employment_at(firm, l, ahead, -tau))
            hire_to[i, a], fire_to[i, a] = hires.l, fires.l
            for j in range(n_l):
                if l[j] <= hires.l:
                    plan = hires
                elif l[j] >= fires.l:
                    plan = fires
                else:
                    plan = _plan(firm, l, ahead, l[j])
                choices.l[i, a, j], choices.x[i, a, j] = plan.l, plan.x
                # B.4 prints the tax on l' - l'; it falls on l - l'. Exit is taxed too.
                layoffs = max(0.0, l[j] - plan.l)
                z[i, a, j] = (1 - delta) * (plan.F - tau * layoffs) - delta * tau * l[j]
                for last_shock in range(n_shocks):
                    E[i, last_shock, j] += year.P[last_shock, a] * z[i, a, j]


def _look_ahead(after: Outcomes, E_next: Array, quality: int, shock: int, ahead: Array) -> None:
    """Fill `ahead` with E0 and E1 at each node of l. q E is linear between nodes of quality."""
    for outcome in range(2):
        below, above = after.node[outcome, quality, 0], after.node[outcome, quality, 1]
        on_below, on_above = after.weight[outcome, quality, 0], after.weight[outcome, quality, 1]
        for j in range(E_next.shape[2]):
            ahead[outcome, j] = (
                on_below * E_next[below, shock, j] + on_above * E_next[above, shock, j]
            )


def _firm(year: Year, quality: int, shock: int) -> _Firm:
    u = year.u[quality]
    return _Firm(
        alpha=year.alpha[shock],
        psi=year.psi,
        gamma=year.gamma,
        cost=year.cost[quality],
        b=year.beta * (1 - u),
        labor_cost=1 + year.beta * u * year.tau,
        l_factor=(year.after.l_factor[FAILURE], year.after.l_factor[SUCCESS]),
        smooth=year.smooth,
    )


def _employment_at(firm: _Firm, nodes: Array, ahead: Array, slope: float) -> float:
    """Return where F' falls to a given slope. It is often a kink of E, hence the bisection."""
    if nodes.size == 1:  # without a firing tax
        return firm.alpha
    low, high = 0.0, 2 * max(nodes[-1], firm.alpha)
    for _ in range(_BISECTIONS):
        l = (low + high) / 2
        x = _innovation(firm, nodes, ahead, l).x
        slope0 = _slope_ahead(firm, nodes, ahead, FAILURE, l)
        slope1 = _slope_ahead(firm, nodes, ahead, SUCCESS, l)
        today = (firm.alpha / l) ** firm.psi - firm.labor_cost
        if today + firm.b * ((1 - x) * slope0 + x * slope1) > slope:
            low = l
        else:
            high = l
    return (low + high) / 2


def _plan(firm: _Firm, nodes: Array, ahead: Array, l: float) -> _Plan:
    """Return the best x of a firm that employs l, and F(l)."""
    x, future = _innovation(firm, nodes, ahead, l)
    revenue = l * (firm.alpha / l) ** firm.psi / (1 - firm.psi)
    return _Plan(l, x, revenue - firm.labor_cost * l + future)


def _innovation(firm: _Firm, nodes: Array, ahead: Array, l: float) -> _Innovation:
    """Choose x, at which its marginal cost equals the gain from a success: equation (6)."""
    E0 = _value_ahead(firm, nodes, ahead, FAILURE, l)
    E1 = _value_ahead(firm, nodes, ahead, SUCCESS, l)
    gain = firm.b * (E1 - E0)
    x_to_gamma_less_1 = min(1.0, max(0.0, gain) / (firm.gamma * firm.cost))
    x = x_to_gamma_less_1 if firm.gamma == 2 else x_to_gamma_less_1 ** (1 / (firm.gamma - 1))
    return _Innovation(x, firm.b * E0 + x * (gain - firm.cost * x_to_gamma_less_1))


def _value_ahead(firm: _Firm, nodes: Array, ahead: Array, outcome: int, l: float) -> float:
    """Return E0 or E1 for a firm that employs l. They are linear between nodes and beyond."""
    lower, upper, share = locate(nodes, firm.l_factor[outcome] * l, np.inf)
    return ahead[outcome, lower] + share * (ahead[outcome, upper] - ahead[outcome, lower])


def _slope_ahead(firm: _Firm, nodes: Array, ahead: Array, outcome: int, l: float) -> float:
    """Return what a further worker adds to E0 or E1.

    On the paper's grid this is the slope of the segment, so the band's edges stick to nodes. The
    exact grid takes the slope across one spacing centred on l, so they move smoothly with prices.
    """
    factor, spacing = firm.l_factor[outcome], nodes[1]
    if not firm.smooth:
        lower, upper, _ = locate(nodes, factor * l, 1.0)
        return factor * (ahead[outcome, upper] - ahead[outcome, lower]) / spacing
    lower, upper, share = locate(nodes, max(0.0, factor * l - spacing / 2), 1.0)
    rise = ahead[outcome, upper] - ahead[outcome, lower]
    if upper + 1 < nodes.size:
        rise += share * (ahead[outcome, upper + 1] - ahead[outcome, upper] - rise)
    return factor * rise / spacing


allow_in_kernels(_look_ahead, _firm, _employment_at, _plan, _innovation, _value_ahead, _slope_ahead)
