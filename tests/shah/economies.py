"""Random inputs that no paper ran, on a coarse grid: the identities hold on any."""

from hypothesis import strategies as st

from repro.run import Run

COARSE = {"n_worth": 50}
_RANGES = {
    "alpha": (0.25, 0.3),
    "gamma": (0.55, 0.62),
    "theta": (0, 0.6),
    "chi": (2, 7),
    "nu3": (-0.1, -0.02),
    "tau_r": (0, 0.5),
    "tau_e": (0, 0.7),
    "pi_d": (0.05, 0.1),
    "rho_o": (0.4, 0.7),
    "kappa_k": (0.03, 0.1),
}
# Not continuation_cost = equity, under which about one economy in a hundred has a root in a jump.
_READINGS = {
    "entrant_debt": ("limit", "shortfall", "save"),
    "endowment_is_resource": (1, 0),
    "pareto_weights": ("density", "cdf"),
}


def economy(**changes):
    return Run.of("shah", COARSE | changes).inputs()


economies = st.builds(
    economy,
    **{name: st.floats(*bounds) for name, bounds in _RANGES.items()},
    **{name: st.sampled_from(choices) for name, choices in _READINGS.items()},
)
