"""The experiments: a change of policy with its transition, and the two that need no policy."""

import functools

from repro.contract import Change, Comparison, Transition
from repro.errors import solving
from repro.papers.atkeson.entry_decline import entry_decline
from repro.papers.atkeson.inputs import Inputs
from repro.papers.atkeson.moments import described
from repro.papers.atkeson.path import approximation_warnings, arrival_warnings
from repro.papers.atkeson.policies import RESEARCH_LABOR, RULES, policy_change
from repro.papers.atkeson.research_labor import research_labor
from repro.papers.atkeson.responses import Responses, solved_path


def counterfactual(p: Inputs, experiment: Change) -> Comparison:
    """Set instruments directly. Those not named keep their calibrated values."""
    if experiment.change.keys() & RESEARCH_LABOR:
        return research_labor(p, experiment)
    return compare("counterfactual", p, experiment)


def compare(method: str, p: Inputs, experiment: Change) -> Comparison:
    """Return the economy before and after the change of policy that a method makes."""
    change = policy_change(p, method, experiment)

    def transition() -> Transition:
        stealing = "with" if p.stealing else "without"
        with solving(f"With {change.cause} ({p.technology}, {stealing} stealing)"):
            responses = Responses(p, change, solved_path(p, change))
        warnings = approximation_warnings(p, change.cause, change.J_0)
        warnings += arrival_warnings(change, responses.path)
        notes = _caveats(p, experiment, responses) if method == "counterfactual" else ()
        return Transition(responses.effects(), responses.columns, notes, warnings)

    # A given tau_corp only sizes the tax cut, whose rule still holds.
    replaced = set(RULES[method].sets) & (experiment.change.keys() - {"tau_corp"})
    notes = ("The given values replace those that the experiment would set.",) if replaced else ()
    before, after = described(change.old), described(change.new)
    return Comparison(before, after, notes=notes, solve_transition=transition)


METHODS = {
    **{method: functools.partial(compare, method) for method in RULES},
    "counterfactual": counterfactual,
    "research_labor": research_labor,
    "entry_decline": entry_decline,
}


def _caveats(p: Inputs, experiment: Change, responses: Responses) -> tuple[str, ...]:
    """Return the notes under a user's own experiment. The paper's tables have their own."""
    jumps = (
        "Entry moves by more than a log-linear path can describe, so entrants' share is unreliable "
        "in the early years.",
    )
    return _printed_conventions(p, experiment) + (jumps if responses.entry_overshoots else ())


def _printed_conventions(p: Inputs, experiment: Change) -> tuple[str, ...]:
    """Say where a user's experiment follows the printed tables rather than the model."""
    followed = {
        "Tobin's q on the transition": p.q_method == "published" and p.solver == "linear",
        "the labor share on the transition, which keeps the old profit share": (
            p.labor_share_method == "published" and "mu" in experiment.change
        ),
        f"the labor force, which jumps by {p.pop_level_shift:g} in logs": (
            p.population_path == "published" and "g_l" in experiment.change
        ),
    }
    subjects = "; ".join(subject for subject, applies in followed.items() if applies)
    note = (
        f"Computed as in the printed tables, which depart from the model: {subjects}. "
        "--config corrected gives the model's own."
    )
    return (note,) if subjects else ()
