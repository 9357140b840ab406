"""The exact model and one experiment, as a file for Dynare.

The equations stand in `dynare.mod`, in the paper's folder under `configs/`. This module fills in
the numbers, and the few equations that differ between economies.
"""

import dataclasses
import math
import string
import textwrap
from collections.abc import Mapping

from repro.config.overrides import describe
from repro.config.paper import load_paper
from repro.contract import Change
from repro.errors import BadInput, solving, unknown_name
from repro.papers.atkeson.equilibrium import GrowthPath, Responding
from repro.papers.atkeson.inputs import Inputs
from repro.papers.atkeson.moments import described
from repro.papers.atkeson.path import YEARS_SHOWN, Shock
from repro.papers.atkeson.policies import RESEARCH_LABOR, RULES, policy_change
from repro.papers.atkeson.transition import linear_path

YEARS = YEARS_SHOWN + 100
"""The years that are simulated. The last hundred keep the terminal condition from those shown."""

_NO_RUN = {
    "entry_decline": "it assumes how entry falls, and solves no transition",
    "research_labor": "it takes research labor as given, and names no policy that brings it about",
}
_CHOICES = {
    "xm": (
        "Incumbents invest in new products (24)",
        "incumbent_cost*p*D*E = B*D*eta_m*(1 - hm)*h1*h2*xm^(h2 - 1)",
    ),
    "xc": (
        "Incumbents improve their products (25)",
        "incumbent_cost*p*D*E = B*D*survival*ez*zeta1*zeta2*xc^(zeta2 - 1)",
    ),
    "xe": (
        "Free entry: nobody enters, or entry just pays",
        "min(xe, 10*(1 - entry_value)) = 0",
    ),
    "j": (
        "Cost of research (29)",
        "log(j/j(-1)) = D*((1 - phi)*g_z(-1) + (1 - psi)*g_m(-1) - g_a - g_l(-1)) - labor_jump",
    ),
}


def dynare(p: Inputs, method: str | None, change: Change | None) -> str:
    """Return a .mod file that runs an experiment; with none given, the tax cut of Table 17."""
    change = change or Change()
    method = method or ("counterfactual" if change.change else "corporate_tax")
    if method == "counterfactual" and change.change.keys() & RESEARCH_LABOR:
        method = "research_labor"
    if method in _NO_RUN:
        raise BadInput(
            f"This experiment cannot be a perfect-foresight run: {_NO_RUN[method]}. "
            "Export a change of policy, such as corporate_tax or uniform_subsidy."
        )
    if method not in RULES:
        raise unknown_name("method", method, RULES)
    shock = policy_change(p, method, change)
    with solving(f"With {shock.cause}"):
        linear_path(shock)  # Dynare would find a path even where it is not unique
    unused = ("solver", "q_method")  # the file's path and its Tobin's q are always the exact ones
    inputs = {name: value for name, value in dataclasses.asdict(p).items() if name not in unused}
    template = (load_paper("atkeson").folder / "dynare.mod").read_text(encoding="utf-8")
    return string.Template(template).substitute(
        experiment=_comment(f"Experiment: {method}, with {shock.cause or 'no change'}."),
        inputs=_comment(f"Inputs: {describe(inputs)}."),
        parameters=_assignments(_parameters(shock.old)),
        choices=_choices(shock.old),
        **_conventions(p, shock),
        before=_state(shock.old),
        after=_state(shock.new),
        population=_population(shock, YEARS * p.periods_per_year),
        periods=YEARS * p.periods_per_year,
    )


FORMATS = {"dynare": dynare}


def _parameters(old: GrowthPath) -> dict[str, float]:
    m = old.m
    return {
        **m.technology._asdict(),
        **{name: getattr(m, name) for name in ("alpha", "beta", "gamma", "delta_k")},
        "g_z_old": old.x.g_z,
        "y_old": _output(old),
    }


