"""Figures OA-1 to OA-3: the labor share and business dynamism in the United States."""

from dataclasses import replace
from typing import TYPE_CHECKING

from repro.contract import Chart, Panel, Series
from repro.data import Column, Dataset, Layout, bds, read
from repro.errors import BadInput
from repro.run import Run

if TYPE_CHECKING:
    import pandas as pd

BDS_YEARS = (1977, 2016)

_DATE = ("date", "observation_date")
LABOR_SHARE_INDEX = Layout(
    what="the BLS index of the nonfarm business labor share, as FRED exports it",
    source="Get it from https://fred.stlouisfed.org/series/PRS85006173.",
    columns=(
        Column("date", "text", aliases=_DATE[1:]),
        Column("year", "year_of_date", aliases=_DATE, optional=True),
        Column("PRS85006173"),
    ),
    key=("date",),
)
LABOR_SHARE_LEVEL = replace(
    LABOR_SHARE_INDEX,
    what="a yearly series of its level",
    columns=(Column("year", "integer"), Column("labor_share")),
    key=("year",),
    without=("creative_destruction",),  # the model's own path has both columns
)


def labor_share(run: Run) -> Chart:
    """Plot Figure OA-1, as yearly means."""
    data = read(run.context.data, LABOR_SHARE_INDEX, LABOR_SHARE_LEVEL)
    is_index = data.layout is LABOR_SHARE_INDEX
    name = data.layout.columns[-1].name
    data = _whole_years(data.complete(name), run.inputs().last_year)
    data.refuse(data.frame[name] <= 0, name, "is not positive, so it is no labor share")
    yearly = replace(data, frame=data.frame.groupby(data.frame["year"].astype(int))[[name]].mean())
    unit = "Index" if is_index else "Share of output"
    remark = " The BLS series is an index of the share, not its level." if is_index else ""
    return _figure(yearly, unit, [_line("Labor share", yearly.frame[name])], remark)


def job_reallocation(run: Run) -> Chart:
    """Plot Figure OA-2. The paper does not say which of the two rates it shows."""
    data = _business_dynamics(run)
    rates = data.frame
    gross = _line("Gross rate", rates["job_creation_rate"] + rates["job_destruction_rate"])
    lines = [_line("Excess rate (BDS)", rates["reallocation_rate"]), replace(gross, style="dashed")]
    remark = (
        " The gross rate is job creation plus job destruction. The BDS reallocation rate is the "
        "part of it in excess of the net change in jobs."
    )
    return _figure(data, "% of employment", lines, remark)


def entry_and_exit(run: Run) -> Chart:
    """Plot Figure OA-3."""
    data = _business_dynamics(run)
    rates = data.frame
    lines = [_line("Entry", rates["estabs_entry_rate"]), _line("Exit", rates["estabs_exit_rate"])]
    return _figure(data, "% of establishments", lines)


def _business_dynamics(run: Run) -> Dataset:
    first, last = BDS_YEARS
    return bds.national(run.context.data, first, run.inputs().last_year or last)


def _whole_years(data: Dataset, last_year: int | None) -> Dataset:
    """Leave out the years that lack a quarter, whose mean would not compare with the others."""
    if last_year:
        data = data.drop(data.frame["year"] > last_year, f"after {last_year}")
    periods = data.frame.groupby("year")["year"].transform("size")
    data = data.drop(periods < periods.max(), "in incomplete years")
    data.report()
    if data.frame.empty:
        until = f" up to {last_year}" if last_year else ""
        raise BadInput(f"{data.name} has no labor share for any year{until}.")
    return data


def _line(label: str, by_year: "pd.Series") -> Series:
    return Series(label, by_year.index.to_numpy(float), by_year.to_numpy(float))


def _figure(data: Dataset, unit: str, lines: list[Series], remark: str = "") -> Chart:
    note = f"Years: {bds.span(data)}, from {data.file}.{remark}"
    return Chart([Panel("", "Year", unit, lines)], columns=1, note=note)
