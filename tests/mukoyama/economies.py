"""The shipped economies, and random ones across the inputs' ranges."""

import functools
import re

from hypothesis import reject
from hypothesis import strategies as st

from repro.errors import NoSolution, solving
from repro.run import Run

BASELINE, EXT1, EXT2, VARIETY = map(
    Run.of("mukoyama").inputs, ("baseline", "ext1", "ext2", "variety")
)

CAUSES = re.compile(
    "the condition '.+' is off by|the value of a firm has no bound|rate would be .+ below 1"
)
"""What a refusal may give as its cause."""

POLICIES = {"tau": (0.0, 5.0), "labor_tax": (0.0, 0.99), "subsidy": (0.0, 0.99)}
TECHNOLOGY = {
    "lambda_e": (0.01, 10.0),
    "lambda_i": (0.0, 3.0),
    "gamma": (1.01, 10.0),
    "theta_e": (0.01, 100.0),
    "theta_i": (0.01, 100.0),
    "phi": (0.001, 10.0),
    "delta": (1e-5, 0.99),
    "epsilon": (0.0, 0.99),
    "rho": (0.0, 0.99),
    "h_max": (0.01, 10.0),
}
PREFERENCES = {"beta": (0.01, 0.999), "psi": (0.01, 0.99), "xi": (0.01, 100.0), "nu": (0.0, 10.0)}
TAXES = st.just(0.0) | st.floats(0.01, 1) | st.floats(1, 15)
SHOCKS = st.just(1 / 3) | st.floats(0, 0.99)
GRIDS = st.sampled_from(["paper", "exact"])


def some_of(ranges, most=4):
    """Draw a few inputs from anywhere in their ranges. Drawing all would leave few equilibria."""
    names = st.lists(st.sampled_from(sorted(ranges)), min_size=1, max_size=most, unique=True)
    return names.flatmap(lambda x: st.fixed_dictionaries({k: st.floats(*ranges[k]) for k in x}))


@st.composite
def economies(draw, tau=TAXES, rho=SHOCKS, grid=GRIDS):
    """Draw a ladder economy, on few nodes of employment. A plain value fixes that input."""
    chosen = {"tau": tau, "rho": rho, "grid": grid, "n_l_exact": 60}
    values = {k: draw(v) if isinstance(v, st.SearchStrategy) else v for k, v in chosen.items()}
    p = BASELINE.changed(draw(some_of(POLICIES | TECHNOLOGY | PREFERENCES)) | values)
    return p.changed({"tau": min(p.tau, 0.99 / (1 - p.beta))})


def or_names_its_cause(test):
    """Let an economy be refused if the refusal names its cause, and then draw another."""

    @functools.wraps(test)
    def checked(*arguments, **keywords):
        try:
            with solving():
                test(*arguments, **keywords)
        except NoSolution as refusal:
            if not CAUSES.search(str(refusal)):
                raise
            reject()

    return checked