def _choices(old: GrowthPath) -> str:
    """Return the conditions for research, or its old value where the experiment holds it."""
    held = {
        Responding.ALL: {},
        Responding.ENTRANTS: {"xm": old.x.xm, "xc": old.x.xc},
        Responding.NOBODY: {"xm": old.x.xm, "xc": old.x.xc, "xe": old.x.xe, "j": old.j},
    }[old.responding]
    equations = _CHOICES | {
        name: (f"{name} is held at its old value", f"{name} = {value!r}")
        for name, value in held.items()
    }
    return "\n".join(f"  [name='{name}']\n  {equation};" for name, equation in equations.values())


def _conventions(p: Inputs, shock: Shock) -> dict[str, str]:
    """Follow the printed tables where the inputs say so, and say so in the file."""
    old_mu, jump = shock.old.policy.mu, shock.population.shift
    share = "labor_share = (1 - alpha)/mu"
    if p.labor_share_method == "published" and shock.new.policy.mu != old_mu:
        share = _as_printed("Table 13 keeps the old profit share")
        share += f"  labor_share = 1/{old_mu!r} - alpha/mu"
    output = "output = log(y/y_old) + productivity/(1 - alpha)"
    if p.population_path == "published" and jump:
        output = _as_printed("Table 31 does not net out the jump") + f"  {output} + {jump!r}"
    return {"labor_share": share, "output": output}


def _as_printed(convention: str) -> str:
    return f"// {convention}; --config corrected gives the model's own.\n"


def _state(s: GrowthPath) -> str:
    """Return a policy, and the balanced growth path that it gives."""
    policy, x, D, y = s.policy, s.x, s.m.technology.D, _output(s)
    instruments: dict[str, float | str] = {
        "tau_corp": policy.tau_corp,
        "capital_cost": (
            f"1 - tau_corp*{policy.lambda_k!r}" if policy.tau_corp else policy.capital_cost
        ),
        **{name: getattr(policy, name) for name in ("tau_incumbents", "tau_entrants", "mu", "g_l")},
        "tau_y": "mu*capital_cost/(1 - tau_corp) - 1" if policy.subsidise_production else 0,
    }
    reported = described(s).quantities
    values = {
        **{"k": s.ky * y, "c": s.cy * y, "y": y, "j": s.j, "lr": 1 - s.lp},
        **x._asdict(),
        **{"p": s.p, "v": s.v, "B": s.b * s.v, "R": s.R},
        "entry_value": s.b * s.v * x.se / (D * (1 - policy.tau_entrants) * s.p * x.xe),
        "capital_return": policy.capital_cost * math.exp(D * s.R),
        **{name: reported[name] for name in ("tobin_q", "labor_share", "entry_share")},
        "research_labor": s.lrp,
    }
    return textwrap.indent(
        f"// Policy\n{_assignments(instruments)}\n"
        f"// A starting point for `steady`\n{_assignments(values)}",
        "  ",
    )


def _population(shock: Shock, periods: int) -> str:
    """Return the labor force's path, where it does more than change its growth at once."""
    population, old, new = shock.population, shock.old.policy.g_l, shock.new.policy.g_l
    if population.start:
        remaining = f"{population.persistence!r}.^(0:{periods - 1})'"
        return (
            "// Population growth moves to its new rate gradually, as in section G.4.\n"
            f"g_l_path = {new!r} + ({old - new!r})*{remaining};\n"
            f"shocks;\n  var g_l; periods 1:{periods}; values (g_l_path);\nend;\n\n"
        )
    if population.shift:
        return _as_printed("Tables 30 to 35 fit a jump in the labor force") + (
            f"shocks;\n  var labor_jump; periods 1; values ({population.shift!r});\nend;\n\n"
        )
    return ""


def _output(s: GrowthPath) -> float:
    return math.pow(s.ky, s.m.alpha / (1 - s.m.alpha)) * s.lp


def _assignments(values: Mapping[str, float | str]) -> str:
    return "\n".join(f"{name} = {value};" for name, value in values.items())


def _comment(text: str) -> str:
    kept_whole = text.replace(" = ", "=")
    return textwrap.fill(kept_whole, 100, initial_indent="// ", subsequent_indent="//   ")
