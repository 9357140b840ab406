"""Figure D.1, and the liberalisation by technology gap and over time."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from repro.contract import Array, Chart, Heatmap, Panel, Series, Solvers
from repro.errors import BadInput
from repro.papers.cavenaile.equilibrium import Equilibrium, equilibrium
from repro.papers.cavenaile.experiments import initial_trade_cost
from repro.papers.cavenaile.moments import relative_tfp

_GAP = "Lead of the Home over the Foreign leader, $n$"
_YEARS_SHOWN = 200


def misallocation(run: Solvers) -> Chart:
    """Return Figure D.1, whose two surfaces in each panel are drawn here as two rows."""
    panels = [
        _surface(e, f"{title}, {label}", values, unit)
        for label, e in _trade_costs(run).items()
        for title, values, unit in (
            ("TFP", relative_tfp(e), "TFP, market over planner"),
            ("Labour", e.market.labor / e.mean(e.market.labor), "Labour, market over planner"),
        )
    ]
    return Chart(panels, warnings=_warnings(run))


def gaps(run: Solvers) -> Chart:
    """Return markups, R&D and the distribution against the gap between the leaders."""
    sides = _trade_costs(run)

    def panel(title: str, unit: str, of: Callable[[Equilibrium], Array], log: bool) -> Panel:
        lines = [Series(label, _leads(e), of(e)) for label, e in sides.items()]
        return Panel(title, _GAP, unit, lines, log_y=log)

    def markup(e: Equilibrium) -> Array:
        return 100 * (_mean_by_lead(e, e.market.home.markup) - 1)

    panels = [
        panel("Home leader's markup at home", "% over cost", markup, True),
        panel(
            "Home leader's innovation",
            "Steps a year",
            lambda e: _mean_by_lead(e, e.policy.z),
            False,
        ),
        panel("Home entry", "Entries a year", lambda e: _mean_by_lead(e, e.policy.x), False),
        panel("Industries", "% of all", lambda e: 100 * _sum_by_lead(e, e.phi), True),
    ]
    note = (
        "Means over the industries with each lead, on the two balanced growth paths. "
        "Leaders stop R&D at the largest gap."
    )
    return Chart(panels, note=note, warnings=_warnings(run))


def liberalization(run: Solvers) -> Chart:
    """Return the paths after the fall in trade costs, between the two balanced growth paths."""
    comparison = run.experiment("trade_liberalization")
    old, new = _trade_costs(run).values()
    solved = comparison.transition
    if solved.paths is None:
        raise BadInput(" ".join(solved.notes))
    paths = solved.paths()
    shown = paths["year"] <= _YEARS_SHOWN
    years = paths["year"][shown]

    def panel(name: str, title: str, unit: str) -> Panel:
        lines = [Series("Transition", years, paths[name][shown])]
        if name not in comparison.before.quantities:
            return Panel(title, "Years", unit, lines, reference=0)
        ends = years[[0, -1]]
        lines += [
            Series("Initial path", ends, [comparison.before.quantity(name)] * 2, "dotted"),
            Series("Final path", ends, [comparison.after.quantity(name)] * 2, "dashed"),
        ]
        return Panel(title, "Years", unit, lines)

    panels = [
        panel("growth", "Growth of output", "% a year"),
        panel("aggregate_markup", "Aggregate markup", "% over cost"),
        panel("trade_share", "Trade share", "% of GDP"),
        panel("fringe_emp_share", "Employment of the fringe", "% of all"),
        panel("rd_share", "R&D", "% of GDP"),
        panel("consumption", "Consumption", "% above the initial path"),
    ]
    note = f"The trade cost goes from {old.p.tau:.4f} to {new.p.tau:.4f} in year 0."
    return Chart(panels, columns=3, note=note, warnings=(*_warnings(run), *solved.warnings))


def _trade_costs(run: Solvers) -> dict[str, Equilibrium]:
    p = run.inputs()
    tau_initial = initial_trade_cost(p)
    return {
        rf"initial $\tau$ = {tau_initial:.3f}": equilibrium(replace(p, tau=tau_initial)),
        rf"final $\tau$ = {p.tau:.3f}": equilibrium(p),
    }


def _warnings(run: Solvers) -> tuple[str, ...]:
    comparison = run.experiment("trade_liberalization")
    return (*comparison.before.warnings, *comparison.after.warnings, *comparison.warnings)


def _surface(e: Equilibrium, title: str, values: Array, unit: str) -> Heatmap:
    n_max = e.p.n_max
    grid = np.full((n_max + 1, 2 * n_max + 1), np.nan)
    grid[e.states.a, e.states.a - e.states.b + n_max] = values
    over_fringe = np.arange(n_max + 1.0)
    return Heatmap(title, _GAP, "Lead over the fringe, $n_C$", _leads(e), over_fringe, grid, unit)


def _leads(e: Equilibrium) -> Array:
    return np.arange(-e.p.n_max, e.p.n_max + 1.0)


def _sum_by_lead(e: Equilibrium, values: Array) -> Array:
    return np.bincount(e.states.a - e.states.b + e.p.n_max, values).astype(float)


def _mean_by_lead(e: Equilibrium, values: Array) -> Array:
    weights = np.maximum(e.phi, 1e-300)
    return _sum_by_lead(e, weights * values) / _sum_by_lead(e, weights)


FIGURES = {"D.1": misallocation, "gaps": gaps, "liberalization": liberalization}
