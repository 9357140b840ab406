"""The calibration as users run it: targets in, parameters out, and the moments solved anew."""

import math

from repro.contract import Context, Fit, FitProblem, Target
from repro.contract.targets import require_known
from repro.errors import BadInput
from repro.papers.atkeson.equilibrium import GrowthPath, Responding, growth_path
from repro.papers.atkeson.inputs import Inputs
from repro.papers.atkeson.moments import described
from repro.papers.atkeson.parameters import calibrated

_STEALING = "entry_growth_contribution"


def closed_form(p: Inputs, calibration: FitProblem, context: Context) -> Fit:
    """Return the parameters of section F. Its targets are inputs, so they are what is saved."""
    if calibration.free:
        raise BadInput("This calibration has a closed form and takes no `free:` inputs.")
    require_known(calibration, _moments(_solved(p)))
    p = p.changed(calibration.targets)
    p.check()
    s = _solved(p)
    targets = {name: Target(p.value_of(name), model) for name, model in _moments(s).items()}
    notes: tuple[str, ...] = ()
    if not p.stealing:
        implied = targets.pop(_STEALING).model
        notes = (f"Without business stealing {_STEALING} is no target; it comes to {implied:.3f}.",)
    return Fit(calibration.targets, targets, _parameters(s), notes, _ignored(calibration))


METHODS = {"closed_form": closed_form}


def _ignored(calibration: FitProblem) -> tuple[str, ...]:
    """Name what was asked for that only a search could use."""
    ignored = [
        *(f"the option {name}" for name in calibration.options),
        *(f"the weight of {name}" for name in calibration.weights),
    ]
    warning = f"Ignored: {', '.join(ignored)}. This calibration has a closed form, and no search."
    return (warning,) if ignored else ()


def _solved(p: Inputs) -> GrowthPath:
    m = calibrated(p)
    return growth_path(m, m.policy, Responding.ALL)


def _moments(s: GrowthPath) -> dict[str, float]:
    t, x, q = s.m.technology, s.x, described(s).quantities
    year = 1 / t.D
    not_entrants = (1 - t.lam * x.xe / x.N) ** year, (1 - x.se) ** year
    continuing = (x.survival / x.N) ** year, (x.survival * x.ez / x.E) ** year
    without_entry = x.E * (1 - x.se) + t.delta_e * x.ez * t.lam * x.xe
    return {
        "g_y": s.g_y,
        "g_m": x.g_m,
        "interest_rate": q["interest_rate"],
        "tobin_q": q["tobin_q"],
        "capital_output": s.ky,
        "incumbent_intensity": s.p * (x.xc + x.xm),
        "production_labor_share": (1 - s.m.alpha) / s.policy.mu,
        "entry_product_share": 1 - not_entrants[0],
        "incumbent_new_product_share": not_entrants[0] - continuing[0],
        "entry_employment_share": 1 - not_entrants[1],
        "incumbent_new_employment_share": not_entrants[1] - continuing[1],
        _STEALING: 1 - math.log(without_entry) / math.log(x.E) if x.E != 1 else math.nan,
    }


def _parameters(s: GrowthPath) -> dict[str, float]:
    m, t = s.m, s.m.technology
    of_technology = ("eta_e", "eta_m", "h1", "h2", "zeta0", "zeta1", "delta_0", "delta_e", "g_a")
    return {
        "mu": m.policy.mu,
        "alpha": m.alpha,
        "lambda_k": m.policy.lambda_k,
        "beta": m.beta,
        "tau_y": m.policy._replace(subsidise_production=True).tau_y,
        **{name: getattr(t, name) for name in of_technology},
        "g_z": s.x.g_z,
        "xc": s.x.xc,
        "xm": s.x.xm,
        "xe": s.x.xe,
        "research_price": s.p,
        "product_value": s.v,
    }
