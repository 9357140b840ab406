"""Tables 16 to 18: R&D intensity and employment protection, equations (20) and (21)."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from repro.contract import BaseInputs, Context, Quantities, Solution
from repro.data import Dataset
from repro.errors import BadInput, Undefined
from repro.papers.mukoyama.empirics.panel import INDICATORS, read_panel
from repro.progress import log

if TYPE_CHECKING:
    import pandas as pd

ROWS = ("coef", "se", "n_obs", "r2")
BALANCED_YEARS = (1995, 2005)
STARS = {"*": 0.05, "**": 0.01, "***": 0.001}  # the notes to Tables 16 to 18


def regression_table(inputs: BaseInputs, context: Context, proxy: str | None) -> Solution:
    """Estimate (20), or (21) with that column as the proxy, for each indicator and sample.

    Quantities are named by row, indicator and sample, as in `coef_epl1_full`.
    """
    data, notes = read_panel(context.data, proxy)
    samples = _samples(data.frame)
    _report(data)

    quantities: dict[str, float | Callable[[], float]] = {}
    p_values = {}
    reasons = []
    for epl in INDICATORS:
        for sample, (rows, label) in samples.items():
            try:
                cells = _estimate(rows, epl, proxy)
            except BadInput as error:
                reasons.append(f"{data.file}, {epl.upper()} on {label}: {error}")
                blank = partial(_undefined, reasons[-1])
                quantities |= {f"{row}_{epl}_{sample}": blank for row in ROWS}
            else:
                quantities |= {f"{row}_{epl}_{sample}": cells[row] for row in ROWS}
                p_values[f"coef_{epl}_{sample}"] = cells["p_value"]
    if len(reasons) == len(INDICATORS) * len(samples):
        raise BadInput(f"No column can be estimated. {reasons[0]}")

    if balanced := sorted(set(samples["balanced"][0]["country"])):
        notes += (f"The balanced panel has {', '.join(balanced)}.",)
    return Solution(Quantities(quantities), notes=notes, p_values=p_values, stars=STARS)


def _samples(frame: "pd.DataFrame") -> dict[str, tuple["pd.DataFrame", str]]:
    """Return the rows of columns [1] to [3], each with its description."""
    first, last = BALANCED_YEARS
    period = frame[frame["year"].between(first, last)]
    years_present = period.groupby("country")["year"].transform("nunique")
    return {
        "full": (frame, "the full sample"),
        "balanced": (
            period[years_present == last - first + 1],
            f"the balanced panel (the countries present in every year from {first} to {last})",
        ),
        "y2005": (frame[frame["year"] == 2005], "the year 2005"),
    }


def _estimate(rows: "pd.DataFrame", epl: str, proxy: str | None) -> dict[str, float]:
    from repro.econometrics.regression import regress

    if len(rows) and rows[epl].isna().all():
        raise BadInput(f"No row has a value of {epl}.")
    rows = rows[rows[epl].notna()]
    log_rd_ratio = np.log(rows["rd"] / rows["output"])
    if proxy is None:
        name = epl
        fit = regress(log_rd_ratio, {name: rows[epl]}, [rows["industry"]])  # (20)
    else:
        name = f"{epl} x log({proxy})"
        interaction = rows[epl] * np.log(rows[proxy])
        country_year = rows.groupby(["country", "year"]).ngroup()
        fit = regress(log_rd_ratio, {name: interaction}, [rows["industry"], country_year])  # (21)
    # The paper says only "robust", and not which R2: these are the defaults of Stata's `regress`.
    errors = fit.robust_errors()
    estimates = (fit.coefficients[name], errors[name], fit.n_obs, fit.r2)
    return dict(zip(ROWS, estimates, strict=True), p_value=fit.p_values(errors)[name])


def _report(data: Dataset) -> None:
    """Say what was read, and which rows each indicator leaves out."""
    data.report()
    for epl in INDICATORS:
        lacks = data.frame[epl].isna()
        if lacks.any() and not lacks.all():
            by_country = lacks.groupby(data.frame["country"]).all()
            wholly = ", ".join(by_country.index[by_country])
            log.info(
                f"Of the {len(lacks):,} rows kept, {lacks.sum():,} have no {epl.upper()} and are "
                f"left out of its columns{f', among them all of {wholly}' if wholly else ''}."
            )


def _undefined(reason: str) -> float:
    raise Undefined(reason)
