"""A transition as users get it: welfare, named paths, and what to say of them.

The paper's grid loses quality at its top node, so that growth on it drifts for centuries after a
change, and its error in welfare is larger than the transition's effect. The path and both of our
measures of welfare therefore use the exact grid, whatever `grid` says.
"""

from dataclasses import replace

import numpy as np

from repro.contract import Array, Solution, Transition
from repro.errors import NoSolution, Undefined, solving
from repro.numerics.paths import horizon_warnings
from repro.papers.mukoyama.economy import BAND_PASSES_THE_GRID, solve
from repro.papers.mukoyama.household import output_growth
from repro.papers.mukoyama.inputs import Inputs
from repro.papers.mukoyama.path import Path
from repro.papers.mukoyama.transition import transition
from repro.papers.mukoyama.welfare import changed_preference, long_run_welfare, transition_welfare

TWO_GRIDS = (
    "The transition and welfare in the long run are computed on an exact grid. The two steady "
    "states, and the effects read off them, are on the paper's grid."
)
WHY_THEY_DIFFER = (
    "The paper's grid loses quality among the largest firms and has few nodes of employment. That "
    "error, and not the transition, is why its long-run gain differs from that on an exact grid."
)
ONE_GRID = "Welfare is on the paper's grid here, and carries its error."

_ON_THE_EXACT_GRID = (
    "welfare_transition",
    "welfare_long_run",
    "transition_loss_level",
    "transition_loss_growth",
)
_ARRIVED = 2e-3
_ENDS = {
    "mu": "the creative-destruction rate (%)",
    "growth": "growth (%)",
    "output": "output",
    "employment": "employment",
    "active_products": "the number of active products",
}


def adjustment(before: Inputs, after: Inputs) -> Transition:
    """Return the path after a permanent surprise, or raise `Undefined` with the reason for none."""
    _require_worked_out(before, after)
    before, after = replace(before, grid="exact"), replace(after, grid="exact")
    try:
        with solving("On the exact grid, which the path needs"):
            old, new, path = solve(before), solve(after), transition(before, after)
    except NoSolution as error:
        raise Undefined(f"No transition is given. {error}") from error
    columns, effects = _columns(after, old, path), {}
    if not changed_preference(before, after):
        effects = transition_welfare(before, old, new, path)
    ends = {label: (columns[name][-1], new.quantity(name)) for name, label in _ENDS.items()}
    warnings = [*old.warnings, *new.warnings, *horizon_warnings(ends, after.horizon, _ARRIVED)]
    if after.tau > 0 and (path.G[:, None] * path.fire_to).max() > after.l_max:
        warnings.append(BAND_PASSES_THE_GRID.format(after.l_max))
    notes = _entry_notes(path)
    return Transition(effects, lambda: columns, notes, tuple(dict.fromkeys(warnings)))


def long_run_gain(before: Inputs, after: Inputs) -> float:
    """Return `welfare_long_run`: on the exact grid wherever a path would be."""
    if not _has_nodes_of_quality(before, after):
        before, after = replace(before, grid="exact"), replace(after, grid="exact")
    try:
        with solving("On the exact grid, which this figure needs"):
            return long_run_welfare(before, solve(before), solve(after))
    except NoSolution as error:
        raise Undefined(str(error)) from error


def grid_notes(before: Inputs, after: Inputs) -> dict[str, str]:
    """Say, by effect, which grid it is on, and why two long-run figures differ."""
    if before.expanding_varieties or before.grid == after.grid == "exact":
        return {}
    if _has_nodes_of_quality(before, after):
        return dict.fromkeys(("welfare_long_run", "welfare"), ONE_GRID)
    return {**dict.fromkeys(_ON_THE_EXACT_GRID, TWO_GRIDS), "welfare": WHY_THEY_DIFFER}


def _has_nodes_of_quality(before: Inputs, after: Inputs) -> bool:
    return before.size_dependent or after.size_dependent


def _require_worked_out(before: Inputs, after: Inputs) -> None:
    if before.expanding_varieties:
        why = "it is worked out for the quality ladder, and not for expanding varieties"
    elif _has_nodes_of_quality(before, after):
        why = (
            "it is worked out for firms whose value is in proportion to their quality, and not "
            "where size affects displacement or the cost of innovation, as in Extension 2"
        )
    elif before.psi != after.psi:
        why = (
            "when the elasticity of demand changes, output depends on the units in which quality "
            "is measured. So does long-run welfare, which takes mean quality to be 1 on that day"
        )
    else:
        return
    raise Undefined(f"No transition is given: {why}.")


def _columns(p: Inputs, old: Solution, path: Path) -> dict[str, Array]:
    """Name the paths. Those named as a quantity are in its units, and end at its new value."""
    g = output_growth(p, path.G)
    faster = (1 + g) / (1 + old.quantity("growth") / 100)
    quality = np.append(1.0, np.cumprod(faster[:-1]))  # Q_t over its old path
    return {
        "year": np.arange(float(g.size)),
        "consumption_gap": 100 * (quality * path.C / old.quantity("consumption") - 1),
        "output_gap": 100 * (quality * path.Y / old.quantity("output") - 1),
        "employment": path.L,
        "growth": 100 * g,
        "mu": 100 * path.mu,
        "x_by_quality": path.x,
        "wage": path.w,
        "output": path.Y,
        "consumption": path.C,
        "rd_ratio": 100 * path.R / path.Y,
        "active_products": path.N,
    }


def _entry_notes(path: Path) -> tuple[str, ...]:
    years = np.flatnonzero(path.mu == 0)
    if years.size == 0:
        return ()
    if years.size == 1:
        return (f"Entry does not pay in year {years[0]}, and nobody enters then.",)
    return (f"Nobody enters in {years.size} years of the path, the last being year {years[-1]}.",)
