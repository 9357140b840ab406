"""Random inputs that no paper ran, on a coarse grid: the identities hold on any."""

from hypothesis import Phase
from hypothesis import strategies as st

from repro.errors import NoSolution
from repro.papers.shah.equilibrium import equilibrium
from repro.run import Run

COARSE = {"n_worth": 50}
NO_SHRINKING = (Phase.explicit, Phase.generate)
"""Shrinking a failure would take thousands of equilibria."""
_BOUNDS = {
    "alpha": (0.2, 0.33),
    "gamma": (0.5, 0.65),
    "beta": (0.92, 0.98),
    "theta": (0, 0.9),
    "chi": (0, 10),
    "nu3": (-0.15, 0.003),
    "delta_r": (0.05, 0.4),
    "tau_r": (-0.2, 0.8),
    "tau_e": (0, 0.95),
    "theta_r": (0, 0.005),
    "tau_r_extra": (0, 0.05),
    "xi": (0.006, 0.05),
    "xi_e": (0, 0.3),
    "pi_d": (0.03, 0.15),
    "sigma_o": (0.01, 0.1),
    "rho_o": (0, 0.85),
    "kappa_k": (0.01, 0.3),
    "kappa_r": (0, 1),
    "labor_disutility": (1, 4),
    "entrant_mass": (0.05, 0.5),
}
_CHOICES = {
    "continuation_cost": ("cash", "equity"),
    "entrant_debt": ("limit", "shortfall", "save"),
    "endowment_is_resource": (1, 0),
    "pareto_weights": ("density", "cdf"),
    "target_spending_cap": (None, 0.002),
}
RANGES = {name: st.floats(*bounds) for name, bounds in _BOUNDS.items()} | {
    name: st.sampled_from(choices) for name, choices in _CHOICES.items()
}


def economy(**changes):
    given = {name: value for name, value in changes.items() if value is not None}
    return Run.of("shah", COARSE | given).inputs()


economies = st.builds(economy, **RANGES)


def names_a_cause(error):
    return any(x in str(error) for x in ("is off by", "do not settle", "feeds on", "is no event"))


def industry_of(p):
    """Return the equilibrium, or None once its refusal is seen to name a cause."""
    try:
        return equilibrium(p).industry
    except NoSolution as error:
        assert names_a_cause(error)
        return None
