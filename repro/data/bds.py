"""Yearly series for the United States from the Census Bureau's Business Dynamics Statistics.

Every table has the same measures, and differs in the classes that it is cut by. The bulk files
hold classes alone. The API names them otherwise, and gives totals and subtotals among them.
"""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from repro.data import bds_classes
from repro.data.dataset import Dataset
from repro.data.layout import Column, Layout
from repro.data.search import read
from repro.data.selection import is_among
from repro.errors import BadInput
from repro.progress import log

if TYPE_CHECKING:
    import pandas as pd

N_STATES = 51  # with the District of Columbia
RATES = {
    "job_creation_rate": ("denom", "job_creation"),
    "job_creation_rate_births": ("denom", "job_creation_births"),
    "job_destruction_rate": ("denom", "job_destruction"),
    "reallocation_rate": ("denom", "job_creation", "job_destruction"),
    "estabs_entry_rate": ("estabs", "estabs_entry", "estabs_exit"),
    "estabs_exit_rate": ("estabs", "estabs_entry", "estabs_exit"),
}
"""Each rate, and the counts from which it is made."""

_SOURCE = "Get it from https://www.census.gov/programs-surveys/bds/data.html."
_YEAR = Column("year", "year", agency_names=("year2", "time"))
_API_NAMES = {"firms": ("firm",), "estabs": ("estab",)}
_FLAGS = ("D", "N", "S", "X")

_TOTAL = ("Total", "All", "All firms", "All establishments", "All ages", "All sizes")
_NATION = ("United States", "US", "USA", "00", "0", "0100000US", "010XX00US", *_TOTAL)
_ALL_PLACES = ("001", *_NATION)
_ALL_SECTORS = ("00", "0", "Total for all sectors", "All sectors", "All industries", *_TOTAL)
_STATE = ("st", "state", "geo_id", "name", "state name", "geographic area name")
_FIRM_AGE = ("fage", "fage4", "fagecoarse", "fage_label")
_FIRM_SIZE = ("fsize", "ifsize", "fsizecoarse", "ifsizecoarse")
# The columns of each kind of class, and what marks a total in them. The age 1 is not the API's 001.
_CLASSES = (
    (_STATE, _NATION),
    (("metro", "metro_label", "msa", "cty", "county", "cbsa", "geocomp", "region"), _ALL_PLACES),
    (("metropolitan statistical area/micropolitan statistical area",), _TOTAL),
    ((*_FIRM_AGE, "age4", "eage", "eagecoarse", "eage_label"), ("001", *_TOTAL)),
    ((*_FIRM_SIZE, "size", "isize", "esize", "iesize", "esizecoarse", "iesizecoarse"), _TOTAL),
    (("empszfi", "empszfii", "empszes", "empszesi"), ("001", "1", *_TOTAL)),
    (("empszfi_label", "empszfii_label", "empszes_label", "empszesi_label"), _TOTAL),
    (("naics", "naics_label", "naics2012", "naics2017", "naics2022", "sic1"), _ALL_SECTORS),
    (("sector", "subsector", "indgroup", "vcnaics3", "vcnaics4", "industry"), _ALL_SECTORS),
)


def national(
    paths: Sequence[Path], first: int, last: int, rates: Sequence[str] = tuple(RATES)
) -> Dataset:
    """Return these rates of job flows, entry and exit (%) in these years, indexed by year."""
    counts = list(dict.fromkeys(count for rate in rates for count in RATES[rate]))
    economy_wide = Layout(
        what="the Census BDS economy-wide table",
        source=_SOURCE,
        columns=(_YEAR, *map(_measure, rates), *_totals_but()),
        key=("year",),
    )
    by_state = Layout(
        what="the Census BDS table by state",
        source=_SOURCE,
        columns=(
            _YEAR,
            Column("st", "text", aliases=_STATE[1:]),
            *map(_measure, counts),
            *_totals_but(*_STATE),
        ),
        key=("year", "st"),
        marks=("st",),
    )
    data = _read_years(paths, (economy_wide, by_state), first, last)
    if data.layout is by_state:
        is_nation = is_among(data.frame["st"], _NATION)
        has_states = (~is_nation).groupby(data.frame["year"]).transform("any")
        data = data.drop(is_nation & has_states, "with totals")
        data = _reported(data.complete(*counts), first, last)
        return replace(data, frame=_sum_over_states(data, rates, counts))
    data = _reported(data.complete(*rates), first, last)
    for rate in rates:
        if data.frame[rate].between(0, 1, inclusive="neither").all():
            data.refuse(
                data.frame[rate] < 1,
                rate,
                "looks like a fraction, and the BDS gives percentages. Write 12.5 for 12.5%",
            )
    return replace(data, frame=data.frame.set_index("year")[list(rates)].sort_index())


