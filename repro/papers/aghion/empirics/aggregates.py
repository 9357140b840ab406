"""Figures OA-1 to OA-3: the labor share and business dynamism in the United States."""

from dataclasses import replace
from typing import TYPE_CHECKING

from repro.contract import Chart, Panel, Series, Solvers
from repro.data import Column, Dataset, Layout, bds, read
from repro.errors import BadInput
from repro.progress import log

if TYPE_CHECKING:
    import pandas as pd

BDS_YEARS = (1977, 2016)

SERIES = "PRS85006173"
_DATE = ("date", "observation_date", "period_start_date", "daten", "datestr", "quarter", "period")
_DATES = (
    Column("date", "text", aliases=_DATE[1:], agency_names=("index",)),
    Column("year", "year_of_date", aliases=_DATE, agency_names=("index",), optional=True),
)
LABOR_SHARE_INDEX = Layout(
    what="the BLS index of the nonfarm business labor share, as FRED exports it",
    source=f"Get it from https://fred.stlouisfed.org/series/{SERIES}.",
    columns=(*_DATES, Column(SERIES)),
    key=("date", "year"),  # the BLS itself gives the year in one column, and Q01 in another
)
# FRED's API gives `value`, and can transform it. Some clients add the name of the series.
_VALUE = (
    Column("units", "text", optional=True, keep=("lin", "Index", "Levels")),
    Column(SERIES, aliases=("value",), agency_names=("0",)),  # pandas calls an unnamed series 0
)
_SERIES_ID = Column("series_id", "text", aliases=("series", "symbol", "id"), keep=(SERIES,))
FRED_LONG = replace(
    LABOR_SHARE_INDEX, columns=(*_DATES, _SERIES_ID, *_VALUE), marks=(SERIES, "units")
)
FRED_TITLED = replace(
    LABOR_SHARE_INDEX,
    columns=(*_DATES, *_VALUE),
    titles=(SERIES, f"Series ID: {SERIES}"),
    without=("series_id", "series", "symbol", "id"),
)
FRED_UNNAMED = replace(FRED_TITLED, titles=(), named_only=True)
LABOR_SHARE_LEVEL = replace(
    LABOR_SHARE_INDEX,
    what="a yearly series of its level",
    columns=(
        Column("year", "year"),
        Column("labor_share", aliases=("labour_share",), units="share"),
    ),
    key=("year",),
    without=("creative_destruction",),  # the model's own path has both columns
)


def labor_share(run: Solvers) -> Chart:
    """Plot Figure OA-1, as yearly means."""
    layouts = (LABOR_SHARE_INDEX, FRED_LONG, FRED_TITLED, LABOR_SHARE_LEVEL, FRED_UNNAMED)
    data = read(run.context.data, *layouts)
    if data.layout is FRED_UNNAMED:
        log.warning(f"{data.name} does not name its series. It is taken to be {SERIES}.")
    is_index = data.layout is not LABOR_SHARE_LEVEL
    name = data.layout.columns[-1].name
    data = _whole_years(data.complete(name), run.inputs().last_year)
    data.refuse(data.frame[name] <= 0, name, "is not positive, so it is no labor share")
    yearly = replace(data, frame=data.frame.groupby(data.frame["year"].astype(int))[[name]].mean())
    unit = "Index" if is_index else "Share of output"
    remark = " The BLS series is an index of the share, not its level." if is_index else ""
    return _figure(yearly, unit, [_line("Labor share", yearly.frame[name])], remark)


def job_reallocation(run: Solvers) -> Chart:
    """Plot Figure OA-2. The paper does not say which of the two rates it shows."""
    data = _business_dynamics(run, "job_creation_rate", "job_destruction_rate", "reallocation_rate")
    rates = data.frame
    gross = _line("Gross rate", rates["job_creation_rate"] + rates["job_destruction_rate"])
    lines = [_line("Excess rate (BDS)", rates["reallocation_rate"]), replace(gross, style="dashed")]
    remark = (
        " The gross rate is job creation plus job destruction. The BDS reallocation rate is the "
        "part of it in excess of the net change in jobs."
    )
    return _figure(data, "% of employment", lines, remark)


def entry_and_exit(run: Solvers) -> Chart:
    """Plot Figure OA-3."""
    data = _business_dynamics(run, "estabs_entry_rate", "estabs_exit_rate")
    rates = data.frame
    lines = [_line("Entry", rates["estabs_entry_rate"]), _line("Exit", rates["estabs_exit_rate"])]
    return _figure(data, "% of establishments", lines)


def _business_dynamics(run: Solvers, *rates: str) -> Dataset:
    first, last = BDS_YEARS
    return bds.national(run.context.data, first, run.inputs().last_year or last, rates)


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
