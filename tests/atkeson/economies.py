"""Random inputs that no paper ran, within the region where every economy has an equilibrium."""

from hypothesis import strategies as st

ENDOGENOUS = [
    f"{row}_{technology}"
    for row in ("no_stealing", "stealing")
    for technology in ("first_gen", "jks", "second_gen")
]
_RANGES = {
    "rho": (3.5, 4.5),
    "gamma": (0.5, 1.5),
    "zeta2": (0.3, 0.7),
    "phi_endogenous": (0.8, 0.97),
    "phi_jks": (-3, 0),
    "tobin_q": (1.1, 1.2),
    "interest_rate": (0.038, 0.048),
    "tau_corp": (0.33, 0.42),
    "tau_rd": (0, 0.08),
    "g_m": (0, 0.02),
    "entry_product_share": (0.06, 0.1),
    "incumbent_new_employment_share": (0.01, 0.03),
    "entry_growth_contribution": (0.2, 0.35),
    "tau_corp_new": (0.22, 0.33),
    "dlog_capital_output": (0, 0.1),
    "dlog_research_labor": (-0.1, 0.2),
}

economies = st.sampled_from(ENDOGENOUS)
inputs = st.fixed_dictionaries(
    {
        "periods_per_year": st.sampled_from([12, 18, 24]),
        **{name: st.floats(*bounds) for name, bounds in _RANGES.items()},
    }
)
