"""The shipped economies, and random ones near them."""

from hypothesis import strategies as st

from repro.run import Run

BASELINE, EXT1, EXT2, VARIETY = map(
    Run.of("mukoyama").inputs, ("baseline", "ext1", "ext2", "variety")
)

_RANGES = {
    "beta": (0.93, 0.96),
    "psi": (0.17, 0.25),
    "xi": (1.2, 1.8),
    "nu": (0, 2),
    "lambda_e": (1, 2),
    "lambda_i": (0.1, 0.3),
    "gamma": (1.8, 2.5),
    "phi": (0.1, 0.3),
    "delta": (0.001, 0.02),
    "epsilon": (0.05, 0.5),
    "labor_tax": (0, 0.3),
    "subsidy": (0, 0.2),
}
TAXES = st.just(0.0) | st.floats(0.01, 1)
SHOCKS = st.just(1 / 3) | st.floats(0, 0.9)
GRIDS = st.sampled_from(["paper", "exact"])


def economies(tau=TAXES, rho=SHOCKS, grid=GRIDS):
    """Draw a ladder economy, on few nodes of employment. A plain value fixes that input."""
    chosen = {"tau": tau, "rho": rho, "grid": grid, "n_l_exact": 60}
    draws = {
        **{name: st.floats(*ends) for name, ends in _RANGES.items()},
        **{k: v if isinstance(v, st.SearchStrategy) else st.just(v) for k, v in chosen.items()},
    }
    return st.fixed_dictionaries(draws).map(BASELINE.changed)
