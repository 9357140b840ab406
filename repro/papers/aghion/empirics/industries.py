"""The industries of Table OA-1, and picking their rows out of an agency's file."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from repro.contract import Context
from repro.data import Dataset
from repro.data.layout import folded
from repro.errors import BadInput

if TYPE_CHECKING:
    import pandas as pd

IT_PRODUCING, IT_INTENSIVE, OTHER = 2, 1, 0
FIRST_YEAR = 1987


def industries(context: Context) -> "pd.DataFrame":
    """Return, by row of Table OA-1, the printed classes and what the agencies call the row."""
    import pandas as pd

    assert context.constants is not None
    names = pd.read_csv(context.constants / "industries.csv", index_col="row", dtype=str)
    return names.join(pd.read_csv(context.constants / "classes.csv", index_col="row"))


def only_listed(data: Dataset, column: str, names: "pd.Series") -> Dataset:
    """Keep the rows whose `column` is among the names, whatever its case and punctuation."""
    listed = {folded(name): name for name in names}
    data = data.complete(column)
    respelt = data.frame[column].map(folded).map(listed)
    data = replace(data, frame=data.frame.assign(**{column: respelt}))
    return data.drop(respelt.isna(), "for industries outside Table OA-1")


def by_industry(
    data: Dataset, column: str, names: "pd.Series", years: Sequence[int]
) -> "pd.DataFrame":
    """Return a row for each row of Table OA-1, and a column for each year. Gaps are NaN."""
    data.require_unique(column)
    found = data.frame.set_index(column)
    return found.reindex(index=names, columns=years).set_axis(names.index)


def years_within(data: Dataset, last: int) -> range:
    """Return the years from 1987 to `last` that a file spans."""
    held = [y for y in data.years if FIRST_YEAR <= y <= last and data.frame[y].notna().any()]
    if not held:
        raise BadInput(
            f"{data.name} has no numbers for the industries of Table OA-1 in {FIRST_YEAR}-{last}."
        )
    return range(held[0], held[-1] + 1)


def require_filled(
    data: Dataset, what: str, values: "pd.DataFrame", names: "pd.Series", *, zero: bool = False
) -> None:
    """Refuse a gap or a negative number, and a zero unless `zero` allows it."""
    faulty = ~(values >= 0 if zero else values > 0)
    if not faulty.any(axis=None):
        return
    row = faulty.any(axis=1).idxmax()
    year = faulty.loc[row].idxmax()
    if values.loc[row].isna().all():
        problem = f"has no {what} for the industry '{names[row]}'"
    elif values.isna().loc[row, year]:
        problem = f"has no {what} for the industry '{names[row]}' in {year}"
    else:
        problem = f"gives the industry '{names[row]}' {what} of {values.loc[row, year]:g} in {year}"
    raise BadInput(f"{data.name} {problem}. Use the agency's complete table.")
