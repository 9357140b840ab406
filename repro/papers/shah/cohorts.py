"""One year's entrants as they age, Sections 5.2 and 6. The whole mass moves; nothing is drawn."""

import functools
import itertools
from collections.abc import Iterator

import numpy as np

from repro.contract import Array
from repro.papers.shah import finance
from repro.papers.shah.entry import add_entrants
from repro.papers.shah.equilibrium import equilibrium
from repro.papers.shah.flows import step_forward
from repro.papers.shah.industry import Industry
from repro.papers.shah.inputs import Inputs
from repro.papers.shah.technology import Plans

AGES = np.arange(1, 61, dtype=float)
"""A firm is of age 1 when it first produces."""
TOTALS = ("firms", "output", "capital", "rd_stock", "productivity", "debt")


@functools.lru_cache(maxsize=16)
def cohort(p: Inputs) -> dict[str, Array]:
    """Return each of a cohort's `TOTALS` by [age, o, r], the shocks under which it produces."""
    years = np.array(list(itertools.islice(life(equilibrium(p).industry), AGES.size)))
    return dict(zip(TOTALS, years.swapaxes(0, 1), strict=True))


def life(industry: Industry) -> Iterator[Array]:
    """Yield a cohort's sums by [total, o, r] at every age, without end."""
    tech, problem, entrants = industry.tech, industry.problem, industry.entrants
    old_debt, new_debt = finance.borrowing(industry, finance.minimum_savings(industry))
    new = _per_firm(industry, entrants.plans, new_debt)
    yield _after_shocks(industry, np.einsum("xcro,cro->xor", new, entrants.mass))

    by_node = _per_firm(industry, problem.plans, old_debt)
    old = np.ascontiguousarray(by_node.transpose(1, 3, 0, 2))  # [n, o, total, R']
    cash = add_entrants(np.zeros(problem.shape), tech, entrants)
    while True:
        passed, cash = step_forward(industry.rules, cash)
        yield _after_shocks(industry, (old @ passed.plans).sum(axis=0).swapaxes(0, 1))


def _per_firm(industry: Industry, plans: Plans, B: Array) -> Array:
    """Return what each plan adds to the `TOTALS`, at eps_o = 0."""
    tech = industry.tech
    output = plans.profit / (1 - tech.p.gamma)
    each = (1.0, output, plans.K, plans.R, np.exp(tech.f(plans.R)), np.maximum(B, 0))
    return np.array(np.broadcast_arrays(*each))


def _after_shocks(industry: Industry, sums: Array) -> Array:
    """Move sums by [total, o, r] from the shocks at which firms plan to those a year later."""
    tech, shocks = industry.tech, industry.tech.shocks
    moved = shocks.P_o.T @ sums @ shocks.P_r
    moved[TOTALS.index("output")] *= tech.luck[:, None]
    moved[TOTALS.index("productivity")] *= np.exp(shocks.eps_o)[:, None]
    return moved
