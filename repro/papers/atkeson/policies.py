"""Changes of policy: a user's own instruments, and the paper's rules for sizing its changes."""

import math
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from repro.config.overrides import describe
from repro.contract import Change
from repro.errors import BadInput, NoSolution, solving, unknown_name
from repro.papers.atkeson.equilibrium import GrowthPath, Responding, growth_path
from repro.papers.atkeson.inputs import Inputs
from repro.papers.atkeson.parameters import Policy, calibrated
from repro.papers.atkeson.path import Shock, population_path

RESEARCH_LABOR = ("dlog_research_labor", "research_labor_path")
"""These are no policies: they set research labor itself, as Corollary 1 does."""

_SIZES = {"tau_corp": "tau_corp_new", "dlog_research_labor": "dlog_research_labor"}
"""The instruments that stand for the input by which a rule is sized."""

_INCUMBENTS = {"respond": Responding.ALL, "fixed": Responding.ENTRANTS}


class Rule(NamedTuple):
    """How a method sets the new policy, given the old growth path."""

    apply: Callable[[Inputs, GrowthPath, Policy], Policy]
    sets: tuple[str, ...] = ()
    sized_by: tuple[str, ...] = ()


def policy_change(p: Inputs, method: str, experiment: Change) -> Shock:
    """Return the balanced growth paths before and after. A given value replaces the rule's."""
    p, direct = _resized(p, method, experiment.change)
    rule = RULES[method]
    if all(name in direct for name in rule.sets):
        rule = RULES["counterfactual"]
    m, who = calibrated(p), responding(p, experiment)
    before = m.policy._replace(subsidise_production=bool(experiment.change.get("tau_y")))
    old = growth_path(m, before, who)
    cause = ", ".join(filter(None, [p.quoted(*rule.sized_by), describe(direct)]))
    with solving(f"With {cause}"):
        after = _with_instruments(rule.apply(p, old, before), direct)
        new = growth_path(m, after, who)
    return Shock(old, new, population_path(p, after.g_l - before.g_l), cause)


def responding(p: Inputs, experiment: Change) -> Responding:
    """Return whose investment may respond, by the economy and the option `incumbents`."""
    for name in experiment.options.keys() - {"incumbents"}:
        raise unknown_name("option", name, ["incumbents"])
    incumbents = experiment.options.get("incumbents", "respond")
    if incumbents not in _INCUMBENTS:
        raise unknown_name("value of incumbents:", incumbents, _INCUMBENTS)
    return Responding.NOBODY if p.exogenous else _INCUMBENTS[incumbents]


def research_ratio(old: GrowthPath, dlog_lr: float, name: str = "dlog_research_labor") -> float:
    """Return L_r / L_p once log research labor has risen by dlog_lr."""
    limit = math.log1p(1 / old.lrp)
    if dlog_lr >= limit:
        raise BadInput(
            f"{name} = {dlog_lr:g} would put every worker into research. "
            f"It must be below {limit:.5g}."
        )
    return math.exp(dlog_lr - limit) / -math.expm1(dlog_lr - limit)


def _uniform_subsidy(p: Inputs, old: GrowthPath, policy: Policy) -> Policy:
    """Raise both subsidies until log research labor is up by dlog_research_labor (G.1)."""
    subsidy = 1 - (1 - p.tau_rd) / _research_factor(p, old)
    return policy._replace(tau_incumbents=subsidy, tau_entrants=subsidy)


def _markup(p: Inputs, old: GrowthPath, policy: Policy) -> Policy:
    """Raise the markup until log research labor is up by dlog_research_labor (G.2)."""
    return policy._replace(mu=1 + (old.policy.mu - 1) * _research_factor(p, old))


def _corporate_tax(p: Inputs, old: GrowthPath, policy: Policy) -> Policy:
    """Cut the tax, with the expensing that raises log K / Y by dlog_capital_output (G.3)."""
    wedge = old.policy.capital_cost / (1 - p.tau_corp) * math.exp(-p.dlog_capital_output)
    return policy._replace(tau_corp=p.tau_corp_new, capital_cost=wedge * (1 - p.tau_corp_new))


def _population(p: Inputs, old: GrowthPath, policy: Policy) -> Policy:
    """Change population growth by dg_l (G.4)."""
    return policy._replace(g_l=p.g_l + p.dg_l)


RULES = {
    "counterfactual": Rule(lambda p, old, policy: policy),
    "uniform_subsidy": Rule(
        _uniform_subsidy, ("tau_incumbents", "tau_entrants"), ("dlog_research_labor",)
    ),
    "markup": Rule(_markup, ("mu",), ("dlog_research_labor",)),
    "corporate_tax": Rule(
        _corporate_tax, ("tau_corp", "lambda_k"), ("tau_corp_new", "dlog_capital_output")
    ),
    "population": Rule(_population, ("g_l",), ("dg_l",)),
}


def _research_factor(p: Inputs, old: GrowthPath) -> float:
    """Return the factor by which L_r / L_p must rise."""
    factor = research_ratio(old, p.dlog_research_labor) / old.lrp
    if factor == 0:
        raise NoSolution("No balanced growth path: nobody would be left in research.")
    return factor


def _with_instruments(policy: Policy, change: Mapping[str, Any]) -> Policy:
    direct = {name: value for name, value in change.items() if name in Policy._fields}
    if not change.keys() & {"tau_corp", "lambda_k"}:
        return policy._replace(**direct)
    tau_corp = change.get("tau_corp", policy.tau_corp)
    lambda_k = change.get("lambda_k", policy.lambda_k if policy.tau_corp else 0.0)
    if tau_corp * lambda_k >= 1:
        raise BadInput(
            f"tau_corp = {tau_corp:g} and lambda_k = {lambda_k:g} would make investment free: "
            "their product must be below 1."
        )
    return policy._replace(**direct, capital_cost=1 - tau_corp * lambda_k)


def _resized(p: Inputs, method: str, change: Mapping[str, Any]) -> tuple[Inputs, dict[str, Any]]:
    """Return the inputs, with the rule sized as the change asks, and the rest of the change."""
    direct = dict(change)
    for name, size in _SIZES.items():
        if name in direct and size in RULES[method].sized_by:
            p = p.changed({size: direct.pop(name)})
    for name in direct.keys() & RESEARCH_LABOR:
        raise BadInput(
            f"{name} sets research labor itself and holds policy as it is, so it cannot go with "
            f"the policy {method}. Give it as a change on its own."
        )
    return p, direct
