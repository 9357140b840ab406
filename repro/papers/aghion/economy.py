"""One steady state, as labelled numbers and arrays."""

from functools import partial

import numpy as np

from repro.contract import Solution, Variable
from repro.papers.aghion.equilibrium import SteadyState, steady_state
from repro.papers.aghion.inputs import Inputs
from repro.papers.aghion.lines import Prices
from repro.papers.aghion.moments import moments


def solve(p: Inputs) -> Solution:
    """Return the steady state at psi_o, which is the one before any fall in overhead costs."""
    s = steady_state(p)
    return Solution(moments(p, s), s.residuals, arrays=partial(_arrays, p, s))


def _arrays(p: Inputs, s: SteadyState) -> dict[str, Variable]:
    """Return the steady state by the type of a line's leader and of its runner-up."""
    prices, both = Prices.of(p), ("leader", "runner_up")
    markup, sales, profit = (
        np.reshape(each, (2, 2)) for each in (prices.markup, prices.sales, prices.profit)
    )
    led, firms = np.array([s.S, 1 - s.S]), p.n_firms * np.array([p.phi, 1 - p.phi])
    lines, lines_per_firm = np.outer(led, led), led / firms
    mean_sales = np.sum(lines * sales)
    dividend = profit / mean_sales - p.psi_o * lines_per_firm[:, None]
    return {
        "leader": Variable(("leader",), ["high", "low"], "Type of the firm that leads a line"),
        "runner_up": Variable(("runner_up",), ["high", "low"], "Type of its nearest rival"),
        "value": Variable(
            both,
            dividend / (1 - s.discount * (1 - s.z)),
            "Value of one more line, net of the overhead that it adds (over a year's output)",
        ),
        "distribution": Variable(both, lines, "Share of product lines"),
        "markup": Variable(both, markup, "Price over marginal cost"),
        "sales": Variable(both, sales / mean_sales, "Sales of a line, over the mean of all lines"),
        "firms": Variable(("leader",), firms, "Mass of firms"),
        "lines_per_firm": Variable(("leader",), lines_per_firm, "Lines that a firm leads"),
        "innovation": Variable(("leader",), s.z * lines_per_firm, "Lines that a firm wins a year"),
    }
