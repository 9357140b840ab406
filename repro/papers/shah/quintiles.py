"""The joint distribution of capital and R&D in Figures 2 and 4, for the model and for data."""

import numpy as np

from repro.contract import Array, Heatmap

QUINTILES = 5


def joint_shares(capital: Array, rd: Array, mass: Array) -> Array:
    """Return % of firms by R&D class (none, then quintiles of the rest) and capital quintile."""
    some = rd > 0
    by_rd = np.zeros((rd.size, 1 + QUINTILES))
    by_rd[~some, 0] = 1
    by_rd[some, 1:] = _quintile_shares(rd[some], mass[some])
    return 100 * (by_rd.T * mass) @ _quintile_shares(capital, mass) / mass.sum()


def heatmap(title: str, shares: Array) -> Heatmap:
    """Label the result of `joint_shares` as the paper does."""
    return Heatmap(
        title,
        x_label="Capital quintile",
        y_label="R&D quintile (0 = no R&D)",
        x=[str(quintile) for quintile in range(1, 1 + QUINTILES)],
        y=[str(quintile) for quintile in range(1 + QUINTILES)],
        values=shares,
        value_label="% of firms",
        decimals=1,
    )


def _quintile_shares(values: Array, mass: Array) -> Array:
    """Return the part of each firm in each quintile. Tied firms are split pro rata."""
    _, group = np.unique(values, return_inverse=True)
    tied = np.bincount(group, mass)[:, None]
    upper = np.cumsum(tied)[:, None]
    edges = np.linspace(0, mass.sum(), 1 + QUINTILES)
    overlap = np.diff(np.clip(edges, upper - tied, upper))
    return np.divide(overlap, tied, out=np.zeros_like(overlap), where=tied > 0)[group]
