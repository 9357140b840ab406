"""The exact transition: Newton's method on the conditions of every period at once."""

import math

import numpy as np

from repro.contract import Array
from repro.numerics.guards import require_solved
from repro.numerics.jit import allow_in_kernels, kernel
from repro.papers.atkeson import innovation
from repro.papers.atkeson.equilibrium import GrowthPath, Responding
from repro.papers.atkeson.path import Deviations, Path, Shock
from repro.papers.atkeson.period import Regime, invest, period, regime

YEARS = 1000
TOLERANCE = 1e-12
MAX_STEPS = 40
MAX_HALVINGS = 12
DIFFERENCE = 1e-7
CONDITIONS = ("Capital accumulation", "Cost of research", "Euler equation", "Value of a product")

allow_in_kernels(
    invest,
    period,
    innovation.innovation,
    innovation.best_xc,
    innovation.best_xm,
    innovation.new_products,
    innovation.optimum,
    innovation.surviving,
    innovation.research_cost_growth,
)


def nonlinear_path(change: Shock) -> Path:
    """Return the path, on which entry may stop for a while. Later dates repeat the last one."""
    s, r = change.new, regime(change.new)
    unknowns, forcing, L = starting_point(change)
    unknowns, errors = newton(r, unknowns, forcing)
    advice = "Try a smaller change, or solver = linear."
    require_solved(dict(zip(CONDITIONS, errors, strict=True)), 100 * TOLERANCE, advice)

    g_z, log_y, v, log_return, se, lr, incumbents = _outcomes(r, unknowns).T
    excess_growth = r.t.D * (g_z - s.x.g_z)
    Z = np.cumsum(excess_growth) - excess_growth - change.productivity_level
    scale = Z / (1 - r.alpha) + L
    k, _, c, _ = (unknowns - _balanced(s)).T
    Y = scale + log_y - _log_output(s)
    V = np.log(v / s.v)
    solved = np.array([Z, Y, scale + k, scale + c, L, V, log_return, se, lr / (1 - lr), incumbents])
    last = len(L) - 1
    return Path(lambda t: Deviations(*solved[:, np.minimum(t, last).round().astype(int)]), last)


def starting_point(change: Shock) -> tuple[Array, Array, Array]:
    """Return the first guess, what population adds to each condition, and log population."""
    old, new, population, _ = change
    L = population.start * population.persistence ** np.arange(
        round(YEARS / new.m.technology.D) + 1
    )
    research_responds = float(new.responding != Responding.NOBODY)
    diluted = np.array([1.0, research_responds, 0.0, 1.0])
    unknowns = np.tile(_balanced(new), (len(L), 1))
    unknowns[0, :2] = _balanced(old)[:2] - (population.shift + population.start) * diluted[:2]
    return unknowns, -np.outer(np.diff(L), diluted), L


def newton(r: Regime, unknowns: Array, forcing: Array) -> tuple[Array, Array]:
    """Return the last point of a damped search, and each condition's largest residual there."""
    gaps, slopes = np.empty_like(forcing), np.empty((len(unknowns), 2, 4, 4))
    fresh = True
    _evaluate(r, unknowns, forcing, gaps, slopes, fresh)
    for _ in range(MAX_STEPS):
        if not (largest := np.abs(gaps).max()) > TOLERANCE:
            break
        if not fresh:
            _evaluate(r, unknowns, forcing, gaps, slopes, True)
        fresh = bool(largest**2 > TOLERANCE)  # a step that should be the last needs no new slopes
        start, step, error = unknowns, _newton_step(unknowns, gaps, slopes), np.square(gaps).sum()
        # At the kink in u no step may lower the residuals: the shortest one then crosses it.
        for halvings in range(MAX_HALVINGS):
            unknowns = start + 0.5**halvings * step
            _evaluate(r, unknowns, forcing, gaps, slopes, fresh)
            if np.square(gaps).sum() < error:
                break
    return unknowns, np.abs(gaps).max(axis=0)


def _log_output(s: GrowthPath) -> float:
    return s.m.alpha / (1 - s.m.alpha) * math.log(s.ky) + math.log(s.lp)


def _balanced(s: GrowthPath) -> Array:
    log_y = _log_output(s)
    return np.array([log_y + math.log(s.ky), math.log(s.j), log_y + math.log(s.cy), 1.0])


