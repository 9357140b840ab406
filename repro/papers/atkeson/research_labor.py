"""Productivity under a given path of research labor: Corollary 1, in section D.

No policy is named that brings the path about. Taxes, population and science stay as they are, so
every coefficient is that of the initial growth path. Throughout, d is log research labor less its
old value, and j is the log cost of research less its old value, each by period.
"""

import itertools
import math
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from repro.contract import Array, Change, Comparison, Quantities, Solution, Transition
from repro.errors import BadInput, NoSolution, Undefined
from repro.numerics.roots import root_near
from repro.numerics.welfare import discounted_mean
from repro.papers.atkeson.equilibrium import (
    GrowthPath,
    Responding,
    elasticities,
    growth_path,
    optimal_research_labor,
)
from repro.papers.atkeson.innovation import Innovation, best_xc, innovation, research_cost_growth
from repro.papers.atkeson.inputs import Inputs
from repro.papers.atkeson.moments import described
from repro.papers.atkeson.parameters import calibrated
from repro.papers.atkeson.path import HORIZONS, YEARS_SHOWN, approximation_warnings
from repro.papers.atkeson.policies import RESEARCH_LABOR, research_ratio, responding
from repro.progress import track

# Prices and values depend on the policy that moves research, so they are not reported.
_UNMOVED = (
    *("g_z", "g_m", "g_yl", "g_l", "optimal_research_labor", "xc", "xm", "xe"),
    *("theta_g", "theta_h", "theta_j", "impact"),
)
_NOTES = (
    "Research labor is taken as given, as in Corollary 1: no policy is named that brings it about.",
    "Welfare is first order, and assumes that investment in capital is undistorted. It can "
    "overstate a gain or hide a small loss.",
)


class Gaps(NamedTuple):
    """Log gaps from the old trends, by period."""

    productivity: Array
    products: Array
    research_cost: Array


def research_labor(p: Inputs, experiment: Change) -> Comparison:
    """Return the effects of a permanent change of research labor, or of a yearly path."""
    name, yearly = _requested(p, experiment.change)
    who = responding(p, experiment)
    if who == Responding.NOBODY:
        raise NoSolution("Research is fixed under exogenous growth. Choose another economy.")
    m = calibrated(p)
    s = growth_path(m, m.policy, who)
    ratios = [research_ratio(s, each, name) for each in yearly]
    _require_stable(s)
    cause = f"{name} = {yearly[0]:g}" if name == "dlog_research_labor" else f"this {name}"

    def transition() -> Transition:
        n, years = p.periods_per_year, max(YEARS_SHOWN, len(yearly)) + 1
        held = np.minimum(np.arange(years), len(yearly) - 1)
        d = np.repeat(np.array(yearly)[held], n)
        gaps = linear_gaps(s, d) if p.solver == "linear" else exact_gaps(s, d)
        columns = {
            "year": np.arange(float(years)),
            "productivity": gaps.productivity[::n],
            "products": gaps.products[::n],
            "dlog_research_labor": d[::n],
            "research_labor": np.array(ratios)[held],
        }
        effects = {f"productivity_y{year}": gaps.productivity[year * n] for year in HORIZONS}
        return Transition(
            Quantities({"welfare_transition": lambda: _percent(log_welfare(s, d)), **effects}),
            lambda: columns,
            warnings=_warnings(p, s, cause, d - gaps.research_cost),
        )

    before, after = _side(s, s.lrp), _side(s, ratios[-1] if yearly[-1] else s.lrp)
    effects = _long_run(s, yearly[-1])
    return Comparison(before, after, effects, notes=_NOTES, solve_transition=transition)


def linear_gaps(s: GrowthPath, d: Array) -> Gaps:
    """Return the first-order response, (64), (66) and (67). Together they give (68)."""
    e = elasticities(s)
    speed = s.m.technology.D * e.A * e.theta_j
    steps = itertools.accumulate(d[:-1].tolist(), lambda j, d: j + speed * (d - j), initial=0.0)
    j = np.fromiter(steps, float)
    return Gaps(e.theta_g / e.theta_j * j, e.theta_h / e.theta_j * j, j)


def exact_gaps(s: GrowthPath, d: Array) -> Gaps:
    """Return the exact response. Entrants take the research that incumbents do not want."""
    t, least = s.m.technology, _least_research(s)
    gaps, x = np.zeros((len(d), 3)), s.x
    for period in track(range(len(d) - 1), "Following research labor", len(d) - 1):
        research = d[period] - gaps[period, 2]
        if research <= least:
            stops = _entry_stops(period * t.D, least)
            raise Undefined(f"No transition is given. {stops} Try a smaller or slower fall.")
        x = _spending(s, s.X * math.exp(research), x)
        growth = x.g_z - s.x.g_z, x.g_m - s.x.g_m, research_cost_growth(t, x, s.policy.g_l)
        gaps[period + 1] = gaps[period] + t.D * np.array(growth)
    return Gaps(*gaps.T)


