"""The three data moments of Table 2 that come from the Business Dynamics Statistics."""

from repro.contract import BaseInputs, Context, Solution
from repro.data import bds

# Table 2 gives no years. Tables 3 and 6 average over "1976-2012", and the series start in 1977.
YEARS = (1977, 2012)
SERIES = {
    "job_creation": "job_creation_rate",
    "job_creation_entry": "job_creation_rate_births",
    "entry_rate": "estabs_entry_rate",
}


def bds_moments(inputs: BaseInputs, context: Context) -> Solution:
    """Return the means of the yearly rates, in %."""
    data = bds.national(context.data, *YEARS, list(SERIES.values()))
    return Solution(
        {moment: data.frame[series].mean() for moment, series in SERIES.items()},
        notes=(f"The recomputed moments are means over {bds.span(data)}, from {data.file}.",),
    )
