"""The shipped economies, and random admissible ones."""

from hypothesis import strategies as st

from repro.run import Run

NAMES = ("baseline", "low_markup", "eta_7", "eta_16", "fixed_cost")
SHIPPED = {name: Run.of("cavenaile").inputs(name) for name in NAMES}
BASELINE = SHIPPED["baseline"]

_RANGES = {
    "lambda": (0.01, 0.2),
    "eta": (1.5, 40),
    "tau": (1, 3),
    "omega_h": (0.1, 0.4999),
    "xi": (0, 0.6),
    "zeta": (0.1, 15),
    "rho": (0.005, 0.1),
    "psi_i": (1.5, 3),
    "psi_e": (1.5, 3),
    "chi_i": (0.5, 3),
    "chi_e": (8, 40),
}


@st.composite
def economies(draw, **given):
    """Draw an economy, with or without a fixed export cost, apart from the inputs given."""
    values = {name: draw(st.floats(*ends)) for name, ends in _RANGES.items()}
    values["kappa"] = draw(st.just(0.0) | st.floats(0, 0.1))
    values["kappa_in_value"] = draw(st.integers(0, 1))
    values["n_max"] = draw(st.integers(2, 25))
    return BASELINE.changed(values | given)
