"""The exact transition: the conditions of every period, solved at once."""

import functools
import math

import numpy as np

from repro.contract import Array
from repro.errors import NoSolution
from repro.numerics.guards import require_solved
from repro.numerics.stacked import solve_first_order
from repro.papers.atkeson.equilibrium import GrowthPath, Responding
from repro.papers.atkeson.path import Deviations, Path, Shock
from repro.papers.atkeson.period import CONDITIONS, STATES, conditions, period

YEARS = 1000
LATER_WEIGHT = 1e-6
MOST_PERIODS = 120_000
"""Where later years would weigh more than that in welfare, the horizon grows, up to this."""
TOLERANCE = 1e-10
ARRIVED = 1e-9
"""How near the new growth path the last period must be, to stand for all later ones."""

_ADVICE = "Try a smaller change, or solver = linear."


def nonlinear_path(change: Shock, slowest_root: float) -> Path:
    """Return the path, on which entry may stop for a while. Later dates repeat the last one.

    It is solved until the log-linear path arrives, or else for as long as welfare needs.
    """
    discounting = max(-math.log(max(change.old.b, change.new.b)), 1 / MOST_PERIODS)
    discounted = math.ceil(-math.log(LATER_WEIGHT) / discounting)
    longest = max(round(YEARS / change.new.m.technology.D), min(discounted, MOST_PERIODS))
    last = min(math.ceil(math.log(ARRIVED / 10, slowest_root)), longest)
    path = _path_until(change, last)
    return path if path.horizon >= longest else _path_until(change, longest)


def _path_until(change: Shock, last: int) -> Path:
    s, population = change.new, change.population
    L = population.start * population.persistence ** np.arange(last + 2)
    equations = functools.partial(conditions, s, s.policy.g_l + np.diff(L) / s.m.technology.D)
    unknowns, errors = solve_first_order(equations, _first_guess(change, last), STATES)
    require_solved(dict(zip(CONDITIONS, errors, strict=True)), TOLERANCE, _ADVICE)
    solved = np.array(np.broadcast_arrays(*_deviations(change, unknowns, L[:-1])))
    arrived = np.abs(unknowns[:, -1] - _balanced(s)).max() <= ARRIVED
    return Path(
        lambda t: Deviations(*solved[:, np.minimum(t, last).round().astype(int)]),
        math.inf if arrived else last,
    )


def _first_guess(change: Shock, last: int) -> Array:
    """Return the new growth path, but with the capital and the cost of research of date 0."""
    guess = np.repeat(_balanced(change.new)[:, None], last + 1, axis=1)
    k, j, _, _ = _balanced(change.old)
    more_workers = change.population.shift + change.population.start
    guess[0, 0] = k - more_workers
    guess[1, 0] = j if change.new.responding == Responding.NOBODY else j - more_workers
    return guess


def _deviations(change: Shock, unknowns: Array, L: Array) -> Deviations:
    s, (k, j, _, u) = change.new, unknowns
    now = period(s, k, j, u)
    if np.min(now.x.survival) <= 0:
        raise NoSolution(f"On the way, entrants would displace every product. {_ADVICE}")
    excess_growth = np.broadcast_to(s.m.technology.D * (now.x.g_z - s.x.g_z), k.shape)
    Z = np.cumsum(excess_growth) - excess_growth - change.productivity_level
    scale = Z / (1 - s.m.alpha) + L
    K, _, C, _ = scale + (unknowns - _balanced(s)[:, None])
    return Deviations(
        Z=Z,
        Y=scale + now.log_y - _log_output(s),
        K=K,
        C=C,
        L=L,
        V=np.log(now.v / s.v),
        log_return=now.log_return,
        se=now.x.se,
        lrp=now.lr / (1 - now.lr),
        incumbent_intensity=now.p * (now.x.xc + now.x.xm),
    )


def _log_output(s: GrowthPath) -> float:
    return s.m.alpha / (1 - s.m.alpha) * math.log(s.ky) + math.log(s.lp)


def _balanced(s: GrowthPath) -> Array:
    """Return k, j, c and u on a balanced growth path."""
    log_y = _log_output(s)
    return np.array([log_y + math.log(s.ky), math.log(s.j), log_y + math.log(s.cy), 1.0])
