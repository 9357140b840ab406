"""Who enters, and with what capital and R&D: equations (7) and (8).

Cash that an entrant does not use has no value to it, so all who can pay the entry cost do enter.
Arrays are indexed [cash, r, o].
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from repro.contract import Array
from repro.papers.shah.grids import Grids, brackets, position
from repro.papers.shah.problem import Plans
from repro.papers.shah.technology import Technology

State = tuple[NDArray[np.integer], ...]

TIE = 1e-12
"""Choices whose values differ by less are equal, and the one with less R&D is taken."""


class Entrants(NamedTuple):
    mass: Array
    plans: Plans
    unused_cash: float
    """What all entrants together hand back."""


def enter(tech: Technology, grids: Grids, J: Array) -> Entrants:
    """Return each kind of entrant with the best of its three candidate plans."""
    p, shocks, able = tech.p, tech.shocks, tech.can_enter
    budgets, weights = shocks.cash[able] - p.entry_cost, p.entrant_mass * shocks.cash_weights[able]
    A, kind = np.unique(np.minimum(budgets, _most_of_use(tech)), return_inverse=True)
    A, c_r = A[:, None, None], tech.c_r[:, None]
    mass = np.bincount(kind, weights)[:, None, None] * np.outer(shocks.ergodic_r, shocks.ergodic_o)

    R = _candidates(tech, A)
    value = _value(tech, grids, J, _plans(tech, A, R))
    best = (value >= value.max(axis=0) - TIE).argmax(axis=0)
    plans = _plans(tech, A, np.take_along_axis(R, best[None], axis=0)[0])
    spent = np.vdot(mass, plans.n + c_r * plans.R)
    return Entrants(mass, plans, float(budgets @ weights - spent))


def arrivals(tech: Technology, grids: Grids, entrants: Entrants) -> Array:
    """Return the entrants after their first production, by [m, o, r, R]."""
    p, shocks = tech.p, tech.shocks
    cash = np.zeros((grids.m.size, p.n_eps_o, p.n_eps_r, grids.R.size))
    mass = entrants.mass[..., None] * shocks.P_o
    for state, weight in _corners(grids, tech.next_cash(*entrants.plans), entrants.plans.R):
        np.add.at(cash.reshape(-1), np.ravel_multi_index(state, cash.shape), weight * mass)
    return shocks.P_r.T @ cash


def _most_of_use(tech: Technology) -> float:
    """Return a budget past which more cash changes no choice."""
    if tech.p.entrant_debt == "save":
        return np.inf
    cap = tech.p.kappa_r * tech.Rbar
    K = tech.p.kappa_k * tech.K_star(np.array(min(cap, tech.R_peak))).max()
    return K * (tech.down_payment if tech.p.entrant_debt == "limit" else 1) + tech.c_r.max() * cap


def _candidates(tech: Technology, A: Array) -> Array:
    """Return no R&D, what is left once the capped capital is paid for, and all that is allowed."""
    p, c_r, cap = tech.p, tech.c_r[:, None], tech.p.kappa_r * tech.Rbar
    R = none = np.zeros((A.size, p.n_eps_r, p.n_eps_o))
    for _ in range(4):  # Newton's method, since the cap on capital moves with R
        paid = tech.down_payment * p.kappa_k * tech.K_star(R)
        slope = c_r + paid * np.maximum(tech.f_slope(R), 0) / (1 - p.alpha - p.gamma)
        R = np.clip(R + (A - paid - c_r * R) / slope, 0, cap)
    return np.array([none, R, none + np.minimum(cap, A / c_r)])


def _plans(tech: Technology, A: Array, R: Array) -> Plans:
    """Return the most capital that the cap and the budget in (8) allow beside R."""
    left = np.maximum(A - tech.c_r[:, None] * R, 0)
    K = np.minimum(tech.p.kappa_k * tech.K_star(R), left / tech.down_payment)
    # As printed, (7) and (8) are `save`, whose entrants are far smaller than Table 2's.
    n = {"limit": tech.down_payment * K, "shortfall": np.minimum(K, left), "save": left}
    return Plans(n[tech.p.entrant_debt], K, R)


def _value(tech: Technology, grids: Grids, J: Array, plans: Plans) -> Array:
    """Return E[m' + J], which (7) maximises."""
    m = tech.next_cash(*plans)
    n_R = np.searchsorted(grids.R, plans.R.max(), side="right") + 1
    given_r = tech.shocks.P_r @ np.ascontiguousarray(J[..., :n_R])
    value = m + sum(weight * given_r[state] for state, weight in _corners(grids, m, plans.R))
    return np.einsum("...op,op->...o", value, tech.shocks.P_o)


def _corners(grids: Grids, m: Array, R: Array) -> list[tuple[State, Array]]:
    """Return the four states around each m[..., r, o, o'] and R[..., r, o], with their weights."""
    j, t = brackets(position(grids.m, m), grids.m.size)
    k, u = brackets(position(grids.R, R)[..., None], grids.R.size)
    r, o = np.arange(m.shape[-3])[:, None, None], np.arange(m.shape[-1])
    return [
        ((j + dj, o, r, k + dk), by_m * by_R)
        for dj, by_m in enumerate((1 - t, t))
        for dk, by_R in enumerate((1 - u, u))
    ]
