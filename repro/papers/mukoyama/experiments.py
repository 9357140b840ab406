"""Changing inputs: two balanced growth paths, compared, and the way from one to the other."""

import functools
import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from repro.contract import Array, Change, Comparison, Quantities, Solution
from repro.contract.targets import ignored_options
from repro.errors import BadInput, Undefined, solving
from repro.numerics.newton import quasi_newton
from repro.papers.mukoyama import variety
from repro.papers.mukoyama.adjustment import adjustment, grid_notes, long_run_gain
from repro.papers.mukoyama.economy import solve
from repro.papers.mukoyama.inputs import Inputs
from repro.papers.mukoyama.welfare import appendix_losses, changed_preference, long_run_welfare

_INDEXED = ("employment", "output", "productivity")
_OUTSIDE_THE_ECONOMY = ("target_", "tau_", "labor_tax_", "subsidy_", "rescale_")
_GROWTH_TOLERANCE = 1e-7


def counterfactual(before: Inputs, experiment: Change) -> Comparison:
    """Return the economy before and after a change, with every other input held."""
    for name in experiment.change:
        if name.startswith(_OUTSIDE_THE_ECONOMY):
            raise BadInput(
                f"{name} is no part of the economy, so it cannot change. Give it with --set, or "
                "under `inputs:` in a file. The policies are tau, labor_tax and subsidy."
            )
    if before.rescale_xi:
        before = _with_the_employment_of_linear_disutility(before)
    after = before.changed(experiment.change)
    after.check()
    return replace(compare(before, after), warnings=ignored_options(experiment.options))


def from_taxed_labor(p: Inputs, experiment: Change) -> Comparison:
    """Start at labor_tax_from, with the xi at which that economy is the untaxed one: E.4."""
    taxed = replace(p, labor_tax=p.labor_tax_from, xi=p.xi * (1 - p.labor_tax_from))
    return counterfactual(taxed, experiment)


def from_fitted_varieties(p: Inputs, experiment: Change) -> Comparison:
    """Start from the expanding-variety model, fitted to its targets: E.5.3."""
    fitted = variety.calibrated(p, p.target_growth, p.target_employment)
    return counterfactual(replace(fitted, rescale_xi=False), experiment)


METHODS = {
    "counterfactual": counterfactual,
    "from_taxed_labor": from_taxed_labor,
    "from_fitted_varieties": from_fitted_varieties,
}


def compare(before: Inputs, after: Inputs) -> Comparison:
    """Return two balanced growth paths, and the effects of moving from one to the other."""
    with solving("Before the change"):
        old = solve(before)
    with solving("After the change"):
        new = solve(after)
    effects: dict[str, float | Callable[[], float]] = {}
    for name in _INDEXED:
        effects[f"reference_{name}"] = _index(old, old, name)
        effects[f"index_{name}"] = _index(old, new, name)
    effects["employment_fall"] = 100 - _index(old, new, "employment")
    effects |= _equivalent_policies(before, after)
    notes: tuple[str, ...] = ()
    if preference := changed_preference(before, after):
        notes = (f"Welfare is not compared, since {preference} is part of preferences.",)
    else:
        effects["welfare_long_run"] = functools.partial(long_run_gain, before, after)
        effects["welfare"] = long_run_welfare(before, old, new)
        effects |= appendix_losses(before, old, new)
    return Comparison(
        old,
        new,
        Quantities(effects),
        notes=notes,
        solve_transition=functools.partial(adjustment, before, after),
        effect_notes=grid_notes(before, after),
    )


def _with_the_employment_of_linear_disutility(p: Inputs) -> Inputs:
    """Divide xi by L^nu, which leaves the household's condition (10) as it is at nu = 0."""
    linear = replace(p, nu=0.0, rescale_xi=False)
    with solving("Before the change"):
        L = solve(linear).quantity("employment")
    return replace(linear, nu=p.nu, xi=p.xi / L**p.nu)


def _index(old: Solution, new: Solution, name: str) -> float:
    return 100 * (new.quantity(name) / old.quantity(name))


def _equivalent_policies(before: Inputs, after: Inputs) -> dict[str, Callable[[], float]]:
    """Return the yardsticks of E.4. Each is offered only for a change that it measures."""

    def equivalent_tax() -> float:
        if before.labor_tax == after.labor_tax == 0:
            raise Undefined("There is no labour tax before or after the change.")
        return 1 - (1 - after.labor_tax) / (1 - before.labor_tax)

    def rate(policy: str, levied_in: Inputs, matching: Inputs) -> float:
        if replace(after, tau=before.tau) != before:
            raise Undefined("Equivalent policies are found for a change in the firing tax alone.")
        return 100 * _rate_for_growth(levied_in, policy, solve(matching).quantity("growth"))

    return {
        "equivalent_tax": equivalent_tax,
        "offsetting_subsidy": functools.partial(rate, "subsidy", after, before),
        "growth_equivalent_tax": functools.partial(rate, "labor_tax", before, after),
    }


def _rate_for_growth(p: Inputs, policy: str, growth: float) -> float:
    """Return the rate of a subsidy or a tax that gives some growth. It may be negative."""

    def rate(log_share_left: Array) -> float:
        return 1 - (1 - p.value_of(policy)) * math.exp(log_share_left[0])

    def gap(x: Array) -> Array:
        changed = p.changed({policy: rate(x)}) if x[0] else p
        return np.array([solve(changed).quantity("growth") - growth])

    x, (miss,) = quasi_newton(gap, np.zeros(1), _GROWTH_TOLERANCE, max_steps=12)
    if not abs(miss) <= _GROWTH_TOLERANCE:
        raise Undefined(f"No rate of {policy} was found that gives growth of {growth:.3f}%.")
    return rate(x)
