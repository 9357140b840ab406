"""The log-linear transition of section E, solved by its eigenvectors.

Capitals are log deviations from the new balanced growth path, each held as its row of coefficients
on the state. Three slips of section E are mended: the sign of J in PR, the side on which A stands
in XE (see (60)), and the ratio xe / xc in XC.
"""

import math
from collections.abc import Sequence

import numpy as np

from repro.contract import Array
from repro.errors import NoSolution
from repro.papers.atkeson.equilibrium import Responding, elasticities
from repro.papers.atkeson.path import Deviations, Path, Shock


def linear_path(change: Shock) -> tuple[Path, float]:
    """Return the saddle path, a sum of three geometric terms, and the size of its slowest root."""
    s, m, x, e = change.new, change.new.m, change.new.x, elasticities(change.new)
    D, kept = m.technology.D, s.b * (1 - x.se)
    exogenous = s.responding == Responding.NOBODY

    # The last state is research labor; or, where that is fixed, the value of a product.
    K, J, L, C, U = np.eye(5)
    LR = 0 * U if exogenous else U
    LP = -s.lrp * LR
    Z = e.theta_g / e.theta_j * J
    Y = Z + m.alpha * K + (1 - m.alpha) * (LP + L)
    XE = 0 * U if exogenous else e.A * (LR + L - J)
    PR = 0 * U if exogenous else J - LP - L
    XC = e.dx * x.xe / x.xc * XE
    SE = (1 - (m.technology.rho - 1) * D * e.theta_g) * XE
    DV = -s.policy.incumbent_cost * s.p * ((x.xc + x.xm) * PR + x.xc * XC) / s.d
    V = U if exogenous else (1 - kept) * DV + kept * (PR + XE) - s.b * SE
    r = -math.expm1(-D * (s.R + m.delta_k)) * (Y - K)

    # Each pair reads: the first at t + 1 equals the second at t.
    capital = math.exp(D * s.g_y) * K, math.exp(-D * m.delta_k) * K + D * (Y - s.cy * C) / s.ky
    research_cost = J, 0 * J if exogenous else J + D * e.theta_j * XE
    labor_force = L, change.population.persistence * L
    euler = m.gamma * (C - L) - r, m.gamma * (C - L)
    value = V + Y - r, (V / kept if exogenous else PR + XE - SE) + Y

    K_0 = -change.output_level - math.log(s.ky / change.old.ky)
    roots, modes = _saddle_path(
        [capital, research_cost, labor_force, euler, value],
        start=[K_0, change.J_0, change.population.start],
    )
    loadings = np.array([Z, Y, K, C, L, V, r, SE, LR - LP, PR, XC]) @ modes

    def at(t: Array) -> Deviations:
        Z, Y, K, C, L, V, r, SE, LRP, PR, XC = (loadings @ roots[:, None] ** t).real
        incumbents = s.p * np.exp(PR) * (x.xc * np.exp(XC) + x.xm)
        levels = D * s.R + r, x.se * np.exp(SE), s.lrp * np.exp(LRP), incumbents
        return Deviations(Z, Y, K, C, L, V, *levels)

    return Path(at, math.inf), float(np.abs(roots).max())


def _saddle_path(
    equations: Sequence[tuple[Array, Array]], start: Sequence[float]
) -> tuple[Array, Array]:
    """Return the stable roots, and their eigenvectors scaled to give the first states at date 0."""
    ahead, today = (np.array(side) for side in zip(*equations, strict=True))
    roots, vectors = np.linalg.eig(np.linalg.solve(ahead, today))
    stable = np.abs(roots) < 1
    if stable.sum() != len(start):
        raise NoSolution(
            f"No saddle path: {stable.sum()} roots are stable, and {len(start)} must be. This "
            "comes of long periods (periods_per_year) or of entry that adds next to nothing to "
            "growth (entry_growth_contribution). Raise either, or try a smaller change."
        )
    roots, vectors = roots[stable], vectors[:, stable]
    if (roots.real < 0).any():
        roots = roots + 0j  # welfare asks for dates between two periods
    return roots, vectors * np.linalg.solve(vectors[: len(start)], start)
