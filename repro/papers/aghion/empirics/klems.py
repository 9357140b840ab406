"""The BLS's industry accounts (KLEMS), whose measures have been renamed between releases."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from repro.data import Column, Dataset, Layout, read
from repro.data.selection import is_among
from repro.errors import BadInput
from repro.papers.aghion.empirics import industries as table
from repro.progress import log

if TYPE_CHECKING:
    import pandas as pd

KLEMS = Layout(
    what="the BLS table of total factor productivity for major industries (KLEMS)",
    source="Get it from https://www.bls.gov/productivity/tables/.",
    columns=(
        Column("NAICS", "text"),
        Column("Measure", "text", aliases=("Measure Title",)),
        Column("Units", "text", aliases=("Duration Title",)),
    ),
    years_across=True,
)


class Measure(NamedTuple):
    title: str
    units: str
    patterns: tuple[str, ...]
    """What its title may be, in lower case and without its units. The likeliest comes first."""
    optional: bool = False


_RD = "(research and development|r and d)"
_IP = "(intellectual property|ipp)"
_WITHOUT = "(other than|ex|excl|excluding|except|less)"
MEASURES = {
    "mfp": Measure(
        "Total factor productivity",
        "Index",
        ("(total factor|multi ?factor) productivity( tfp| mfp)?|tfp|mfp",),
    ),
    "rd": Measure(
        "Contribution of research and development",
        "Index",
        (rf"(?=.*contribution)(?!.*\b(other|{_WITHOUT})\b).*{_RD}.*",),
        optional=True,
    ),
    "other_ip": Measure(
        "Contribution of all other intellectual property",
        "Index",
        (rf".*contribution of (all )?(other {_IP}|{_IP}.* {_WITHOUT} {_RD}).*",),
        optional=True,
    ),
    "labor_cost": Measure(
        "Labor costs", "Level", ("costs? of labou?r|labou?r costs?", "labou?r compensation")
    ),
    "capital_cost": Measure(
        "Capital costs",
        "Level",
        (
            "costs? of capital( services)?|capital( services)? costs?",
            "capital (compensation|income)",
        ),
    ),
    "production": Measure(
        "Sectoral output",
        "Level",
        ("value of production", "(nominal |value of )?(sectoral|gross) output"),
    ),
}
_UNITS = {"Index": r"^index", "Level": r"^level|^(?!.*(constant|chained|%|percent)).*(dollars|\$)"}
_DOLLARS = re.compile(r"( in)?( (billions|millions)( of)?)?( current)?( dollars)?$")

# Older releases have only the sum of these two rows of Table OA-1, as industry 336.
_FINER_CODES = {"naics_336_a": "3361-3363", "naics_336_b": "3364-3369"}

Accounts = dict[str, "pd.DataFrame"]


def read_accounts(
    paths: Sequence[Path], codes: "pd.Series", last_year: int, window: int
) -> tuple[Accounts, str, str]:
    """Return each measure by industry and year, the file, and a sentence on what was taken.

    Rows of Table OA-1 that are one industry in the file share its dollars equally.
    """
    data = read(paths, KLEMS)
    if all(is_among(data.frame["NAICS"], (code,)).any() for code in _FINER_CODES.values()):
        codes = codes.mask(codes.index.isin(_FINER_CODES), codes.index.map(_FINER_CODES))
    data = table.only_listed(data, "NAICS", codes).complete("Measure", "Units")
    rows = {name: _rows_of(data, measure) for name, measure in MEASURES.items()}
    used = data.drop(~np.any(list(rows.values()), axis=0), "of other measures")
    years = table.years_within(used, last_year)
    if len(years) <= window:
        raise BadInput(
            f"{data.name} gives the years {years[0]}-{years[-1]}, but a {window}-year mean of "
            f"growth needs at least {window + 1}."
        )
    accounts, titles, lacking = {}, [], ""
    for name, measure in MEASURES.items():
        own = replace(data, frame=data.frame[rows[name]])
        accounts[name] = values = table.by_industry(own, "NAICS", codes, years)
        if own.frame.empty:
            lacking += f" It has no '{measure.title}', so growth leaves that out."
            continue
        titles.append(f"'{own.frame['Measure'].iloc[0]}'")
        table.require_filled(
            data, titles[-1], values.fillna(1) if measure.optional else values, codes
        )
        if measure.units == "Level":
            accounts[name] = values.div(codes.map(codes.value_counts()), axis=0)
    _require_one_scale(used)
    used.report()
    taken = f"The measures taken from {data.file} are {', '.join(titles)}.{lacking}"
    (log.warning if lacking else log.info)(taken)
    return accounts, data.file, taken


def _rows_of(data: Dataset, measure: Measure) -> "pd.Series":
    """Mark the rows of one measure, or refuse a file in which none or several could be it."""
    in_units = data.frame["Units"].str.lower().map(re.compile(_UNITS[measure.units]).search).notna()
    titles = {title: _plain(title) for title in data.frame["Measure"][in_units].unique()}
    for pattern in measure.patterns:
        found = {title: plain for title, plain in titles.items() if re.fullmatch(pattern, plain)}
        if len(set(found.values())) > 1:
            raise BadInput(
                f"{data.name}: {' and '.join(map(repr, found))} could each be the measure "
                f"'{measure.title}'. Remove the rows of all but one."
            )
        if found:
            return in_units & data.frame["Measure"].isin(found)
    if measure.optional:
        return in_units & False
    raise BadInput(
        f"{data.name} has no rows for the measure '{measure.title}' as "
        f"{'an index' if measure.units == 'Index' else 'current dollars'}. Use the agency's "
        "complete table, or give that name to the measure if the agency has renamed it."
    )


def _plain(title: str) -> str:
    words = re.findall(r"[a-z]+", title.lower().replace("&", " and "))
    return _DOLLARS.sub("", " ".join(words), count=1)


def _require_one_scale(data: Dataset) -> None:
    """Shares of costs and output would be wrong if one were in millions and another not."""
    described = (data.frame["Measure"] + " " + data.frame["Units"]).str.lower()
    if described.str.contains("billions").any():
        data.refuse(
            described.str.contains("millions"),
            "Measure",
            "is in millions, and other measures are in billions. Give them all in one unit",
        )
