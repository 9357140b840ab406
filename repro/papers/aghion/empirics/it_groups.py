"""Figures OA-4 to OA-7: productivity growth and the labor share by class of IT intensity."""

from typing import TYPE_CHECKING

import numpy as np

from repro.contract import Chart, Panel, Series, Solvers
from repro.papers.aghion.empirics import industries as table
from repro.papers.aghion.empirics.klems import Accounts, read_accounts

if TYPE_CHECKING:
    import pandas as pd

LAST_YEAR = 2018
WINDOW = 5
PERIODS = ((1988, 1995), (1996, 2005), (2006, 2018))
CLASSES = {
    table.IT_PRODUCING: "IT producing",
    table.IT_INTENSIVE: "IT intensive",
    table.OTHER: "Not IT intensive",
}


def figure(column: str, run: Solvers) -> Chart:
    """Plot the two panels for one column of Table OA-1."""
    listed = table.industries(run.context)
    last_year = run.inputs().last_year or LAST_YEAR
    accounts, file, taken = read_accounts(run.context.data, listed["naics"], last_year, WINDOW)
    value_added = accounts["labor_cost"] + accounts["capital_cost"]

    def total(values: "pd.DataFrame") -> "pd.DataFrame":
        return values.groupby(listed[column]).sum().T

    weighted = total(value_added * _labor_augmenting_growth(accounts))
    growth = (weighted / total(value_added)).iloc[1:]
    smoothed = growth.rolling(WINDOW, center=True).mean().dropna()
    labor_share = (accounts["labor_cost"] / value_added).groupby(listed[column]).mean().T
    years = labor_share.index
    return Chart(
        [
            _panel("Productivity growth", "% a year, labor-augmenting", smoothed),
            _panel("Labor share", "% of value added", 100 * labor_share),
        ],
        note=(
            f"Years: {years[0]}-{years[-1]}, from {file}. {listed[column].count()} sectors in "
            f"the classes of Table OA-1. Growth is weighted by value added, and is a centred "
            f"{WINDOW}-year mean; the labor share is unweighted. {taken} "
            f"{_period_means(growth)}"
        ),
    )


def _labor_augmenting_growth(accounts: Accounts) -> "pd.DataFrame":
    """Return each industry's growth in percent, as section OA-B describes it."""

    def growth(name: str) -> "pd.DataFrame":
        return 100 * np.log(accounts[name]).diff(axis=1)

    with_intangibles = growth("mfp") + growth("rd").fillna(0) + growth("other_ip").fillna(0)
    # These are measures of gross output, so the divisor is labor's share in that.
    return with_intangibles * accounts["production"] / accounts["labor_cost"]


def _panel(title: str, unit: str, by_year: "pd.DataFrame") -> Panel:
    years = by_year.index.to_numpy(float)
    lines = [Series(label, years, by_year[key].to_numpy()) for key, label in CLASSES.items()]
    return Panel(title, "Year", unit, lines)


def _period_means(growth: "pd.DataFrame") -> str:
    """Return a sentence on mean growth before, during and after the burst of 1996-2005."""
    periods = [part for first, last in PERIODS if len(part := growth.loc[first:last])]
    spans = ", ".join(f"{part.index[0]}-{part.index[-1]}" for part in periods)
    means = "; ".join(
        f"{label} " + ", ".join(f"{part[key].mean():.2f}" for part in periods)
        for key, label in CLASSES.items()
    )
    return f"Mean growth before smoothing in {spans}: {means}." if periods else ""
