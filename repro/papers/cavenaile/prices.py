"""The static Bertrand game in the Home market, in every state (B.1.1 and section C).

The unknowns are the log odds y = ln(s / (1 - s)) of the two leaders' market shares, in which the
markup is (eta + e^y) / (eta - 1). They keep their precision when a share is close to 0 or to 1.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from repro.contract import Array
from repro.numerics.jit import allow_in_kernels, kernel
from repro.papers.cavenaile.grids import States
from repro.papers.cavenaile.inputs import Inputs

Mask = NDArray[np.bool_]

PRICE_INPUTS = ("lambda", "eta", "tau", "omega_h", "kappa", "n_max")
"""The only inputs on which prices depend."""

_MAX_STEPS = 100
_LAST_STEP = 1e-8  # Newton's method squares the error, so the next step would be rounding


@dataclass(frozen=True)
class Seller:
    """A leader in the Home market. Sales and profit are shares of the industry's sales there."""

    share: Array
    markup: Array
    profit: Array


@dataclass(frozen=True)
class Market:
    home: Seller
    foreign: Seller
    fringe_share: Array
    imports: Mask
    """Whether the Foreign leader sells here."""
    export_margin: Array
    """What the Foreign leader would earn by selling here, less the fixed cost."""
    labor: Array
    """The wage bill over sales: the inverse of the industry's markup."""
    log_output: Array
    """Log output over the Home leader's productivity and the aggregate markup (D.12)."""
    residual: float


def solve_market(p: Inputs, states: States, imports: Mask | None = None) -> Market:
    """Return the equilibrium of every state. `imports` overrules the choice to export."""
    log_k_home = math.log(p.omega_h / p.omega_c) + (p.eta - 1) * p.log_step * np.arange(p.n_max + 1)
    log_k_foreign = log_k_home - (p.eta - 1) * math.log(p.tau)
    alone = _monopoly(log_k_home, p.eta)[states.a]
    absent = np.full_like(alone, -np.inf)
    y_home, y_foreign = (
        (alone, absent) if p.tau == math.inf else _duopoly(log_k_home, log_k_foreign, p.eta)
    )
    export_margin = _seller(y_foreign, p.eta).profit - p.kappa
    if imports is None:
        imports = (export_margin >= 0) & (p.tau < math.inf)
    home = _seller(np.where(imports, y_home, alone), p.eta)
    foreign = _seller(np.where(imports, y_foreign, absent), p.eta)

    # Demand (B.3, B.4): each leader's sales over the fringe's are k markup^(1 - eta).
    log_w_home = log_k_home[states.a] - (p.eta - 1) * np.log(home.markup)
    log_w_foreign = log_k_foreign[states.b] - (p.eta - 1) * np.log(foreign.markup)
    log_w_foreign[~imports] = -np.inf
    log_total = np.logaddexp(0, np.logaddexp(log_w_home, log_w_foreign))
    fringe_share = np.exp(-log_total)
    demand_gap = np.abs(home.share - np.exp(log_w_home - log_total))
    demand_gap += np.abs(foreign.share - np.exp(log_w_foreign - log_total))
    return Market(
        home=home,
        foreign=foreign,
        fringe_share=fringe_share,
        imports=imports,
        export_margin=export_margin,
        labor=home.share / home.markup + fringe_share + foreign.share / foreign.markup,
        log_output=(math.log(p.omega_c) + log_total) / (p.eta - 1) - p.log_step * states.a,
        residual=float(demand_gap.max()),
    )


def efficient_log_output(p: Inputs, states: States) -> Array:
    """Return log output over the Home leader's productivity under the planner (D.7a)."""
    fringe = math.log(p.omega_c) - (p.eta - 1) * p.log_step * states.a
    foreign = math.log(p.omega_h) + (p.eta - 1) * (
        p.log_step * (states.b - states.a) - math.log(p.tau)
    )
    return np.logaddexp(math.log(p.omega_h), np.logaddexp(fringe, foreign)) / (p.eta - 1)


