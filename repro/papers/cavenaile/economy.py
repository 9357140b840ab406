"""One balanced growth path, as labelled numbers."""

from dataclasses import replace
from functools import partial

import numpy as np

from repro.contract import Solution, Variable
from repro.papers.cavenaile.equilibrium import Equilibrium, equilibrium
from repro.papers.cavenaile.inputs import Inputs
from repro.papers.cavenaile.moments import moments


def solve(p: Inputs) -> Solution:
    """Return the balanced growth path, with a note on the mass at the largest gap."""
    result = describe(p)
    return replace(result, notes=(edge_note(p, result.quantity("edge_mass")),))


def describe(p: Inputs, when: str = "") -> Solution:
    """Return the balanced growth path. `when` tells it from the other side of an experiment."""
    e = equilibrium(p)
    quantities = moments(e)
    warnings = edge_warnings(p, quantities["edge_mass"], when)
    return Solution(quantities, e.residuals, warnings=warnings, arrays=partial(_arrays, e))


def edge_note(p: Inputs, edge_mass: float) -> str:
    return f"Mass at the largest gap, {p.name}: {edge_mass:.3g}."


def edge_warnings(p: Inputs, edge_mass: float, when: str = "") -> tuple[str, ...]:
    """Warn if the gap bound matters more than B.1 allows, to the three digits that are shown."""
    if float(f"{edge_mass:.3g}") <= p.edge_mass_max:
        return ()
    return (
        f"In {p.name}{when}, the mass at the largest gap is {edge_mass:.3g}, above edge_mass_max = "
        f"{p.edge_mass_max:g}, so the results depend on n_max = {p.n_max}. Compare a larger one.",
    )


def _arrays(e: Equilibrium) -> dict[str, Variable]:
    """Return the Home side of every state. The Foreign side is its transpose."""
    steps, market, mirror = np.arange(e.p.n_max + 1), e.market, e.states.mirror
    exports = market.imports[mirror]
    by_state = {
        "value": (e.v, "Value of the Home leader (over a year's GDP)"),
        "distribution": (e.phi, "Share of industries"),
        "innovation": (e.policy.z, "Innovations by the Home leader (a year)"),
        "entry": (e.policy.x, "Innovations by Home entrants (a year)"),
        "profit": (
            e.game.states.profit,
            "Home leader's profit in both markets, before R&D (over GDP)",
        ),
        "markup": (market.home.markup, "Home leader's price over marginal cost, at home"),
        "market_share": (market.home.share, "Home leader's share of sales at home"),
        "exports": (exports, "Whether the Home leader exports (1 or 0)"),
        "export_markup": (
            np.where(exports, market.foreign.markup[mirror], np.nan),
            "Home leader's price over marginal cost abroad, where it exports",
        ),
        "export_share": (market.foreign.share[mirror], "Home leader's share of sales abroad"),
    }
    both, shape = ("home_lead", "foreign_lead"), (steps.size, steps.size)
    return {
        "home_lead": Variable(both[:1], steps, "Home leader's lead over the fringe (steps)"),
        "foreign_lead": Variable(both[1:], steps, "Foreign leader's lead over the fringe (steps)"),
        **{
            name: Variable(both, np.array(values, float).reshape(shape), meaning)
            for name, (values, meaning) in by_state.items()
        },
    }