@kernel
def _evaluate(
    r: Regime, unknowns: Array, forcing: Array, gaps: Array, slopes: Array, with_slopes: bool
) -> None:
    """Fill in the residuals, and the slopes by [date, today or ahead, condition, unknown]."""
    x, h, previous = r.balanced, DIFFERENCE, (math.nan, 0.0, 0.0, 0.0)
    for t in range(len(unknowns)):
        k, j, c, u = unknowns[t, 0], unknowns[t, 1], unknowns[t, 2], unknowns[t, 3]
        if (k, j, c, u) != previous:  # the first guess, and a settled tail, repeat one period
            previous = k, j, c, u
            x, w = invest(r, u, x)
            now = period(r, k, j, c, u, x, w)
            if with_slopes:
                moved = (
                    period(r, k + h, j, c, u, x, w),
                    period(r, k, j + h, c, u, x, w),
                    period(r, k, j, c + h, u, x, w),
                    period(r, k, j, c, u + h, *invest(r, u + h, x)),
                )
        for i in range(4):
            if t > 0:
                gaps[t - 1, i] += now.ahead[i]
            if t < len(gaps):
                gaps[t, i] = -now.today[i] - forcing[t, i]
            if with_slopes:
                for n in range(4):
                    slopes[t, 0, i, n] = (moved[n].today[i] - now.today[i]) / h
                    slopes[t, 1, i, n] = (moved[n].ahead[i] - now.ahead[i]) / h


@kernel
def _newton_step(unknowns: Array, gaps: Array, slopes: Array) -> Array:
    """Solve the linearised conditions backward for a rule in each period, then follow it forward.

    `rule[t]` gives the steps of next period's (k, j) and of this period's (c, u), as columns on
    this period's steps of k and j, and a constant. c and u are flat at the last date.
    """
    T = len(gaps)
    rule, system = np.empty((T, 4, 3)), np.empty((4, 7))
    for t in range(T - 1, -1, -1):
        today, later = slopes[t, 0], slopes[t + 1, 1]
        for i in range(4):
            for n in range(2):
                system[i, n], system[i, 2 + n] = later[i, n], -today[i, 2 + n]
                system[i, 4 + n] = today[i, n]
            system[i, 6] = -gaps[t, i]
            for jump in range(2, 4):
                if t == T - 1:
                    system[i, jump] += later[i, jump]
                    system[i, 6] -= later[i, jump] * (unknowns[t, jump] - unknowns[T, jump])
                else:
                    system[i, 0] += later[i, jump] * rule[t + 1, jump, 0]
                    system[i, 1] += later[i, jump] * rule[t + 1, jump, 1]
                    system[i, 6] -= later[i, jump] * rule[t + 1, jump, 2]
        _eliminate(system, rule[t])

    step = np.zeros_like(unknowns)
    for t in range(T):
        for i in range(4):
            value = rule[t, i, 0] * step[t, 0] + rule[t, i, 1] * step[t, 1] + rule[t, i, 2]
            step[t + (i < 2), i] = value
    for jump in range(2, 4):
        step[T, jump] = step[T - 1, jump] + unknowns[T - 1, jump] - unknowns[T, jump]
    return step


@kernel
def _eliminate(system: Array, solution: Array) -> None:
    """Solve a small system with its right sides appended; a call to LAPACK would cost far more."""
    n, width = system.shape
    for column in range(n):
        pivot = column
        for row in range(column + 1, n):
            if abs(system[row, column]) > abs(system[pivot, column]):
                pivot = row
        for i in range(width):
            system[column, i], system[pivot, i] = system[pivot, i], system[column, i]
        for row in range(n):
            if row != column:
                factor = system[row, column] / system[column, column]
                for i in range(column, width):
                    system[row, i] -= factor * system[column, i]
    for row in range(n):
        for i in range(n, width):
            solution[row, i - n] = system[row, i] / system[row, row]


@kernel
def _outcomes(r: Regime, unknowns: Array) -> Array:
    outcomes = np.empty((len(unknowns), 7))
    x = r.balanced
    for t in range(len(unknowns)):
        k, j, c, u = unknowns[t, 0], unknowns[t, 1], unknowns[t, 2], unknowns[t, 3]
        x, w = invest(r, u, x)
        now = period(r, k, j, c, u, x, w)
        row = x.g_z, now.log_y, now.v, now.log_return, x.se, now.lr, now.p * (x.xc + x.xm)
        for i in range(7):
            outcomes[t, i] = row[i]
    return outcomes