def _seller(y: Array, eta: float) -> Seller:
    odds = np.exp(y)
    return Seller(
        share=odds / (1 + odds), markup=(eta + odds) / (eta - 1), profit=odds / (eta + odds)
    )


def _log_markup(y: float, eta: float) -> tuple[float, float]:
    """Return (eta - 1) ln(markup), and its derivative in y."""
    odds = math.exp(y)
    return (eta - 1) * math.log((eta + odds) / (eta - 1)), (eta - 1) * odds / (eta + odds)


def _log_rivals(log_w: float) -> tuple[float, float]:
    """Return ln(1 + w), the sales of a leader's two rivals, and its derivative in ln w."""
    small = math.exp(-abs(log_w))
    return max(log_w, 0.0) + math.log(1 + small), (1.0 if log_w > 0 else small) / (1 + small)


def _best_reply(log_k: float, eta: float) -> float:
    """Solve y + (eta - 1) ln(markup) = log_k. It is convex, and the start lies above the root."""
    y = min(log_k, (log_k + (eta - 1) * math.log(eta - 1)) / eta)
    for _ in range(_MAX_STEPS):
        level, slope = _log_markup(y, eta)
        step = (y + level - log_k) / (1 + slope)
        y -= step
        if abs(step) < _LAST_STEP:
            break
    return y


@kernel
def _monopoly(log_k: Array, eta: float) -> Array:
    """Return the log odds of a leader that faces the fringe alone."""
    y = np.empty(log_k.size)
    for a in range(log_k.size):
        y[a] = _best_reply(log_k[a], eta)
    return y


@kernel
def _duopoly(log_k_home: Array, log_k_foreign: Array, eta: float) -> tuple[Array, Array]:
    """Return both leaders' log odds in every state.

    A step by both leaders changes little, so a state starts from the one before it on its diagonal.
    Where there is none, or it leads nowhere, each leader replies to a rival at the lowest markup.
    """
    side, lowest = log_k_home.size, (eta - 1) * math.log(eta / (eta - 1))
    y_home, y_foreign = np.empty(side * side), np.empty(side * side)
    for s in range(side * side):
        a, b = divmod(s, side)
        log_k_h, log_k_f = log_k_home[a], log_k_foreign[b]
        y_h = y_f = math.nan
        if a > 0 and b > 0:
            y_h, y_f = _nash(log_k_h, log_k_f, eta, y_home[s - side - 1], y_foreign[s - side - 1])
        if math.isnan(y_h):
            y_h = _best_reply(log_k_h - _log_rivals(log_k_f - lowest)[0], eta)
            y_f = _best_reply(log_k_f - _log_rivals(log_k_h - lowest)[0], eta)
            y_h, y_f = _nash(log_k_h, log_k_f, eta, y_h, y_f)
        y_home[s], y_foreign[s] = y_h, y_f
    return y_home, y_foreign


def _nash(
    log_k_h: float, log_k_f: float, eta: float, y_h: float, y_f: float
) -> tuple[float, float]:
    """Solve B.1 to B.4 by Newton's method from (y_h, y_f). Return NaN if it fails."""
    for _ in range(_MAX_STEPS):
        markup_h, slope_h = _log_markup(y_h, eta)
        markup_f, slope_f = _log_markup(y_f, eta)
        rivals_h, weight_f = _log_rivals(log_k_f - markup_f)
        rivals_f, weight_h = _log_rivals(log_k_h - markup_h)
        gap_h = y_h + markup_h + rivals_h - log_k_h
        gap_f = y_f + markup_f + rivals_f - log_k_f
        cross_h, cross_f = weight_f * slope_f, weight_h * slope_h
        determinant = (1 + slope_h) * (1 + slope_f) - cross_h * cross_f
        step_h = ((1 + slope_f) * gap_h + cross_h * gap_f) / determinant
        step_f = ((1 + slope_h) * gap_f + cross_f * gap_h) / determinant
        y_h, y_f = y_h - step_h, y_f - step_f
        if abs(step_h) + abs(step_f) < _LAST_STEP:
            return y_h, y_f
    return math.nan, math.nan


allow_in_kernels(_log_markup, _log_rivals, _best_reply, _nash)
