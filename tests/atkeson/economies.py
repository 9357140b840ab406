"""Random inputs that no paper ran. Some have no equilibrium, and must be refused with a reason."""

import functools
import re

from hypothesis import reject
from hypothesis import strategies as st

from repro.errors import NoSolution

ENDOGENOUS = [
    f"{row}_{technology}"
    for row in ("no_stealing", "stealing")
    for technology in ("first_gen", "jks", "second_gen")
]
_RANGES = {
    "rho": (3, 6),
    "gamma": (0.3, 2.5),
    "zeta2": (0.2, 0.8),
    "phi_endogenous": (0.5, 0.99),
    "phi_jks": (-3, 0),
    "tobin_q": (1, 1.5),
    "interest_rate": (0.03, 0.06),
    "tau_corp": (0.25, 0.45),
    "tau_rd": (-0.05, 0.15),
    "g_m": (-0.01, 0.03),
    "entry_product_share": (0.04, 0.15),
    "incumbent_new_employment_share": (0.005, 0.05),
    "entry_growth_contribution": (0.1, 0.5),
    "tau_corp_new": (0.15, 0.45),
    "dlog_capital_output": (-0.05, 0.15),
    "dlog_research_labor": (-0.3, 0.4),
}
_ECONOMIC_CAUSE = re.compile(
    r"No calibration meets the targets: \w|No balanced growth path( with entry)?: \w"
    r"|No saddle path: \d|has that much entry|would not settle"
)

economies = st.sampled_from(ENDOGENOUS)
inputs = st.fixed_dictionaries(
    {
        "periods_per_year": st.sampled_from([4, 6, 12, 24]),
        **{name: st.floats(*bounds) for name, bounds in _RANGES.items()},
    }
)


def holds_or_is_refused(test):
    """Let a refusal pass if it names an economic cause. It does not count as an example."""

    @functools.wraps(test)
    def guarded(*arguments, **named):
        try:
            test(*arguments, **named)
        except NoSolution as error:
            assert _ECONOMIC_CAUSE.search(str(error))
            reject()

    return guarded
