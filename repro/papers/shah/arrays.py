"""An equilibrium's grids, values, policies and distribution, with named dimensions."""

import numpy as np

from repro.contract import Variable
from repro.numerics.guards import require_solved
from repro.papers.shah import finance
from repro.papers.shah.equilibrium import TOLERANCE
from repro.papers.shah.firm import solve_everywhere
from repro.papers.shah.grids import at_position
from repro.papers.shah.industry import Industry
from repro.papers.shah.inputs import Inputs

_STATE = ("money", "eps_o", "rd", "eps_r")


def arrays(industry: Industry) -> dict[str, Variable]:
    """Describe firms that have just produced. The policies are those of a firm that goes on."""
    tech, grids, p = industry.tech, industry.grids, industry.tech.p
    # The equilibrium kept no values, and skipped the states that no firm reaches.
    firms, change = solve_everywhere(industry.problem, TOLERANCE / 4)
    require_solved({"value of a firm": change}, 100 * TOLERANCE)
    choices, o = firms.choices, np.arange(p.n_eps_o)[:, None, None]
    cash = grids.m[:, None, None, None] - tech.rd_price.loan * grids.R0[:, None]
    n, R = at_position(grids.n, choices["n_at"]), at_position(grids.R, choices["R_at"])
    K = np.minimum(tech.K_star(R.swapaxes(1, 3)).swapaxes(1, 3), n / tech.down_payment)
    savings = finance.at_stock(finance.minimum_savings(industry), choices["R_at"], o)
    kept = savings.clip(tech.down_payment * K, n)
    by_state = {
        "value": (
            cash + firms.J["level"],
            "Value of a firm before tax, in goods, before it may die",
        ),
        "distribution": (industry.masses.cash.clip(0), "Mass of firms; it sums to firm_mass"),
        "survival": (choices["survival"], "Probability that it escapes death and pays to go on"),
        "next_capital": (K, "Capital chosen for next year"),
        "next_rd": (R, "R&D stock chosen for next year"),
        "next_debt": (
            tech.debt(tech.plans(kept, K, R)),
            "Debt due next year; savings are negative",
        ),
        "dividend": (n - kept, "Net worth beyond its minimum savings, which it pays out"),
    }
    axes = {
        "money": (grids.m, _money(p)),
        "eps_o": (tech.shocks.eps_o, "Shock to log output productivity"),
        "rd": (grids.R, "R&D stock"),
        "eps_r": (tech.shocks.eps_r, "Research productivity"),
    }
    return {name: Variable((name,), *each) for name, each in axes.items()} | {
        name: Variable(_STATE, *each) for name, each in by_state.items()
    }


def _money(p: Inputs) -> str:
    credit = ", plus what the firm can borrow on the R&D that it has" if p.theta_r else ""
    return (
        f"Cash on hand had no dividend ever been paid{credit}. Firms with less than the first "
        "node, or more than the last, are counted there"
    )
