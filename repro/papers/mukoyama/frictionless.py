"""The closed forms of the quality ladder: entry, and the economy of Appendix B with no tax."""

import math
from typing import NamedTuple

import numpy as np

from repro.errors import Undefined
from repro.numerics.roots import bracketed_root
from repro.papers.mukoyama.firm import Prices
from repro.papers.mukoyama.household import consumption
from repro.papers.mukoyama.inputs import Inputs

_MU_TRIED = np.geomspace(1e-7, 0.99, 60)
_LARGEST_TAIL_INDEX = 256.0


class Entry(NamedTuple):
    x: float
    """A potential entrant's probability of success."""
    value: float
    """The value of success at which free entry holds, equation (8)."""
    cost: float
    """The resources used per success, whatever the subsidy: equation (7)."""


def entry(p: Inputs) -> Entry:
    """Return the entrants' choice (E.4), which depends on no price."""
    # The paper has no cap, but Table 9 shows it binding. Its formula for the value of entry,
    # gamma theta_e x^(gamma-1)/beta, holds only below the cap; zero profit holds everywhere.
    private_cost = (1 - p.subsidy) * np.float64(p.theta_e)
    x = np.minimum(1.0, p.phi / (private_cost * (p.gamma - 1))) ** (1 / p.gamma)
    value = (p.phi + private_cost * x**p.gamma) / (p.beta * x)
    return Entry(x, value, (p.phi + p.theta_e * x**p.gamma) / x)


def active_products(p: Inputs, mu: float) -> float:
    """Return N, equation (10) of the main text."""
    return mu * (1 - p.delta) / (p.delta + mu * (1 - p.delta))


def quality_growth(p: Inputs, mu: float, x: float) -> float:
    """Return G = 1 + g_q by the accounting of B.3."""
    # B.1 and B.3 misprint the step before this: its last term has (1-N)/N times qbar_h/qbar_f.
    on_active = (1 + p.lambda_i * x) * (1 - mu) + (1 + p.lambda_e) * mu
    return (1 - p.delta) * on_active + p.delta * (1 + p.lambda_e) * p.h_max / 2


def frictionless_prices(p: Inputs) -> Prices:
    """Solve B.1, which ignores the tax, persistence, size and grids: one equation in mu.

    It starts the search for every equilibrium, so where it has no root the nearest miss serves.
    """
    gaps = np.array([given_mu(p, mu)[0] for mu in _MU_TRIED])
    crossings = np.flatnonzero((gaps[:-1] < 0) & (gaps[1:] >= 0))
    if crossings.size:
        low, high = _MU_TRIED[crossings[0] : crossings[0] + 2]
        return given_mu(p, bracketed_root(lambda mu: given_mu(p, mu)[0], low, high))[1]
    return given_mu(p, _MU_TRIED[np.abs(gaps).argmin()])[1]


def given_mu(p: Inputs, mu: float) -> tuple[float, Prices]:
    """Return output's excess over its uses, and the prices, when free entry holds at mu."""
    entrant, N = entry(p), np.float64(active_products(p, mu))
    v = entrant.value / ((1 + p.lambda_e) * (N + (1 - N) * p.h_max / 2))  # (A + B)/G
    private_cost = (1 - p.subsidy) * p.theta_i
    gain = p.beta * (1 - mu) * p.lambda_i * v
    x = min(1.0, gain / (p.gamma * private_cost)) ** (1 / (p.gamma - 1))  # (6)
    G = quality_growth(p, mu, x)
    continuation = p.beta * (1 - mu) * (1 + p.lambda_i * x) * v
    profit = v * G / (1 - p.delta) + private_cost * x**p.gamma - continuation  # (5)
    w = (1 - p.psi) * N ** (p.psi / (1 - p.psi))  # (3)
    Y = N * profit / p.psi
    R = N * p.theta_i * x**p.gamma + mu * entrant.cost  # (7)
    C = consumption(p, w, L=(1 - p.psi) * Y / w)
    return math.log(Y / (C + R)), Prices(mu, G, K=profit * (1 - p.psi) / p.psi)


def tail_index(p: Inputs, u: float, x: float, G: float) -> float:
    """Return the Pareto index of quality, the root of the last equation of B.2."""
    chances = (1 - p.delta) * np.array([(1 - u) * x, u, (1 - u) * (1 - x)])
    steps = np.array([1 + p.lambda_i, 1 + p.lambda_e, 1]) / G

    def inflow_less_outflow(kappa: float) -> float:
        return float(chances @ steps**kappa) - 1

    above = 2.0
    while inflow_less_outflow(above) < 0:
        above *= 2
        if above > _LARGEST_TAIL_INDEX:
            raise Undefined("No innovation outruns mean quality by enough to give a Pareto tail.")
    return bracketed_root(inflow_less_outflow, 0.0, above)
