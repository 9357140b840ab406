"""One balanced growth path, as labelled numbers."""

from dataclasses import replace

from repro.contract import Solution
from repro.papers.cavenaile.equilibrium import equilibrium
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
    return Solution(
        quantities, e.residuals, warnings=edge_warnings(p, quantities["edge_mass"], when)
    )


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
