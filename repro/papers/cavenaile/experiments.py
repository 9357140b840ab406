"""Permanent changes: in the trade cost or any other input, to autarky, and to the planner."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from repro.contract import Change, Comparison, Quantities, Solution, Transition
from repro.errors import BadInput, NoSolution, Undefined, unknown_name
from repro.numerics.paths import horizon_warnings
from repro.numerics.roots import bracketed_root
from repro.papers.cavenaile.economy import describe
from repro.papers.cavenaile.equilibrium import equilibrium, solve_equilibrium
from repro.papers.cavenaile.inputs import SETTINGS, Inputs
from repro.papers.cavenaile.moments import (
    edge_mass,
    growth,
    log_consumption,
    market_aggregates,
)
from repro.papers.cavenaile.transition import Paths, transition, welfare

Effects = dict[str, float | Callable[[], float]]

_MARKUP_YEARS = (10, 20, 50)
_LARGEST_TAU = 1e12
_LARGEST_TAIL = 0.01
_ARRIVED = 0.01
"""The relative gap to the new growth path above which the last year calls for a warning."""


def counterfactual(p: Inputs, experiment: Change) -> Comparison:
    """Change any inputs of the economy, by surprise and for good."""
    return _compare(p, _after(p, experiment))


def trade_liberalization(p: Inputs, experiment: Change) -> Comparison:
    """Move the trade cost from `tau_initial` to `tau` (Table C.3).

    A further change, even one in `tau`, comes on the same day and leaves the start as it is.
    """
    after = _after(p, experiment)
    return _from_trade_cost(p, initial_trade_cost(p), after)


def halve_trade(p: Inputs, experiment: Change) -> Comparison:
    """Do the same from the trade cost that halves trade, whatever `tau_initial` is."""
    after = _after(p, experiment)
    return _from_trade_cost(p, _halving_trade_cost(p), after)


def autarky(p: Inputs, experiment: Change) -> Comparison:
    """Close the border. The fall in misallocation is that of opening it again (D.1)."""
    _refuse_changes(experiment)
    closed = replace(p, tau=math.inf)
    ratio = describe(p).quantity("misallocation") / describe(closed).quantity("misallocation")
    return _compare(p, closed, {"misallocation_reduction": 100 * (1 - ratio)})


def planner(p: Inputs, experiment: Change) -> Comparison:
    """Set the market beside the planner's allocation of labour (D.1) and choice of R&D (D.2)."""
    from repro.papers.cavenaile.planner import solve_planner  # loads scipy.sparse

    _refuse_changes(experiment)
    market = describe(p, " under the market")
    plan, residuals = solve_planner(p)
    planned = {
        "growth": 100 * p.log_step * float(plan.phi @ plan.policy.i),
        "rd_share": 100 * plan.rd_share,
        "entry_rate": 100 * float(plan.phi @ plan.policy.x),
        "misallocation": 0.0,  # both are measured against the planner
        "max_tfp_loss": 0.0,
        "edge_mass": edge_mass(equilibrium(p).states, plan.phi),
    }
    caveat = (
        "The planner's problem has no solution without a bound on the gap: its objective rises "
        f"with the bound, and it keeps {100 * planned['edge_mass']:.3g}% of industries there. "
        "At the paper's inputs growth and R&D settle as the bound rises, but welfare does not, so "
        "no welfare gap is given."
    )
    return Comparison(
        before=replace(market, quantities={name: market.quantity(name) for name in planned}),
        after=Solution(planned, residuals),
        notes=("Before is the market, and after is the planner.", caveat),
        warnings=("The planner's results hold only with a bound on the gap: see their note.",),
    )


def initial_trade_cost(p: Inputs) -> float:
    """Return `tau_initial`, or if none is given the trade cost that halves trade."""
    return _halving_trade_cost(p) if p.tau_initial is None else p.tau_initial


def _halving_trade_cost(p: Inputs) -> float:
    def trade_share(tau: float) -> float:
        e = solve_equilibrium(replace(p, tau=tau))
        return e.mean(e.market.foreign.share)

    half = trade_share(p.tau) / 2
    lower, upper = p.tau, 1.25 * p.tau
    while half > 0 and upper < _LARGEST_TAU:
        if trade_share(upper) <= half:
            return bracketed_root(lambda tau: trade_share(tau) - half, lower, upper, 1e-11)
        lower, upper = upper, upper**2
    raise NoSolution(
        f"No trade cost halves a trade share of {200 * half:.3g}%. Lower tau or kappa, raise eta, "
        "or give trade_liberalization a tau_initial."
    )


def _from_trade_cost(p: Inputs, tau_initial: float, after: Inputs) -> Comparison:
    shown: Effects = {"tau_initial": tau_initial} if tau_initial < math.inf else {}
    comparison = _compare(replace(p, tau=tau_initial), after, shown)
    if tau_initial == p.tau_initial:
        return comparison
    reached, half = (
        comparison.before.quantity("trade_share"),
        describe(p).quantity("trade_share") / 2,
    )
    if math.isclose(reached, half, rel_tol=1e-6):
        return comparison
    jump = (
        f"In {p.name}, no trade cost halves trade exactly: the trade share jumps past "
        f"{half:.4g}% at {tau_initial:.6g}, where exporters drop out, and is {reached:.4g}%."
    )
    return replace(comparison, warnings=(*comparison.warnings, jump))


