"""Table 2's three moments of entry, from the Census Bureau's counts by firm age (Section 4.2)."""

from repro.contract import Context, Solution
from repro.data import bds
from repro.papers.shah.inputs import Inputs

FIRST_YEAR, LAST_YEAR = 1980, 2007


def bds_moments(p: Inputs, context: Context) -> Solution:
    """Average each yearly ratio, in %. Entrants are firms of age 0, and incumbents all others."""
    data = bds.by_firm_age(context.data, FIRST_YEAR, LAST_YEAR)
    years = data.frame
    entrant_size = years.entrant_emp / years.entrant_firms
    incumbent_size = (years.emp - years.entrant_emp) / (years.firms - years.entrant_firms)
    ratios = {
        "entry_rate": years.entrant_firms / years.firms,
        "entrant_relative_size": entrant_size / incumbent_size,
        "entrant_employment_share": years.entrant_emp / years.emp,
    }
    return Solution(
        {name: 100 * ratio.mean() for name, ratio in ratios.items()},
        notes=(f"Entry moments recomputed from {data.file}: means over {bds.span(data)}.",),
    )