def by_firm_age(paths: Sequence[Path], first: int, last: int) -> Dataset:
    """Return `firms`, `emp`, `entrant_firms` and `entrant_emp` in these years, indexed by year.

    Entrants are the firms of age 0. A cell that the Census Bureau withholds counts as zero.
    """
    layout = Layout(
        what="the Census BDS table by firm age (or by firm age and size)",
        source=_SOURCE,
        columns=(
            _YEAR,
            Column("fage", "text", aliases=_FIRM_AGE[1:]),
            Column("fsize", "text", aliases=_FIRM_SIZE[1:], optional=True),
            *map(_measure, ("firms", "emp")),
            *_totals_but(*_FIRM_AGE, *_FIRM_SIZE),
        ),
        marks=("fage",),
    )
    data = _read_years(paths, (layout,), first, last).complete("fage")
    data.require_unique(*(name for name in ("year", "fage", "fsize") if name in data.frame))
    data, is_entrant, is_counted = bds_classes.each_firm_once(data)
    empty = data.frame[["firms", "emp"]].isna().all(axis=1)
    data = _reported(data.drop(empty, "withheld or empty"), first, last)

    def summed(rows: "pd.Series") -> "pd.DataFrame":
        chosen = data.frame[rows[data.frame.index]]
        return chosen[["firms", "emp"]].groupby(chosen["year"].astype(int)).sum()

    totals, entrants = summed(is_counted), summed(is_entrant)
    if len(lacking := totals.index.difference(entrants.index[(entrants > 0).all(axis=1)])):
        raise BadInput(
            f"{data.name}, column {data.headings['fage']}: {lacking[0]} has no firms or no "
            "employment in the class 'a) 0' (010 in the API), which holds the entrants."
        )
    counts = totals.join(entrants.add_prefix("entrant_"))
    if len(alone := counts.index[counts["firms"] <= counts["entrant_firms"]]):
        raise BadInput(
            f"{data.name}, column {data.headings['fage']}: {alone[0]} has no firms but entrants. "
            "Download every age, or the total too."
        )
    return replace(data, frame=counts)


def span(data: Dataset) -> str:
    """Return the years of a yearly series, as in `1980-2007`."""
    years = data.frame.index
    if len(years) == 1:
        return str(years[0])
    whole = f"{years[0]}-{years[-1]}"
    return whole if len(years) == years[-1] - years[0] + 1 else f"{len(years)} years of {whole}"


def _measure(name: str) -> Column:
    column = Column(name, aliases=_API_NAMES.get(name, ()), missing=_FLAGS)
    return replace(column, units="percent") if name in RATES else column


def _totals_but(*wanted: str) -> list[Column]:
    """Return a column for each other class, of which only the total is to be read."""
    return [
        Column(name, "text", optional=True, keep=totals)
        for names, totals in _CLASSES
        for name in names
        if name not in wanted
    ]


def _read_years(paths: Sequence[Path], layouts: Sequence[Layout], first: int, last: int) -> Dataset:
    """Read the release that covers most of the years, and drop the others."""

    def coverage(data: Dataset) -> int:
        return data.frame["year"].drop_duplicates().between(first, last).sum()

    data = read(paths, *layouts, prefer=coverage).complete("year")
    return data.drop(~data.frame["year"].between(first, last), f"outside {first}-{last}")


def _reported(data: Dataset, first: int, last: int) -> Dataset:
    if data.frame.empty:
        raise BadInput(
            f"{data.name} has no complete row for any year from {first} to {last}. {data.counts()}"
        )
    data.report()
    return data


def _sum_over_states(data: Dataset, rates: Sequence[str], counts: list[str]) -> "pd.DataFrame":
    """Return the nation's rates, by the Census Bureau's definitions."""
    years = data.frame.groupby("year")
    states = years.size()
    if states.min() < N_STATES and not is_among(data.frame["st"], _NATION).all():
        log.warning(
            f"{data.name} has {states.min()} of the {N_STATES} states in {states.idxmin()}, in "
            f"its column {data.headings['st']}: the rates are those of the states that it has."
        )
    total = years[counts].sum()

    def share(rate: str) -> "pd.Series":
        if rate.startswith("estabs"):
            mean_estabs = total.estabs - (total.estabs_entry - total.estabs_exit) / 2
            return total[rate.removesuffix("_rate")] / mean_estabs
        if rate == "reallocation_rate":  # in excess of the net change
            return 2 * total[["job_creation", "job_destruction"]].min(axis=1) / total.denom
        return total[RATES[rate][1]] / total.denom

    return 100 * total[[]].assign(**{rate: share(rate) for rate in rates})