def log_welfare(s: GrowthPath, d: Array) -> float:
    """Return the sum above (70), with the last d held for ever. Capital must be undistorted."""
    cy = growth_path(s.m, s.policy._replace(subsidise_production=True), s.responding).cy
    return discounted_mean(d, s.b) * (1 - s.m.alpha) * (optimal_research_labor(s) - s.lrp) / cy


def _requested(p: Inputs, change: Mapping[str, Any]) -> tuple[str, tuple[float, ...]]:
    """Return the name under which the path was given, and its value in each year."""
    name = next((each for each in change if each in RESEARCH_LABOR), "dlog_research_labor")
    if others := [each for each in change if each != name]:
        raise BadInput(
            f"{name} sets research labor itself and holds everything else as it is, so it cannot "
            f"go with {', '.join(others)}. Run them as separate experiments."
        )
    if name == "dlog_research_labor":
        return name, (change.get(name, p.dlog_research_labor),)
    if not change[name]:
        raise BadInput(f"{name} needs at least one number, such as [0.1, 0.1, 0].")
    return name, tuple(change[name])


def _require_stable(s: GrowthPath) -> None:
    e = elasticities(s)
    speed = s.m.technology.D * e.A * e.theta_j
    if not 0 < speed < 2:
        mend = (
            "Raise periods_per_year, or the spillover (phi_jks or phi_endogenous)."
            if speed > 0
            else "More research makes research cheaper here: raise entry_growth_contribution."
        )
        raise NoSolution(
            f"Productivity would not settle: each period closes {speed:.3g} of its gap (Delta "
            f"Theta in Corollary 1), and that share must lie between 0 and 2. {mend}"
        )


def _long_run(s: GrowthPath, d_last: float) -> Quantities:
    D, e = s.m.technology.D, elasticities(s)
    decay, elasticity = e.A * e.theta_j, e.theta_g / e.theta_j

    def half_life() -> float:
        if D * decay >= 1:
            raise Undefined("Productivity overshoots within one period, so it has no half-life.")
        return D * math.log(0.5) / math.log1p(-D * decay)

    return Quantities(
        {
            "welfare_long_run": lambda: _percent(d_last * (elasticity / (1 - s.m.alpha) - s.lrp)),
            "productivity_long_run": elasticity * d_last,
            "impact": e.A * e.theta_g,
            "long_run_elasticity": elasticity,
            "decay": decay,
            "half_life": half_life,
        }
    )


def _percent(log_gain: float) -> float:
    try:
        return 100 * math.expm1(log_gain)
    except OverflowError:
        raise Undefined(f"Consumption would rise by {log_gain:.3g} in logs.") from None


def _side(s: GrowthPath, lrp: float) -> Solution:
    whole = described(s)
    unmoved = {name: whole.quantities[name] for name in _UNMOVED}
    return Solution({**unmoved, "research_labor": lrp}, whole.residuals)


def _given_entry(s: GrowthPath, xe: float) -> Innovation:
    """Return innovation when incumbents answer entry by (25). By (24), xm does not move."""
    t, x = s.m.technology, s.x
    if s.responding == Responding.ENTRANTS:
        return innovation(t, x.xc, x.xm, xe)
    return innovation(t, best_xc(t, s.policy.relative_cost, x.xm, xe, x.xc), x.xm, xe)


def _spending(s: GrowthPath, research: float, near: Innovation) -> Innovation:
    """Return the innovation that uses just so much research, (8)."""

    def unspent(log_xe: float) -> float:
        x = _given_entry(s, math.exp(log_xe))
        return research - x.xc - x.xm - x.xe if x.survival > 0 else math.nan

    log_xe = root_near(unspent, math.log(near.xe), step=0.05, reach=40)
    if log_xe is None:
        raise Undefined(
            "No transition is given. So much research would let entrants displace every product "
            "within a period. Try a smaller or slower rise."
        )
    return _given_entry(s, math.exp(log_xe))


def _least_research(s: GrowthPath) -> float:
    """Return the d - j at which incumbents use all research, and nobody enters."""
    x = _given_entry(s, 0.0)
    return math.log((x.xc + x.xm) / s.X)


def _entry_stops(year: float, least: float) -> str:
    return (
        f"Entry would stop in year {int(year + 1e-9)}, and Corollary 1 needs entry: research, net "
        f"of its cost, may fall by no more than {-least:.2f} in logs."
    )


def _warnings(p: Inputs, s: GrowthPath, cause: str, research: Array) -> tuple[str, ...]:
    least = _least_research(s)
    if (stopped := np.flatnonzero(research <= least)).size:
        stops = _entry_stops(stopped[0] * s.m.technology.D, least)
        return (f"With {cause}, the log-linear path cannot be trusted. {stops}",)
    return approximation_warnings(p, cause, np.abs(research).max())
