"""One equilibrium as named quantities, in the units of the printed tables."""

import functools
import itertools
from collections.abc import Callable

from repro.contract import Quantities, Solution
from repro.errors import Undefined
from repro.papers.shah import cross_section, finance
from repro.papers.shah.arrays import arrays
from repro.papers.shah.equilibrium import CONDITIONS, TOLERANCE, equilibrium
from repro.papers.shah.industry import Industry
from repro.papers.shah.inputs import Inputs
from repro.papers.shah.quintiles import QUINTILES

Lazy = dict[str, float | Callable[[], float]]
IDLE_TARGET = "The target_ inputs change nothing while tau_r_extra is 0."


@functools.lru_cache(maxsize=10)
def solve(p: Inputs) -> Solution:
    """Return the stationary equilibrium."""
    industry, residuals = equilibrium(p)
    return Solution(
        quantities(industry),
        residuals,
        warnings=(
            *_target_warnings(p),
            *_smoothing_warnings(p, industry),
            *_clearing_warnings(residuals),
        ),
        arrays=functools.partial(arrays, industry),
    )


def quantities(industry: Industry) -> Quantities:
    """Return the quantities of an industry, whether or not its prices clear the markets."""
    return Quantities(
        _aggregates(industry) | _entry(industry) | _finances(industry) | _joint(industry)
    )


def _aggregates(industry: Industry) -> Lazy:
    tech, sums = industry.tech, industry.sums
    firms, Y, K, R, z = sums.producers
    N = tech.p.gamma * Y / tech.w
    return {
        "wage": tech.w,
        "spillover_stock": tech.Rbar,
        "rd_stock": R,
        "firm_mass": firms,
        "output": Y,
        "capital": K,
        "consumption": industry.consumption,
        "labor": N,
        "mean_productivity": z / firms,
        "rd_spending": sums.rd_spending,
        "capital_output": K / Y,
        "labor_share": 100 * tech.w * N / Y,
        "hours": 100 * N,
        "zero_rd_share": lambda: cross_section.rd_shares(industry)[0],
    }


def _entry(industry: Industry) -> Lazy:
    """Employment is in proportion to output. Incumbents are all producers past their first year."""
    everyone, new = industry.sums.producers, industry.sums.entrants

    def relative_size() -> float:
        _require_incumbents(industry)
        incumbent = (everyone.output - new.output) / (everyone.firms - new.firms)
        return 100 * new.output / new.firms / incumbent

    return {
        "entrants": new.firms,
        "entry_rate": 100 * new.firms / everyone.firms,
        "entrant_relative_size": relative_size,
        "entrant_employment_share": 100 * new.output / everyone.output,
    }


def _finances(industry: Industry) -> Lazy:
    p, K = industry.tech.p, industry.sums.producers.capital
    savings = functools.cache(lambda: finance.minimum_savings(industry))

    def share(kind: int) -> float:
        _require_incumbents(industry)
        return cross_section.type_shares(industry, savings())[kind]

    return {
        "debt_capital": lambda: finance.debt(industry, savings(), p.debt_measure) / K,
        "subsidy_outlay": industry.sums.subsidy_outlay,
        "taxed_payouts": lambda: finance.taxed_payouts(
            finance.payouts(industry, savings()), p.tax_base
        ),
        **{f"share_{n}": functools.partial(share, i) for i, n in enumerate(cross_section.TYPES)},
    }


def _joint(industry: Industry) -> Lazy:
    shares = functools.cache(lambda: cross_section.joint_distribution(industry))

    def cell(r: int, k: int) -> float:
        return shares()[r, k]

    cells = itertools.product(range(1 + QUINTILES), range(QUINTILES))
    return {f"joint_k{k + 1}_r{r}": functools.partial(cell, r, k) for r, k in cells}


def _require_incumbents(industry: Industry) -> None:
    if industry.sums.producers.firms <= (1 + TOLERANCE) * industry.sums.entrants.firms:
        raise Undefined("No firm goes on after its first year.")


def _target_warnings(p: Inputs) -> tuple[str, ...]:
    """Say so if a targeted subsidy, or its target, changes nothing."""
    if p.tau_r_extra and not p.is_targeted(p.eps_r).any():
        values = ", ".join(f"{each:.4g}" for each in p.eps_r)
        return (
            "No firm qualifies for tau_r_extra: none of the research productivities "
            f"({values}) lies between target_eps_r_min and target_eps_r_max.",
        )
    aimed = p.target_eps_r_min or {p.target_eps_r_max, p.target_spending_cap} != {None}
    return (IDLE_TARGET,) if aimed and not p.tau_r_extra else ()


def _smoothing_warnings(p: Inputs, industry: Industry) -> tuple[str, ...]:
    used = industry.tech.p.rd_smoothing
    if used == p.rd_smoothing:
        return ()
    return (
        "No prices were found that clear the markets exactly, as happens where a class of firms "
        f"turns its R&D on or off at one price. This equilibrium has rd_smoothing = {used:g}: "
        f"what R&D pays takes a shock of up to {100 * used:g}% of its price.",
    )


def _clearing_warnings(residuals: dict[str, float]) -> tuple[str, ...]:
    gap = max(abs(residuals[condition]) for condition in CONDITIONS)
    if gap <= 5 * TOLERANCE:
        return ()
    return (
        f"Markets clear only to {gap:.0e}, since firms' choices jump near these prices. Output "
        f"may be off by about {100 * gap:.3f}%.",
    )
