"""A transition as users get it: welfare, named paths, and what to say of them."""

from typing import Any

import numpy as np

from repro.contract import Array, Solution, Transition
from repro.errors import Undefined
from repro.numerics.paths import horizon_warnings
from repro.numerics.welfare import discounted_mean
from repro.papers.shah.economy import solve
from repro.papers.shah.inputs import Inputs
from repro.papers.shah.path import Path
from repro.papers.shah.transition import TOLERANCE, transition
from repro.papers.shah.welfare import changed_preference, transition_welfare

READINGS = (
    "pareto_weights",
    "spillover_base",
    "continuation_cost",
    "entrant_debt",
    "endowment_is_resource",
    "tauchen_width",
    "rd_zero_cutoff",
)
NUMERICAL = (
    "n_eps_o",
    "n_eps_r",
    "n_cash",
    "n_worth",
    "rd_refine",
    "exit_smoothing",
    "rd_smoothing",
)
ARRIVED = 2e-3
_ENDS = {"output": "output", "consumption": "consumption", "firm_mass": "the mass of firms"}
_GAPS = ("consumption", "output", "labor", "capital", "firm_mass")


def adjustment(before: Inputs, after: Inputs) -> Transition:
    """Return the path after a permanent surprise, or raise `Undefined` with the reason for none."""
    _require_an_event(before, after)
    asked, (before, after, path) = after, transition(before, after)
    old, new = solve(before), solve(after)
    columns, effects = _columns(after, old, path), {}
    if not changed_preference(before, after):
        outlay = discounted_mean(path.subsidy_outlay, after.beta, new.quantity("subsidy_outlay"))
        C, N = columns["consumption"], columns["labor"]
        effects["welfare_transition"] = transition_welfare(before, old, new, C, N)
        effects["extra_outlay_annuity"] = outlay - old.quantity("subsidy_outlay")
    ends = {label: (columns[name][-1], new.quantity(name)) for name, label in _ENDS.items()}
    warnings = (*horizon_warnings(ends, after.horizon, ARRIVED), *_clearing_warnings(path))
    notes: tuple[str, ...] = ()
    if after.rd_smoothing != asked.rd_smoothing:
        notes = (
            "In some years a class of firms turns its R&D on or off at one price. The path and its "
            f"welfare therefore give the return on R&D a shock of up to "
            f"{100 * after.rd_smoothing:g}% of its price, at both ends too.",
        )
    return Transition(effects, lambda: columns, notes, warnings)


def _require_an_event(before: Inputs, after: Inputs) -> None:
    for name in (*READINGS, *NUMERICAL):
        if before.value_of(name) != after.value_of(name):
            what = "how we read the paper" if name in READINGS else "how the model is solved"
            raise Undefined(
                f"No transition is given: a change in {what} is no event in the economy."
            )


def _columns(p: Inputs, old: Solution, path: Path) -> dict[str, Array]:
    """Name the paths. Those named as a quantity are in its units, and end at its new value."""
    producers = path.producers
    levels: dict[str, Any] = {
        "rd_stock": producers.rd_stock,
        "consumption": path.consumption,
        "output": producers.output,
        "labor": p.gamma * producers.output / path.w,
        "capital": producers.capital,
        "firm_mass": producers.firms,
        "wage": path.w,
        "spillover_stock": path.Rbar,
        "rd_spending": path.rd_spending,
        "subsidy_outlay": path.subsidy_outlay,
        "interest_rate": 100 * (1 / path.q - 1),
    }
    gaps = {f"{name}_gap": 100 * (levels[name] / old.quantity(name) - 1) for name in _GAPS}
    return {"year": np.arange(float(path.w.size)), **gaps, **levels}


def _clearing_warnings(path: Path) -> tuple[str, ...]:
    if path.error <= 2 * TOLERANCE:
        return ()
    year = np.abs(path.residuals).max(axis=1).argmax()
    return (
        f"Along the path, markets clear only to {path.error:.0e} (in year {year}), since firms' "
        "choices jump near these prices.",
    )
