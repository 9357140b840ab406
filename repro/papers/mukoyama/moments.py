"""What the firms add up to at given prices, and the three conditions of Appendix D, step 6."""

from dataclasses import dataclass

import numpy as np

from repro.contract import Array
from repro.errors import NoSolution
from repro.papers.mukoyama.distribution import Population
from repro.papers.mukoyama.firm import (
    Prices,
    displacement_weight,
    innovation_cost,
    solve_firm,
)
from repro.papers.mukoyama.frictionless import active_products, entry
from repro.papers.mukoyama.grids import Grid
from repro.papers.mukoyama.household import consumption
from repro.papers.mukoyama.inputs import Inputs

FREE_ENTRY, MEAN_QUALITY, RESOURCES = "free entry", "mean quality is 1", "resource constraint"


@dataclass(frozen=True)
class Allocation:
    """The economy at some prices. It is an equilibrium if its residuals are zero."""

    firms: Population
    mu: float
    N: float
    w: float
    Y: float
    L: float
    R: float
    residuals: dict[str, float]


def allocate(
    p: Inputs, firm_grid: Grid, grid: Grid, prices: Prices, E: Array | None = None
) -> Allocation:
    """Solve the firm's problem on one grid, starting from E, and add up the firms on the other."""
    firms = Population(p, grid, prices, solve_firm(p, firm_grid, prices, E))
    mu = _creative_destruction(firms)
    N = active_products(p, mu)
    mean_quality = firms.fq.sum()
    fq = firms.fq / mean_quality

    output_index = N * firms.total(fq, grid.alpha[:, None] ** p.psi * firms.l ** (1 - p.psi))
    w = (1 - p.psi) * np.power(output_index, p.psi / (1 - p.psi))  # step 6(a)
    Omega = prices.K / w
    Y = Omega * (w / (1 - p.psi)) ** (1 / p.psi)
    L = Omega * N * firms.total(fq, firms.l)
    # E.2.2 prints a constant theta_I here; it is theta_I(q).
    research = innovation_cost(p, grid.q)[:, None, None] * firms.x**p.gamma
    R = N * firms.total(fq, research) + mu * entry(p).cost  # (7)

    # Without losses at the top, mean quality has a pole in G, across which its inverse is smooth.
    quality_gap = 1 - 1 / mean_quality if grid.lossless else np.log(mean_quality)
    residuals = {
        FREE_ENTRY: np.log(_value_of_entry(firms, fq, mu) / entry(p).value),
        MEAN_QUALITY: quality_gap,
        RESOURCES: np.log(Y / (consumption(p, w, L) + R)),
    }
    return Allocation(firms, mu, N, w, Y, L, R, residuals)


def _creative_destruction(firms: Population) -> float:
    """Return mu. Since u(q) is mu omega(q) over omega's mean, that mean needs no search."""
    mu = firms.prices.u_large
    if firms.p.chi1 > 0:
        mu *= float(displacement_weight(firms.p, firms.grid.q) @ firms.f.sum(axis=(1, 2)))
    if not 0 < mu < 1:
        raise NoSolution(
            f"No equilibrium found: the creative-destruction rate would be {mu:.3g}, and must be "
            "below 1. Raise the entry costs phi and theta_e, or lower chi1."
        )
    return mu


def _value_of_entry(firms: Population, fq: Array, mu: float) -> float:
    """Return V_E (E.2.2): the value of a firm with no workers, on an active or an inactive line."""
    grid, step = firms.grid, firms.entry_step
    new_firm = np.broadcast_to(firms.policy.E[:, :, 0].mean(axis=1), grid.q.shape)
    z0 = (step.value * new_firm[step.node]).sum(axis=1)
    on_active = fq.sum(axis=(1, 2)) @ (z0 * firms.u / mu)
    on_inactive = (grid.h * grid.q) @ z0  # step 6(d) omits q from this integral
    N = active_products(firms.p, mu)
    return firms.prices.K * (N * on_active + (1 - N) * on_inactive)
