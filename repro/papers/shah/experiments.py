"""Changing inputs: two stationary equilibria, compared, and the way from one to the other."""

import functools
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from repro.config.numbers import parse_number
from repro.contract import Array, Change, Comparison, Quantities, Solution
from repro.contract.targets import ignored_options
from repro.errors import BadInput, NoSolution, Undefined, solving
from repro.papers.shah import cross_section, finance
from repro.papers.shah.adjustment import adjustment
from repro.papers.shah.calibration import refitted
from repro.papers.shah.cohorts import AGES, cohort
from repro.papers.shah.economy import IDLE_TARGET, Lazy, solve
from repro.papers.shah.equilibrium import equilibrium
from repro.papers.shah.inputs import Inputs
from repro.papers.shah.welfare import changed_preference, steady_state_welfare

_COST_TOLERANCE = 1e-4
_MAX_COST_STEPS = 6


def counterfactual(before: Inputs, experiment: Change) -> Comparison:
    """Return the economy before and after a change, with every other input held."""
    for name in experiment.change:
        if name.endswith("_experiment"):
            raise BadInput(
                f"{name} is no part of the economy. Give it with --set, or move it from `change:` "
                "to `inputs:`; the subsidies are tau_r and tau_e."
            )
    comparison = compare(before, before.changed(experiment.change))
    return replace(comparison, warnings=ignored_options(experiment.options))


def from_scaled_spillover(p: Inputs, experiment: Change) -> Comparison:
    """Multiply nu3 on both sides by the option `scale`: footnote 38."""
    if set(experiment.options) != {"scale"}:
        raise BadInput("This method takes one option, `scale`, by which nu3 is multiplied.")
    scale = parse_number("scale", experiment.options["scale"])
    return counterfactual(replace(p, nu3=scale * p.nu3), replace(experiment, options={}))


def from_recalibrated(p: Inputs, experiment: Change) -> Comparison:
    """Start from the economy refitted to the six targets that the options give."""
    targets = tuple((name, parse_number(name, raw)) for name, raw in experiment.options.items())
    return counterfactual(refitted(p, targets), replace(experiment, options={}))


def entry_at_equal_cost(p: Inputs, experiment: Change) -> Comparison:
    """Spend on entry what the large R&D subsidy would cost."""
    if experiment.change:
        raise BadInput(
            "The entry subsidy of equal cost is found, not given, so it takes no change. To match "
            "another R&D subsidy, use --set tau_r_experiment=RATE; --set also changes any other "
            "input, before and after."
        )
    budget = solve(replace(p, tau_r=p.tau_r_experiment)).quantity("subsidy_outlay")
    tau_e, bill = p.tau_e, p.xi_e * solve(p).quantity("entrants")
    for _ in range(_MAX_COST_STEPS):
        comparison = compare(p, replace(p, tau_e=tau_e), {"equal_cost_tau_e": tau_e})
        left = budget - comparison.quantity("after.subsidy_outlay")
        if abs(left) <= _COST_TOLERANCE * bill:
            return replace(comparison, warnings=ignored_options(experiment.options))
        bill = p.xi_e * comparison.quantity("after.entrants")
        if left > (1 - tau_e) * bill or not bill:
            raise NoSolution("Even free entry would cost less than the R&D subsidy does.")
        tau_e += left / bill
    raise NoSolution(
        f"No entry subsidy costs what the R&D subsidy does: near tau_e = {tau_e:.3f} more firms "
        "can pay to enter, and the outlay jumps. A larger n_cash makes the jumps smaller."
    )


METHODS = {
    "counterfactual": counterfactual,
    "from_scaled_spillover": from_scaled_spillover,
    "from_recalibrated": from_recalibrated,
    "entry_at_equal_cost": entry_at_equal_cost,
}


