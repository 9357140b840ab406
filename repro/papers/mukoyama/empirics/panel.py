"""The data of Appendix F.1: R&D by country, industry and year, with employment protection."""

import math
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from repro.data import Column, Dataset, Layout, read
from repro.data.countries import country_name
from repro.data.ledger import all_or_none
from repro.errors import BadInput, NeedsData
from repro.papers.mukoyama.empirics.protection import COUNTRY, OECD_PAGE, YEAR, read_protection
from repro.progress import log

FIRST_YEAR, LAST_YEAR = 1987, 2009
INDICATORS = ("epl1", "epl2")
PAPERS_CODES = (
    "AUT BEL CAN CZE EST FIN DEU GRC HUN ISL IRL ISR ITA JPN "
    "KOR LUX MEX NLD NZL NOR POL PRT SVK SVN ESP CHE USA"
)
PAPERS_COUNTRIES = frozenset(map(country_name, PAPERS_CODES.split()))

PANEL = Layout(
    what="an industry panel",
    source=(
        "Take rd from the OECD's ANBERD and gross output from its STAN database "
        "(https://data-explorer.oecd.org). Add columns epl1 and epl2, or also pass the OECD's "
        f"employment-protection file ({OECD_PAGE})."
    ),
    columns=(
        COUNTRY,
        Column("industry", "text", agency_names=("activity", "ind")),
        YEAR,
        Column("rd", agency_names=("R&D expenditure", "R&D spending")),
        Column("output", agency_names=("gross output",)),
        Column("epl1", aliases=("eprc_v1",), optional=True),
        Column("epl2", aliases=("eprc_v2",), optional=True),
    ),
    key=("country", "industry", "year"),
)
PROXY_SOURCES = {
    "layoff_rate": "the 2004 CPS Displaced Worker Survey (https://ceprdata.org)",
    "job_destruction_rate": "the job flows of Bartelsman, Haltiwanger and Scarpetta (2009)",
}


class Panel(NamedTuple):
    data: Dataset
    """Every row from 1987 to 2009 whose logs exist. `epl1` and `epl2` may be missing."""
    notes: tuple[str, ...]


@all_or_none()
def read_panel(paths: Sequence[Path], proxy: str | None) -> Panel:
    """Return the user's panel, with the column `proxy` if one is named."""
    data = _with_one_spelling(read(paths, *_layouts(proxy)))
    data.warn_of_lookalikes("country")
    data.warn_of_lookalikes("industry")
    in_years = data.frame["year"].between(FIRST_YEAR, LAST_YEAR)
    data = data.drop(~in_years, f"outside {FIRST_YEAR}-{LAST_YEAR}")
    for column in filter(None, ("rd", "output", proxy)):
        data = data.complete(column)
        data = data.drop(data.frame[column] <= 0, f"with {data.headings[column]} not positive")
    if data.frame.empty:
        raise BadInput(f"No row is left for the regressions in {data.name}: {data.counts()}")

    data, source = _with_protection(data, paths)
    _warn_of_odd_values(data, proxy)
    notes = [f"R&D and output are from {data.file}; {source}."]
    if others := sorted(set(data.frame["country"]) - PAPERS_COUNTRIES):
        notes.append(f"Countries in the data that the paper did not use: {', '.join(others)}.")
    return Panel(data, tuple(notes))


def _layouts(proxy: str | None) -> list[Layout]:
    if proxy is None:
        # The paper's Table 18 has fewer industries, so its panel comes second.
        return [replace(PANEL, without=("job_destruction_rate",)), PANEL]
    source = f"{PANEL.source} The paper's {proxy} is that of the US, from {PROXY_SOURCES[proxy]}."
    columns = (*PANEL.columns, Column(proxy, units="share"))
    return [replace(PANEL, source=source, columns=columns, marks=(proxy,))]


def _with_one_spelling(data: Dataset) -> Dataset:
    """Give each country one name, and each industry one letter case."""
    spellings = {"country": country_name, "industry": str.upper}
    labels = {name: data.frame[name].map(to) for name, to in spellings.items()}
    data = replace(data, frame=data.frame.assign(**labels))
    data.require_unique(*data.layout.key)
    return data


def _with_protection(data: Dataset, paths: Sequence[Path]) -> tuple[Dataset, str]:
    """Add the indicators that the panel does not have itself, and say where each came from."""
    own = [name for name in INDICATORS if name in data.frame]
    wanted = [name for name in INDICATORS if name not in own]
    sources = [f"{' and '.join(map(str.upper, own))} from the same file"] if own else []
    if not wanted:
        return data, sources[0]
    try:
        oecd = read_protection(paths)
    except NeedsData:
        if not own:
            raise
        return replace(data, frame=data.frame.assign(**{wanted[0]: math.nan})), sources[0]
    if unknown := sorted(set(data.frame["country"]) - set(oecd.frame["country"])):
        log.warning(
            f"{oecd.name} has no row for {', '.join(unknown)}. If that is a matter of spelling, "
            f"use ISO codes in {data.name}."
        )
    by_country_year = oecd.frame.set_index(["country", "year"])[wanted]
    joined = data.frame.join(by_country_year, on=["country", "year"])
    sources.append(f"{' and '.join(map(str.upper, wanted))} from {oecd.file}")
    return replace(data, frame=joined), "; ".join(sources)


def _warn_of_odd_values(data: Dataset, proxy: str | None) -> None:
    frame = data.frame
    for name in INDICATORS:
        if len(off_scale := frame[name][(frame[name] < 0) | (frame[name] > 6)]):
            log.warning(
                f"{data.name}, {data.unit} {off_scale.index[0]}: {name} is {off_scale.iloc[0]:g}, "
                "and the OECD's scale runs from 0 to 6. It is used as it stands."
            )
    if proxy and frame.groupby("industry")[proxy].nunique().max() > 1:
        log.warning(
            f"{data.name}: {proxy} varies within an industry, whereas the paper has one US rate "
            "for each. It is used as it stands."
        )