def _compare(before: Inputs, after: Inputs, extra: Effects | None = None) -> Comparison:
    old, new = describe(before, " before the change"), describe(after, " after the change")
    first, second = ("before", "after") if before.tau == after.tau else map(_at, (before, after))
    edge = (
        f"Mass at the largest gap, {after.name}: {old.quantity('edge_mass'):.2g} {first}, "
        f"{new.quantity('edge_mass'):.2g} {second}."
    )
    if before.n_max != after.n_max:
        return Comparison(old, new, notes=(edge,), solve_transition=_no_common_states)
    long_run = partial(_if_comparable, _long_run_welfare, before, after)
    effects: Effects = {"welfare_long_run": long_run, "welfare_without_transition": long_run}
    # Prices jump while the distribution stays, so these impacts need no path.
    for name, value in market_aggregates(
        equilibrium(after).market, equilibrium(before).phi
    ).items():
        effects |= _split(name, float(value), old, new)
    return Comparison(
        before=old,
        after=new,
        effects=Quantities(effects | (extra or {})),
        notes=(edge, *_change_notes(before, after)),
        solve_transition=partial(_transition, before, after, old, new),
    )


def _at(p: Inputs) -> str:
    return f"at tau {p.tau:.3g}" if p.tau < math.inf else "in autarky"


def _no_common_states() -> Transition:
    raise Undefined("No transition is given: the two sides have different states.")


def _transition(before: Inputs, after: Inputs, old: Solution, new: Solution) -> Transition:
    paths = transition(before, after)
    gain = partial(_if_comparable, welfare, before, after)
    markup_change = paths["aggregate_markup"] - old.quantity("aggregate_markup")
    effects: Effects = {
        "welfare_transition": gain,
        "welfare": gain,
        "consumption_impact": paths["consumption"][0],
        "output_impact": paths["output"][0],
        **_split("growth", paths["growth"][0], old, new),
    }
    for year in _MARKUP_YEARS:
        if year <= after.horizon:
            effects[f"markup_change_{year}"] = float(np.interp(year, paths["year"], markup_change))
    return Transition(
        Quantities(effects),
        paths=partial(transition, before, after),
        notes=_overflow_notes(paths),
        warnings=(*_tail_warnings(after), *_arrival_warnings(after, paths, new)),
    )


def _split(name: str, just_after: float, old: Solution, new: Solution) -> Effects:
    """Split a change into the jump on the day of the change and the rest, as Table C.3 does."""
    return {
        f"{name}_impact": just_after - old.quantity(name),
        f"{name}_transition": new.quantity(name) - just_after,
    }


def _long_run_welfare(before: Inputs, after: Inputs) -> float:
    """Return the gain if the new growth path held at once, from the same productivity."""
    old, new = equilibrium(before), equilibrium(after)
    level = log_consumption(new) - log_consumption(old)
    return 100 * math.expm1(level + (growth(new) - growth(old)) / after.rho)


def _if_comparable(gain: Callable[[Inputs, Inputs], float], before: Inputs, after: Inputs) -> float:
    if before.rho != after.rho:
        raise Undefined("Welfare cannot be compared across two discount rates.")
    try:
        return gain(before, after)
    except OverflowError as error:
        raise Undefined(
            f"The gain is too large to be a number at a discount rate of {after.rho:g}."
        ) from error


def _change_notes(before: Inputs, after: Inputs) -> Iterator[str]:
    if before.lambda_ != after.lambda_:
        yield (
            "Existing gaps keep their number of steps and take the new size at once; the leaders' "
            "mean productivity does not jump."
        )


def _overflow_notes(paths: Paths) -> tuple[str, ...]:
    blank = paths["year"][np.isnan(paths["output"] + paths["consumption"])]
    if not blank.size:
        return ()
    return (f"From year {blank[0]:g}, output is too far above its old path to be a number.",)


def _arrival_warnings(p: Inputs, paths: Paths, new: Solution) -> tuple[str, ...]:
    names = {"growth": "growth", "aggregate_markup": "the aggregate markup", "rd_share": "R&D"}
    ends = {f"{label} (%)": (paths[name][-1], new.quantity(name)) for name, label in names.items()}
    return horizon_warnings(ends, p.horizon, _ARRIVED, f"Set a longer horizon for {p.name}.")


def _tail_warnings(p: Inputs) -> tuple[str, ...]:
    tail = math.exp(-p.rho * p.horizon)
    if tail <= _LARGEST_TAIL:
        return ()
    return (
        f"The years after horizon = {p.horizon:g} carry {100 * tail:.2g}% of the weight in "
        "welfare, and are taken to grow at the final rate. Compare a longer horizon.",
    )


def _after(p: Inputs, experiment: Change) -> Inputs:
    _refuse_options(experiment)
    for name in SETTINGS:
        if name in experiment.change:
            raise BadInput(
                f"{name} is no part of the economy, so changing it has no effect. Give it with "
                "--set, or in a file under `inputs:`."
            )
    after = p.changed(experiment.change)
    after.check()
    return after


def _refuse_options(experiment: Change) -> None:
    for name in experiment.options:
        raise unknown_name("option", name, (), "This paper's experiments take none.")


def _refuse_changes(experiment: Change) -> None:
    _refuse_options(experiment)
    for name in experiment.change:
        raise BadInput(
            f"This experiment makes its own change, and cannot change {name} too. To move it on "
            "both sides use --set (in a file, `inputs:`). To make it the policy, leave out the "
            "experiment's name (in a file, `method:`)."
        )


METHODS = {
    "counterfactual": counterfactual,
    "trade_liberalization": trade_liberalization,
    "halve_trade": halve_trade,
    "autarky": autarky,
    "planner": planner,
}
