"""Changing policy: a user's own instruments, and the paper's rules for sizing its changes."""

import math
from collections.abc import Callable, Mapping
from typing import Any

from repro.config.overrides import describe
from repro.contract import Change, Comparison, Transition
from repro.errors import BadInput, solving, unknown_name
from repro.papers.atkeson.economy import described
from repro.papers.atkeson.entry_decline import entry_decline
from repro.papers.atkeson.equilibrium import GrowthPath, Responding, growth_path
from repro.papers.atkeson.inputs import Inputs
from repro.papers.atkeson.parameters import Policy, calibrated
from repro.papers.atkeson.path import Shock, population_path
from repro.papers.atkeson.responses import Responses, solved_path

Rule = Callable[[GrowthPath, Policy], Policy]
"""Completes the new policy, given the old path."""

LARGE_CHANGE = 0.5  # in the log cost of research; the paper's experiments stay below 0.3

_LARGE = "With {}, the change is large for a log-linear path. Compare with --config nonlinear."
_INCUMBENTS = {"respond": Responding.ALL, "fixed": Responding.ENTRANTS}


def counterfactual(p: Inputs, experiment: Change) -> Comparison:
    """Set instruments directly. Those not named keep their calibrated values."""
    cause, notes = describe(experiment.change), _printed_conventions(p, experiment)
    return _compare(p, experiment, cause, lambda _, policy: policy, notes)


def uniform_subsidy(p: Inputs, experiment: Change) -> Comparison:
    """Raise both subsidies until log research labor is up by dlog_research_labor (G.1)."""

    def rule(old: GrowthPath, policy: Policy) -> Policy:
        subsidy = 1 - (1 - p.tau_rd) / _research_factor(p, old)
        return policy._replace(tau_incumbents=subsidy, tau_entrants=subsidy)

    _leave_to_rule(experiment, "tau_incumbents", "tau_entrants")
    return _compare(p, experiment, p.quoted("dlog_research_labor"), rule)


def markup(p: Inputs, experiment: Change) -> Comparison:
    """Raise the markup until log research labor is up by dlog_research_labor (G.2)."""

    def rule(old: GrowthPath, policy: Policy) -> Policy:
        return policy._replace(mu=1 + (old.policy.mu - 1) * _research_factor(p, old))

    _leave_to_rule(experiment, "mu")
    return _compare(p, experiment, p.quoted("dlog_research_labor"), rule)


def corporate_tax(p: Inputs, experiment: Change) -> Comparison:
    """Cut the tax, with the expensing that raises log K / Y by dlog_capital_output (G.3)."""

    def rule(old: GrowthPath, policy: Policy) -> Policy:
        wedge = old.policy.capital_cost / (1 - p.tau_corp) * math.exp(-p.dlog_capital_output)
        return policy._replace(tau_corp=p.tau_corp_new, capital_cost=wedge * (1 - p.tau_corp_new))

    _leave_to_rule(experiment, "tau_corp", "lambda_k")
    return _compare(p, experiment, p.quoted("tau_corp_new", "dlog_capital_output"), rule)


def population(p: Inputs, experiment: Change) -> Comparison:
    """Change population growth by dg_l (G.4)."""
    _leave_to_rule(experiment, "g_l")
    return _compare(
        p, experiment, p.quoted("dg_l"), lambda _, policy: policy._replace(g_l=p.g_l + p.dg_l)
    )


METHODS = {
    "counterfactual": counterfactual,
    "uniform_subsidy": uniform_subsidy,
    "markup": markup,
    "corporate_tax": corporate_tax,
    "population": population,
    "entry_decline": entry_decline,
}


def policy_change(p: Inputs, experiment: Change, cause: str, rule: Rule) -> Shock:
    """Return the balanced growth paths before and after."""
    m, responding = calibrated(p), _responding(p, experiment)
    before = m.policy._replace(subsidise_production=bool(experiment.change.get("tau_y")))
    old = growth_path(m, before, responding)
    after = rule(old, _with_instruments(before, experiment.change))
    with solving(f"With {cause}"):
        new = growth_path(m, after, responding)
    return Shock(old, new, population_path(p, after.g_l - before.g_l))


def _compare(
    p: Inputs, experiment: Change, cause: str, rule: Rule, notes: tuple[str, ...] = ()
) -> Comparison:
    change = policy_change(p, experiment, cause, rule)

    def transition() -> Transition:
        stealing = "with" if p.stealing else "without"
        with solving(f"With {cause} ({p.technology}, {stealing} stealing)"):
            responses = Responses(p, change, solved_path(p, change))
        large = p.solver == "linear" and abs(change.J_0) > LARGE_CHANGE
        warnings = (_LARGE.format(cause),) if large else ()
        return Transition(responses.effects(), responses.columns, notes, warnings)

    return Comparison(described(change.old), described(change.new), solve_transition=transition)


def _with_instruments(policy: Policy, change: Mapping[str, Any]) -> Policy:
    direct = {name: value for name, value in change.items() if name in Policy._fields}
    if not change.keys() & {"tau_corp", "lambda_k"}:
        return policy._replace(**direct)
    tau_corp = change.get("tau_corp", policy.tau_corp)
    lambda_k = change.get("lambda_k", policy.lambda_k)
    if tau_corp * lambda_k >= 1:
        raise BadInput(
            f"tau_corp = {tau_corp:g} and lambda_k = {lambda_k:g} would make investment free: "
            "their product must be below 1."
        )
    return policy._replace(**direct, capital_cost=1 - tau_corp * lambda_k)


def _responding(p: Inputs, experiment: Change) -> Responding:
    for name in experiment.options.keys() - {"incumbents"}:
        raise unknown_name("option", name, ["incumbents"])
    incumbents = experiment.options.get("incumbents", "respond")
    if incumbents not in _INCUMBENTS:
        raise unknown_name("value of incumbents:", incumbents, _INCUMBENTS)
    return Responding.NOBODY if p.exogenous else _INCUMBENTS[incumbents]


def _research_factor(p: Inputs, old: GrowthPath) -> float:
    """Return the factor by which L_r / L_p must rise."""
    lr = (1 - old.lp) * math.exp(p.dlog_research_labor)
    if lr >= 1:
        raise BadInput(
            f"{p.quoted('dlog_research_labor')} would put every worker into research. "
            f"It must be below {-math.log(1 - old.lp):.3g}."
        )
    return lr / (1 - lr) / old.lrp


def _leave_to_rule(experiment: Change, *instruments: str) -> None:
    for name in experiment.change.keys() & set(instruments):
        raise BadInput(f"This method sets {name} itself. Remove `method:` to set it directly.")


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
