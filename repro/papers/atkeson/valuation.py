"""Tobin's q along a transition: the model's, and the one that the tables print."""

import math

import numpy as np

from repro.contract import Array
from repro.papers.atkeson.equilibrium import GrowthPath
from repro.papers.atkeson.path import Deviations, Path

SUMMED_YEARS = 1500


def exact_q(s: GrowthPath, d: Deviations) -> Array:
    """Return the value of products and of capital, over capital, (72)."""
    products = s.v / s.ky_subsidised * np.exp(d.V + d.Y - d.K)
    return products + s.policy.capital_cost * np.exp(d.log_return)


def published_q(s: GrowthPath, path: Path, periods: Array) -> Array:
    """Return q as Tables 4, 12, 19 and 32 have it, which is inferred from their numbers.

    Capital is valued as a sum of dividends, with three departures from the model: each period's
    spot rate is compounded from date 0, the deviation of growth stays in units of a period, and
    the current dividend is left out.
    """
    m, policy, D = s.m, s.policy, s.m.technology.D
    n = np.arange(round(SUMMED_YEARS / D) + 1.0)
    d = path.at(n)
    ky = s.ky_subsidised * np.exp(d.K - d.Y)
    investment = ky[:-1] * (np.exp(D * s.g_y + np.diff(d.K)) - math.exp(-D * m.delta_k)) / D
    dividend = (1 - policy.tau_corp) * m.alpha / policy.mu - policy.capital_cost * investment
    weight = np.exp((D * (s.g_y + np.diff(d.Y)) - d.log_return[1:]) * n[:-1])
    from_here_on = np.cumsum((weight * dividend)[::-1])[::-1]
    t = periods.astype(int)
    return (s.v * np.exp(d.V[t]) + D * from_here_on[t + 1] / weight[t]) / ky[t]
