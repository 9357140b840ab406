"""Firms whose plans lie off the grid: entrants, and all firms on the day of a surprise."""

from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.numerics.jit import lean_kernel
from repro.papers.shah.grids import Grids, between, bracket, position
from repro.papers.shah.shocks import Shocks


class Points(NamedTuple):
    """Where plans by [kind, r, o] lead, as positions on the grids."""

    m_at: Array
    """With a last axis for next year's o."""
    R_at: Array


def points(grids: Grids, money: Array, R: Array) -> Points:
    """Place next year's money by [kind, r, o, o'], and the stock that goes with it."""
    return Points(position(grids.m, money), position(grids.R, np.broadcast_to(R, money.shape[:3])))


def expected(J: Array, at: Points, shocks: Shocks) -> Array:
    """Return the mean of next year's J at each point."""
    mean = np.zeros(at.R_at.shape)
    _add_expected(J, at, shocks.P_o, shocks.P_r, mean)
    return mean


def add_arrivals(cash: Array, mass: Array, at: Points, shocks: Shocks) -> None:
    """Let the firms at some points draw their shocks, and add them to the states in `cash`."""
    _add_arrivals(cash, np.ascontiguousarray(mass), at, shocks.P_o, shocks.P_r)


@lean_kernel
def _add_expected(J: Array, at: Points, P_o: Array, P_r: Array, mean: Array) -> None:
    n_m, n_o, n_R, n_r = J.shape
    for kind in range(len(mean)):
        for r in range(n_r):
            for o in range(n_o):
                k, u = bracket(at.R_at[kind, r, o], n_R)
                total = 0.0
                for o2 in range(n_o):
                    j, t = bracket(at.m_at[kind, r, o, o2], n_m)
                    for r2 in range(n_r):
                        poorer = between(J[j, o2, k, r2], J[j, o2, k + 1, r2], u)
                        richer = between(J[j + 1, o2, k, r2], J[j + 1, o2, k + 1, r2], u)
                        total += P_o[o, o2] * P_r[r, r2] * between(poorer, richer, t)
                mean[kind, r, o] = total


@lean_kernel
def _add_arrivals(cash: Array, mass: Array, at: Points, P_o: Array, P_r: Array) -> None:
    n_m, n_o, n_R, n_r = cash.shape
    for kind in range(len(mass)):
        for r in range(n_r):
            for o in range(n_o):
                k, u = bracket(at.R_at[kind, r, o], n_R)
                for o2 in range(n_o):
                    j, t = bracket(at.m_at[kind, r, o, o2], n_m)
                    for r2 in range(n_r):
                        firms = mass[kind, r, o] * P_o[o, o2] * P_r[r, r2]
                        cash[j, o2, k, r2] += firms * (1 - t) * (1 - u)
                        cash[j, o2, k + 1, r2] += firms * (1 - t) * u
                        cash[j + 1, o2, k, r2] += firms * t * (1 - u)
                        cash[j + 1, o2, k + 1, r2] += firms * t * u