def compare(before: Inputs, after: Inputs, found: Mapping[str, float] | None = None) -> Comparison:
    """Return two equilibria, and the effects of moving from one to the other."""
    after.check()
    with solving("Before the change"):
        old = solve(before)
    with solving("After the change"):
        new = solve(after)
    effects: Lazy = {
        **(found or {}),
        "output_gain": _gain(old, new, "output"),
        "consumption_gain": _gain(old, new, "consumption"),
        "output_gain_ratio": lambda: _gain_over_that_of_rd(before, new),
        "mean_size_decline": 100 * (1 - _ratio(old, new, "output") / _ratio(old, new, "firm_mass")),
        "rd_spending_elasticity": lambda: _rd_elasticity(before, after),
        **_budget(before, old, new),
        **_rd_ratios(before, after),
        **_cohort_effects(before, after),
    }
    notes: tuple[str, ...] = ()
    if preference := changed_preference(before, after):
        notes = (f"Welfare is not compared, since {preference} is part of preferences.",)
    else:
        effects |= steady_state_welfare(before, old, new)
    if before.tau_r_extra or after.tau_r_extra:  # a target that one side uses is not idle
        old, new = (
            replace(side, warnings=tuple(x for x in side.warnings if x != IDLE_TARGET))
            for side in (old, new)
        )
    path = functools.partial(adjustment, before, after)
    return Comparison(old, new, Quantities(effects), notes, solve_transition=path)


def _ratio(old: Solution, new: Solution, name: str) -> float:
    return new.quantity(name) / old.quantity(name)


def _gain(old: Solution, new: Solution, name: str) -> float:
    return 100 * (_ratio(old, new, name) - 1)


def _gain_over_that_of_rd(before: Inputs, new: Solution) -> float:
    old, subsidised = solve(before), solve(replace(before, tau_r=before.tau_r_experiment))
    if abs(yardstick := _gain(old, subsidised, "output")) < 1e-3:
        raise Undefined("The R&D subsidy leaves output as it is, so there is no ratio of gains.")
    return _gain(old, new, "output") / yardstick


def _rd_elasticity(before: Inputs, after: Inputs) -> float:
    """Return the rise in R&D spending over the fall in its price: footnote 35, as we read it."""
    fall = 1 - (1 - after.tau_r) / (1 - before.tau_r)
    if not (fall and solve(before).quantity("rd_spending") > 0):
        raise Undefined("An elasticity needs some R&D spending, and a change in tau_r.")
    return (_ratio(solve(before), solve(after), "rd_spending") - 1) / fall


def _budget(p: Inputs, old: Solution, new: Solution) -> Lazy:
    """Return the cost of the change, and the tax that keeps the surplus in condition 9."""
    extra = new.quantity("subsidy_outlay") - old.quantity("subsidy_outlay")

    def tax() -> float:
        revenue, base = (
            p.tau_c * old.quantity("taxed_payouts") + extra,
            new.quantity("taxed_payouts"),
        )
        if base <= max(revenue, 0):
            raise Undefined("No corporation tax below 100% keeps the government's surplus.")
        return 100 * revenue / base

    return {"extra_outlay": extra, "corporation_tax": tax}


def _rd_ratios(before: Inputs, after: Inputs) -> Lazy:
    """Return the ends of Figure 6: mean R&D investment over what it was, by type and eps_r."""

    @functools.cache
    def means(p: Inputs) -> Array:
        industry = equilibrium(p).industry
        return cross_section.rd_investment(industry, finance.minimum_savings(industry))

    def ratio(kind: int, r: int) -> float:
        old, new = means(before)[kind, r], means(after)[kind, r]
        if not old > 0 or np.isnan(new):
            raise Undefined("No firm of this kind buys R&D, so there is no ratio.")
        return new / old

    return {
        f"rd_ratio_{type_name}_{r_name}_eps_r": functools.partial(ratio, kind, r)
        for type_name, kind in (("at_limit", 0), ("unconstrained", 2))
        for r_name, r in (("low", 0), ("high", -1))
    }


def _cohort_effects(before: Inputs, after: Inputs) -> Lazy:
    """Return the points of Figures 7 and 9 that the prose quotes."""

    def totals(name: str) -> list[Array]:
        return [cohort(p)[name].sum(axis=(1, 2)) for p in (before, after)]

    def extra(name: str, age: int) -> float:
        old, new = (total[age - 1] for total in totals(name))
        if not old > 0:
            raise Undefined(f"No firm lives to the age of {age}.")
        return 100 * (new / old - 1)

    def reversal_age(name: str) -> float:
        old, new = totals(name)
        if not (new < old).any():
            raise Undefined(f"The cohort's {name} does not fall below the baseline's by age 60.")
        return AGES[np.argmax(new < old)]

    return {
        **{
            f"cohort_{x}_reversal_age": functools.partial(reversal_age, x)
            for x in ("output", "capital")
        },
        **{
            f"cohort_extra_{name}_age_{age}": functools.partial(extra, name, age)
            for name in ("firms", "output")
            for age in (1, AGES.size)
        },
    }
