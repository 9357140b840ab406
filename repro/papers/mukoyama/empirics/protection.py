"""The OECD's indicators of employment protection, in each form in which it has published them.

EPL1 and EPL2 are versions 1 and 2 of its indicator for regular contracts (footnote 7). Version 1
has no collective dismissals, so the OECD lists it under individual dismissals too.
"""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from repro.data import Column, Dataset, Layout, read
from repro.data.countries import country_name
from repro.data.ledger import all_or_none
from repro.data.selection import is_among
from repro.errors import NeedsData

if TYPE_CHECKING:
    import pandas as pd

OECD_PAGE = "https://www.oecd.org/en/data/datasets/oecd-indicators-of-employment-protection.html"
COUNTRY = Column("country", "text", agency_names=("ref_area", "cou", "location", "reference area"))
YEAR = Column("year", "year", agency_names=("time_period", "time", "obstime"))

_OVERALL = ("EPL_OV", "Individual and collective dismissals (regular contracts)")
_INDIVIDUAL = ("EPL_R", "Individual dismissals (regular contracts)")
_VALUE = Column("OBS_VALUE", aliases=("value",))

WORKBOOK_2013 = Layout(
    what="the OECD's employment-protection file",
    source=f"Get it from {OECD_PAGE}, or add columns epl1 and epl2 to the industry panel.",
    columns=(
        COUNTRY,
        YEAR,
        Column("eprc_v1", aliases=("epl1",)),
        Column("eprc_v2", aliases=("epl2",)),
    ),
    key=("country", "year"),
    without=("industry", "activity", "ind"),
)
WORKBOOK_2020 = replace(
    WORKBOOK_2013,
    what="the 2020 edition of the OECD's file",
    columns=(
        COUNTRY,
        YEAR,
        Column("Summary indicators: EPR Version 1"),
        Column("Summary indicators: EPRC Version 2"),
    ),
)
DATA_EXPLORER = replace(
    WORKBOOK_2013,
    what="employment protection from the OECD's Data Explorer",
    columns=(
        COUNTRY,
        YEAR,
        Column("MEASURE", "text", keep=(*_OVERALL, *_INDIVIDUAL)),
        Column("VERSION", "text", keep=("VERSION1", "VERSION2")),
        _VALUE,
    ),
    key=("country", "year", "MEASURE", "VERSION"),
    marks=("VERSION",),
)
OECD_STAT = replace(
    WORKBOOK_2013,
    what="employment protection from OECD.Stat",
    columns=(
        COUNTRY,
        YEAR,
        Column("SERIES", "text", keep=("EPRC_V1", "EPRC_V2", "EPR_V1")),
        _VALUE,
    ),
    key=("country", "year", "SERIES"),
    marks=("SERIES",),
)


@all_or_none()
def read_protection(paths: Sequence[Path]) -> Dataset:
    """Return `country`, `year`, `epl1` and `epl2`."""
    layouts = (WORKBOOK_2013, WORKBOOK_2020, DATA_EXPLORER, OECD_STAT)
    data = read(paths, *layouts, prefer=lambda each: len(each.frame))
    data = replace(data, frame=data.frame.assign(country=data.frame["country"].map(country_name)))
    data.require_unique(*data.layout.key)
    if _VALUE in data.layout.columns:
        indicators = _side_by_side(data)
    else:
        first, second = (column.name for column in data.layout.columns[-2:])
        indicators = data.frame.rename(columns={first: "epl1", second: "epl2"})
    data.report()
    return replace(data, frame=indicators)


def _side_by_side(data: Dataset) -> "pd.DataFrame":
    """Return the two indicators as columns, from a file that has a row for each number."""
    import pandas as pd

    rows = data.frame.set_index(["country", "year"])
    if data.layout is OECD_STAT:
        overall = is_among(rows["SERIES"], ("EPRC_V1", "EPRC_V2"))
        first = is_among(rows["SERIES"], ("EPRC_V1", "EPR_V1"))
    else:
        overall = is_among(rows["MEASURE"], _OVERALL)
        first = is_among(rows["VERSION"], ("VERSION1",))
    values = rows[_VALUE.name]
    epl1 = values[first & overall] if (first & overall).any() else values[first]
    both = pd.concat({"epl1": epl1, "epl2": values[~first & overall]}, axis=1)
    if both.empty:
        raise NeedsData(
            f"{data.name} holds only version 2 for individual dismissals, which is neither EPL1 "
            "nor EPL2. Download versions 1 and 2 for individual and collective dismissals."
        )
    return both.reset_index()
