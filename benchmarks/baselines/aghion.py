"""The paper's shooting algorithm for the transition after a fall in psi_o (section OA-D.1).

It bisects on z_1 inside a bisection on d_0. The one addition is that low-type firms may stay at
their corner for several years running, which the paper rules out and its own parameters need.
Only the two steady states come from the product.
"""

from typing import NamedTuple

from scipy.optimize import brentq

from repro.papers.aghion.equilibrium import SteadyState, steady_state
from repro.papers.aghion.inputs import Inputs

REACH = 16
"""An error in z grows nearly sevenfold a year, so z_1's last bit spoils the years after these."""
Z_BRACKET = (0.0, 0.25)
D_BRACKET = (0.3, 1.1)  # times d in the new steady state
D_TOLERANCE = 1e-5  # finer than the error made by ending the path at `REACH`


class Year(NamedTuple):
    S: float
    z_next: float
    c: float
    d: float


def shooting(before: Inputs, after: Inputs) -> list[Year]:
    """Return the years 0 to `REACH`."""
    old, new = steady_state(before), steady_state(after)
    b = after.beta * (1 - new.z)
    d_new = b / (1 - b)
    low, high = (share * d_new for share in D_BRACKET)
    while high - low > D_TOLERANCE:
        d_0 = (low + high) / 2
        path = _inner_loop(after, old, new, d_0)[: REACH + 1]
        low, high = (low, d_0) if path[-1].d > d_new else (d_0, high)
    return path


def _inner_loop(p: Inputs, old: SteadyState, new: SteadyState, d_0: float) -> list[Year]:
    """Bisect on z_1 to its last bit, dropping each path as soon as z leaves the bracket."""
    low, high = Z_BRACKET
    while low < (z_1 := (low + high) / 2) < high:
        path = [Year(old.S, z_1, _consumption(p, old.S, z_1), d_0)]
        while len(path) < 2 * REACH and Z_BRACKET[0] < path[-1].z_next < Z_BRACKET[1]:
            path.append(_next_year(p, path[-1]))
        low, high = (low, z_1) if path[-1].z_next > new.z else (z_1, high)
    return path


def _next_year(p: Inputs, last: Year) -> Year:
    """Solve (OA-18) to (OA-20) for one year: at the corner if L's multiplier is positive there."""
    psi, phi, delta, psi_r = p.psi, p.phi, p.delta, p.psi_r
    S_last, z, c_last, d_last = last
    k, R = (delta - 1) / (delta * p.gamma), 1 / (p.beta * c_last)

    def gaps(S: float, z_next: float) -> tuple[float, float, Year]:
        """Return marginal profit less the user cost of a line, for H and for L."""
        c = _consumption(p, S, z_next)
        d = d_last * c * R / (1 - z) - 1
        user_cost = psi_r * (c * R - 1 + z_next)
        rivalry = k * (S_last - (S - S_last) * d)
        high = 1 - 1 / (delta * p.gamma) - rivalry - psi * S / phi
        low = 1 - 1 / p.gamma - delta * rivalry - psi * (1 - S) / (1 - phi)
        return high - user_cost, low - user_cost, Year(S, z_next, c, d)

    def z_interior(S: float) -> float:
        """Solve (OA-24)."""
        profit = 1 - psi * (delta * S / phi - (1 - S) / (1 - phi)) / (delta - 1)
        return (profit / psi_r + 1 - _consumption(p, S, 0) * R) / (1 - psi_r * R)

    S_corner = 1 - (1 - z) * (1 - S_last)
    at_0, at_1 = gaps(S_corner, 0)[0], gaps(S_corner, 1)[0]  # (OA-18) is linear in z
    _, low_gap, corner = gaps(S_corner, at_0 / (at_0 - at_1))
    if low_gap < 0:
        return corner
    S = (1 - z) * S_last  # H wins no line: only a path that has gone astray stays here
    if gaps(S, z_interior(S))[0] < 0:
        S = brentq(lambda S: gaps(S, z_interior(S))[0], S, S_corner, xtol=1e-15)
    return gaps(S, z_interior(S))[2]


def _consumption(p: Inputs, S: float, z_next: float) -> float:
    """Return (OA-10)."""
    return 1 - p.psi / 2 * (S * S / p.phi + (1 - S) ** 2 / (1 - p.phi)) - p.psi_r * z_next
