"""Establishments by size and by age, and their exit rates: Tables 3 to 6."""

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.errors import Undefined
from repro.papers.mukoyama.distribution import Population
from repro.papers.mukoyama.firm import solve_firm
from repro.papers.mukoyama.grids import fine_grid, scale_free_grid

SIZES: Mapping[str, tuple[float, float]] = {
    "size_0_4": (0, 5),
    "size_5_9": (5, 10),
    "size_10_19": (10, 20),
    "size_20_49": (20, 50),
    "size_50_99": (50, 100),
    "size_100_249": (100, 250),
    "size_250_499": (250, 500),
    "size_500_999": (500, 1000),
    "size_1000_plus": (1000, math.inf),
}
_OLDEST = 26
AGES: Mapping[str, tuple[float, float]] = {
    **{f"age_{age}": (age, age + 1) for age in range(6)},
    **{f"age_{age}_{age + 4}": (age, age + 5) for age in range(6, _OLDEST, 5)},
    "age_26_plus": (_OLDEST, math.inf),
}
_FINE_Q_MAX = 1e6


class Census(NamedTuple):
    """Groups of firms: the size or age of each group, its mass, and its exits in a year."""

    trait: Array
    mass: Array
    exits: Array

    def share(self, low: float, high: float) -> float:
        return float(self.mass[(low <= self.trait) & (self.trait < high)].sum())

    def exit_rate(self, low: float, high: float) -> float:
        if not self.share(low, high) > 0:
            raise Undefined("No establishment falls in this class, so it has no exit rate.")
        return self._replace(mass=self.exits).share(low, high) / self.share(low, high)


def by_size(firms: Population) -> Census:
    """Count firms by their workers, scaled so that the mean firm has `mean_size` of them."""
    firms = with_quality_grid(firms)
    mean_l = firms.total(firms.fq, firms.l) / firms.fq.sum()
    workers = firms.p.mean_size * firms.grid.q[:, None, None] * firms.l / mean_l
    mass = firms.after_shock(firms.f)
    return Census(workers, mass, mass * (1 - firms.survival[:, None, None]))


def by_age(firms: Population) -> Census:
    """Follow the entrants, whose age is 0. The last group holds all who are older."""
    survivors = firms.incumbents("firms")
    cohorts = [firms.entrants(firms.f, "firms")]
    while len(cohorts) < _OLDEST:
        cohorts.append(survivors.carry(cohorts[-1]))
    by_quality = np.sum([*cohorts, firms.f - sum(cohorts)], axis=(2, 3))
    return Census(
        np.arange(_OLDEST + 1.0), by_quality.sum(axis=1), by_quality @ (1 - firms.survival)
    )


def with_quality_grid(firms: Population) -> Population:
    """Lay a fine quality grid under the prices of an economy that was solved without one."""
    p, prices = firms.p, firms.prices
    if firms.grid.q.size > 1:
        return firms
    grid = fine_grid(p, _FINE_Q_MAX, p.n_q_exact)
    return Population(p, grid, prices, solve_firm(p, scale_free_grid(p), prices))
