"""R&D stocks from R&D spending, and the terms through which they move productivity."""

import numpy as np

from repro.contract import Array
from repro.econometrics.production.algebra import Indices

# A firm's stock in its first year (note to Figure 1). A stock no larger counts as zero.
INITIAL_STOCK = 1e-6


def rd_stocks(firm: Indices, year: Indices, spending: Array, delta_r: float) -> Array:
    """Return R(t) = (1 - delta_r) R(t-1) + spending(t-1). Firms are counted from zero.

    In a year that a firm is not seen, its stock decays and it spends nothing.
    """
    stocks = np.empty(len(firm))
    # Each firm's stock at the start of the year after it was last seen, and that year.
    carried, carried_to = np.zeros(firm.max() + 1), np.full(firm.max() + 1, np.nan)
    by_year = np.argsort(year, kind="stable")
    for rows in np.split(by_year, np.flatnonzero(np.diff(year[by_year])) + 1):
        who, t = firm[rows], year[rows[0]]
        gap = t - carried_to[who]
        stocks[rows] = np.where(np.isnan(gap), INITIAL_STOCK, carried[who] * (1 - delta_r) ** gap)
        carried[who], carried_to[who] = (1 - delta_r) * stocks[rows] + spending[rows], t + 1
    return stocks


def rd_terms(r: Array, r_bar: Array | float) -> Array:
    """Return what nu1, nu2 and nu3 multiply: r = ln(1 + R) (footnote 24), r^2, r x its mean."""
    return np.array([r, r**2, r * r_bar])
