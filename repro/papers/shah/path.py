"""The economy under a given path of prices: firms plan backwards, and then move forwards.

Year t is the stationary problem with the bond price q_t = beta w_t / w_(t+1) of Section 3.1 in
place of beta, and with next year's wage, aggregate R&D and values. A guess at prices is an array
whose row t holds ln w_t and Rbar_(t+1). Past its last row the new steady state holds.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.errors import Undefined
from repro.numerics.guards import MEMORY_LIMIT
from repro.papers.shah.bellman import step_back
from repro.papers.shah.entry import Entrants, add_entrants, enter
from repro.papers.shah.flows import Rules, step_forward
from repro.papers.shah.grids import Nodes
from repro.papers.shah.industry import Industry, least_width
from repro.papers.shah.moments import Totals, moments, supply
from repro.papers.shah.problem import Problem, set_up
from repro.papers.shah.reach import ChoiceStore, needed_width, occupied_width
from repro.papers.shah.surprise import Surprise
from repro.papers.shah.technology import Technology
from repro.papers.shah.values import Firms, blank_firms

LOG_W, NEXT_RBAR = 0, 1
SPARE_NODES = 2
"""Nodes of R beyond the steady state's needs, since firms aim higher in some years."""


class Path(NamedTuple):
    """Prices and sums by year. Firms produce and decide in the same year."""

    w: Array
    q: Array
    Rbar: Array
    producers: Totals
    supply: Array
    uses: Array
    rd_spending: Array
    subsidy_outlay: Array
    residuals: Array
    """By year: S C / w - 1, and the aggregate R&D that firms plan less that which they expect."""

    @property
    def consumption(self) -> Array:
        return self.supply - self.uses

    @property
    def error(self) -> float:
        return float(np.abs(self.residuals).max())


class _Planned(NamedTuple):
    tech: Technology
    problem: Problem
    entrants: Entrants


class Journey:
    """All that stays the same from one guess at prices to the next."""

    def __init__(self, old: Industry, end: Technology, problem: Problem, firms: Firms, T: int):
        """`firms` solve `problem`, the new steady state's, at every state of the path's grid."""
        self._surprise, self._last_firms = Surprise(old), firms
        self._last = _Planned(end, problem, enter(end, problem.grids, firms.J["level"]))
        self.at_rest = np.broadcast_to([np.log(end.w), end.Rbar], (T, 2))
        least = least_width(replace(end, Rbar_now=max(end.Rbar, old.tech.Rbar)), problem)
        _, cash = self._surprise.first_year(end, problem.grids)
        least = np.maximum(least, occupied_width(cash)) + 1
        self._set_width(needed_width(problem, firms.targets, least, SPARE_NODES))

    def allows(self, prices: Array) -> bool:
        """Say whether firms' demands are finite: bonds must not cost so much that debt is free."""
        p, q = self._last.tech.p, self._series(prices)[1].max()
        return bool(q * (1 - p.delta_k) < 1 and q * p.theta_r < p.lowest_rd_price)

    def at(self, prices: Array) -> Path:
        """Return the sums of every year, and how far its markets are from clearing."""
        p, (w, q, Rbar) = self._last.tech.p, (x[: len(prices)] for x in self._series(prices))
        years = ((now, supply(year.tech, now), year.sums) for now, year in self.years(prices))
        producers, goods, sums = zip(*years, strict=True)
        uses = np.array([each.uses for each in sums])
        planned = np.array([each.producers.spillover_stock(p) for each in sums])
        labor_gap = p.labor_disutility * (np.array(goods) - uses) / w - 1  # C may be negative
        return Path(
            w,
            q,
            Rbar,
            Totals(*np.array(producers).T),
            np.array(goods),
            uses,
            np.array([each.rd_spending for each in sums]),
            np.array([each.subsidy_outlay for each in sums]),
            np.column_stack([labor_gap, planned - prices[:, NEXT_RBAR]]),
        )

    def years(self, prices: Array) -> Iterator[tuple[Totals, Industry]]:
        """Yield each year's producers, and the plans of that year. Use one before the next."""
        before_year_0, *techs = self._technologies(prices)
        producers, cash = self._surprise.first_year(before_year_0, self._last.problem.grids)
        planned = self._plan(techs, occupied_width(cash))
        for t in range(len(prices)):
            if t < len(planned):
                (tech, problem, entrants), choices = planned[t], self._store.load(t)
            else:
                (tech, problem, entrants), choices = self._last, self._last_firms.choices
            rules = Rules(problem, choices, self._firms.width)
            masses, cash = step_forward(rules, cash)
            sums = moments(tech, rules, masses, entrants)
            yield producers, Industry(tech, rules, entrants, masses, sums, {})
            producers, cash = sums.producers, add_entrants(cash, tech, entrants)

    def _plan(self, techs: list[Technology], occupied: Nodes) -> list[_Planned]:
        """Solve back to year 0 from the last year that is not as the steady state."""
        grids, J_next, planned = self._last.problem.grids, self._last_firms.J, []
        while techs and techs[-1].prices == self._last.tech.prices:
            techs.pop()
        needed = width = self._firms.width
        for t, tech in reversed(list(enumerate(techs))):
            problem, firms = set_up(tech, grids), self._firms._replace(J=self._values[t % 2])
            planned.append(_Planned(tech, problem, enter(tech, grids, J_next["level"])))
            step_back(problem, J_next, firms)
            self._store.save(t)
            least = np.maximum(np.maximum(needed, occupied), least_width(tech, problem))
            J_next, needed = firms.J, needed_width(problem, firms.targets, least)
        if (needed > width).any():  # some firm would leave the states that were solved for
            self._set_width(np.where(needed > width, needed + SPARE_NODES, width))
            return self._plan(techs, occupied)
        return planned[::-1]

    def _set_width(self, width: Nodes) -> None:
        problem, T = self._last.problem, len(self.at_rest)
        self._firms = blank_firms(problem)
        self._firms.width[:] = needed_width(problem, self._last_firms.targets, width)
        self._values = self._firms.J, np.zeros_like(self._firms.J)
        a_year = ChoiceStore.bytes_a_year(self._firms) + problem.K.nbytes + problem.profit.nbytes
        if (needed := T * a_year) > MEMORY_LIMIT:
            raise Undefined(
                f"No transition is given: on this grid, {T} years would need about "
                f"{needed / 1e9:.3g} GB of memory, and the limit is {MEMORY_LIMIT / 1e9:g} GB. "
                "Choose a shorter horizon or a coarser grid."
            )
        self._store = ChoiceStore(self._firms, T)

    def _series(self, prices: Array) -> tuple[Array, Array, Array]:
        """Return w, q and Rbar from year 0 to T."""
        end = self._last.tech
        w = end.w * np.exp(np.append(prices[:, LOG_W] - self.at_rest[:, LOG_W], 0))
        q = end.p.beta * np.append(w[:-1] / w[1:], 1)
        return w, q, np.append(self._surprise.Rbar, prices[:, NEXT_RBAR].clip(0))

    def _technologies(self, prices: Array) -> list[Technology]:
        """Return what firms take as given in years -1 to T - 1. Each plans for the year after."""
        end, (w, q, Rbar) = self._last.tech, (x.tolist() for x in self._series(prices))
        dated = zip(w, Rbar, [end.q, *q[:-1]], q, [Rbar[0], *Rbar[:-1]], strict=True)
        return [Technology(end.p, end.shocks, *each) for each in dated]
