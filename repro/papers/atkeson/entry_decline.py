"""Three causes of the same fall in entry, and what each means for productivity (section H)."""

import math
from collections.abc import Callable

from repro.contract import Change, Comparison
from repro.errors import BadInput, NoSolution, solving, unknown_name
from repro.numerics.roots import root_near
from repro.papers.atkeson.equilibrium import (
    Responding,
    balanced_innovation,
    elasticities,
    growth_path,
)
from repro.papers.atkeson.inputs import Inputs
from repro.papers.atkeson.moments import described
from repro.papers.atkeson.parameters import Parameters, Policy, calibrated

YEARS = 20

# Each moves one instrument by an amount for which 1 is a long way.
_CAUSES: dict[str, Callable[[Policy, float], Policy] | None] = {
    "uniform_tax": None,  # leaves the entrants' share on the balanced growth path as it was
    "entry_tax": lambda old, z: old._replace(tau_entrants=1 - (1 - old.tau_entrants) * math.exp(z)),
    "population": lambda old, z: old._replace(g_l=old.g_l + z / 50),
}


def entry_decline(p: Inputs, experiment: Change) -> Comparison:
    """Return the change that moves the log of the entrants' share by dlog_entry_share."""
    cause = experiment.options.get("cause", "")
    if cause not in _CAUSES:
        raise unknown_name("cause", cause, _CAUSES)
    if experiment.change or experiment.options.keys() != {"cause"}:
        raise BadInput("The method entry_decline takes the option `cause`, and nothing else.")
    if p.exogenous:
        raise NoSolution("Entry is fixed under exogenous growth. Choose another economy.")
    m = calibrated(p)
    old = new = growth_path(m, m.policy, Responding.ALL)
    if p.dlog_entry_share >= -math.log(old.x.se):
        raise BadInput(
            f"{p.quoted('dlog_entry_share')} would give entrants all employment. "
            f"It must be below {-math.log(old.x.se):.5g}."
        )
    se_y20 = old.x.se * math.exp(p.dlog_entry_share)
    if moved := _CAUSES[cause]:
        with solving(f"With {p.quoted('dlog_entry_share')} through {cause}"):
            policy = _policy_giving(m, moved, math.log(old.x.se) + p.dlog_entry_share)
            new = growth_path(m, policy, Responding.ALL)

    # Equation (31) of the main text, reconstructed from Tables 37 and 38: log se moves in a
    # straight line, and its gap to the new balanced growth path is summed.
    dlog_se, dg_z = math.log(new.x.se / old.x.se), new.x.g_z - old.x.g_z
    theta_g = elasticities(new).theta_g
    mean_gap = p.dlog_entry_share / 2 - dlog_se
    effects = {
        "dlog_entry_share": dlog_se,
        "dg_z": dg_z,
        "dlog_z20": YEARS * (dg_z + theta_g / (1 - (p.rho - 1) * theta_g) * mean_gap),
        "entry_share_y20": 1 - (1 - se_y20) ** p.periods_per_year,
    }
    return Comparison(described(old), described(new), effects)


def _policy_giving(
    m: Parameters, moved: Callable[[Policy, float], Policy], log_se: float
) -> Policy:
    def gap(z: float) -> float:
        try:
            return math.log(balanced_innovation(m, moved(m.policy, z), Responding.ALL).se) - log_se
        except NoSolution:
            return math.nan

    z = root_near(gap, 0.0, step=0.05, reach=6)
    if z is None or not abs(gap(z)) < 1e-8:
        raise NoSolution("No balanced growth path has that much entry. Try a smaller change.")
    return moved(m.policy, z)
