"""Yearly series for the United States from the Census Bureau's Business Dynamics Statistics."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from repro.data.dataset import Dataset
from repro.data.layout import Column, Layout, folded
from repro.data.search import read
from repro.errors import BadInput
from repro.progress import log

if TYPE_CHECKING:
    import pandas as pd

_SOURCE = "Get it from https://www.census.gov/programs-surveys/bds/data.html."
_YEAR = Column("year", "integer", aliases=("year2",))
_RATES = (
    "job_creation_rate",
    "job_creation_rate_births",
    "job_destruction_rate",
    "reallocation_rate",
    "estabs_entry_rate",
    "estabs_exit_rate",
)
_COUNTS = (
    "estabs",
    "denom",
    "estabs_entry",
    "estabs_exit",
    "job_creation",
    "job_creation_births",
    "job_destruction",
)
# Every BDS table has the same measures, and differs in the classes that it is cut by.
_STATE = ("st", "state")
_FIRM_AGE = ("fage", "fage4")
_FIRM_SIZE = ("fsize", "ifsize")
_OTHER_CLASSES = (
    *("age4", "eage", "size", "isize", "esize", "iesize"),
    *("fagecoarse", "eagecoarse", "fsizecoarse", "ifsizecoarse", "esizecoarse", "iesizecoarse"),
    *("sic1", "sector", "vcnaics3", "vcnaics4", "metro", "msa", "cty"),
)

ECONOMY_WIDE = Layout(
    what="the Census BDS economy-wide table",
    source=_SOURCE,
    columns=(_YEAR, *map(Column, _RATES)),
    key=("year",),
    without=(*_STATE, *_FIRM_AGE, *_FIRM_SIZE, *_OTHER_CLASSES),
)
BY_STATE = Layout(
    what="the Census BDS table by state",
    source=_SOURCE,
    columns=(_YEAR, Column("st", "text", aliases=("state",)), *map(Column, _COUNTS)),
    key=("year", "st"),
    marks=("st",),
    without=(*_FIRM_AGE, *_FIRM_SIZE, *_OTHER_CLASSES),
)
BY_FIRM_AGE = Layout(
    what="the Census BDS table by firm age (or by firm age and size)",
    source=_SOURCE,
    columns=(
        _YEAR,
        Column("fage", "text", aliases=("fage4",)),
        Column("fsize", "text", aliases=("ifsize",), optional=True),
        Column("firms"),
        Column("emp"),
    ),
    marks=("fage",),
    without=(*_STATE, *_OTHER_CLASSES),
)
N_STATES = 51  # with the District of Columbia


def national(paths: Sequence[Path], first: int, last: int) -> Dataset:
    """Return the rates of job flows, entry and exit (%) in these years, indexed by year."""
    data = _read_years(paths, (ECONOMY_WIDE, BY_STATE), first, last)
    data = _reported(data.complete(*(_COUNTS if data.layout is BY_STATE else _RATES)), first, last)
    rates = _sum_over_states(data) if data.layout is BY_STATE else data.frame.set_index("year")
    return replace(data, frame=rates.sort_index())


def by_firm_age(paths: Sequence[Path], first: int, last: int) -> Dataset:
    """Return `firms`, `emp`, `entrant_firms` and `entrant_emp` in these years, indexed by year.

    Entrants are the firms of age 0. A cell that the Census Bureau withholds counts as zero.
    """
    data = _read_years(paths, (BY_FIRM_AGE,), first, last).complete("fage")
    data.require_unique(*(name for name in ("year", "fage", "fsize") if name in data.frame))
    empty = data.frame[["firms", "emp"]].isna().all(axis=1)
    data = _reported(data.drop(empty, "withheld or empty"), first, last)

    counts = data.frame.set_index(data.frame["year"].astype(int))
    is_entrant = counts["fage"].map(folded).isin(["a0", "0"])
    totals = counts[["firms", "emp"]].groupby("year").sum()
    entrants = counts.loc[is_entrant, ["firms", "emp"]].groupby("year").sum()
    if len(lacking := totals.index.difference(entrants.index[(entrants > 0).all(axis=1)])):
        raise BadInput(
            f"{data.name}, column {data.headings['fage']}: {lacking[0]} has no firms or no "
            "employment in the class 'a) 0', which holds the entrants."
        )
    return replace(data, frame=totals.join(entrants.add_prefix("entrant_")))


def span(data: Dataset) -> str:
    """Return the years of a yearly series, as in `1980-2007`."""
    years = data.frame.index
    if len(years) == 1:
        return str(years[0])
    whole = f"{years[0]}-{years[-1]}"
    return whole if len(years) == years[-1] - years[0] + 1 else f"{len(years)} years of {whole}"


def _read_years(paths: Sequence[Path], layouts: Sequence[Layout], first: int, last: int) -> Dataset:
    """Read the release that covers most of the years, and drop the others."""

    def coverage(data: Dataset) -> int:
        return data.frame["year"].drop_duplicates().between(first, last).sum()

    data = read(paths, *layouts, prefer=coverage).complete("year")
    return data.drop(~data.frame["year"].between(first, last), f"outside {first}-{last}")


def _reported(data: Dataset, first: int, last: int) -> Dataset:
    data.report()
    if data.frame.empty:
        raise BadInput(f"{data.name} has no complete row for any year from {first} to {last}.")
    return data


def _sum_over_states(data: Dataset) -> "pd.DataFrame":
    """Return the nation's rates, by the Census Bureau's definitions."""
    years = data.frame.groupby("year")
    states = years.size()
    if states.min() < N_STATES:
        log.warning(
            f"{data.name} has {states.min()} of the {N_STATES} states in {states.idxmin()}: "
            "the rates are those of the states that it has."
        )
    total = years[list(_COUNTS)].sum()
    mean_estabs = total.estabs - (total.estabs_entry - total.estabs_exit) / 2
    flows = total[["job_creation", "job_destruction"]]
    shares = total[[]].assign(
        job_creation_rate=total.job_creation / total.denom,
        job_creation_rate_births=total.job_creation_births / total.denom,
        job_destruction_rate=total.job_destruction / total.denom,
        reallocation_rate=2 * flows.min(axis=1) / total.denom,  # in excess of the net change
        estabs_entry_rate=total.estabs_entry / mean_estabs,
        estabs_exit_rate=total.estabs_exit / mean_estabs,
    )
    return 100 * shares
