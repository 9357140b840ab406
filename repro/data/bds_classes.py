"""The BDS's classes of firm age and size: which rows count each firm exactly once."""

import math
import re
from collections.abc import Collection
from typing import TYPE_CHECKING

import numpy as np

from repro.data.dataset import Dataset, is_total
from repro.errors import BadInput
from repro.progress import log

if TYPE_CHECKING:
    import pandas as pd

Ages = tuple[float, float]

_API_AGES = {
    **{1: "Total", 10: "0", 20: "1", 30: "2", 40: "3", 50: "4", 60: "5", 65: "1 to 5"},
    **{70: "6 to 10", 75: "11+", 80: "11 to 15", 90: "16 to 20", 100: "21 to 25", 110: "26+"},
    150: "Left Censored",
}
_AGES = re.compile(
    r"(?:[a-z][).] ?|age )?(\d+)(?: ?(?:to|[-\u2013]) ?(\d+))?(\+)?(?: years?)?( (?:or|and) \w+)?"
)


def each_firm_once(data: Dataset) -> tuple[Dataset, "pd.Series", "pd.Series"]:
    """Drop totals and subtotals. Also mark the rows of entrants, and those that sum to all firms.

    Where the classes leave out some ages, the total is kept, and stands for all firms.
    """
    data = _each_size_once(data)
    labels = _age_labels(data.frame["fage"])
    ages = {label: span for label in labels.unique() if (span := _ages(label))}
    unknown = [label for label in labels.unique() if label not in ages]
    totals = _totals(data, labels, unknown)
    for label in unknown:
        if "censored" not in label.casefold() and not totals[labels == label].any():
            log.warning(
                f"{data.name}, column {data.headings['fage']}: '{label}' is no age, and counts as "
                "one more class of incumbents. If its rows add up others, remove them."
            )
    is_entrant = labels.isin([label for label, span in ages.items() if span == (0, 0)])
    classes = _partition(set(ages.values()))
    if classes is None and totals.any():
        return data.drop(~(totals | is_entrant), "of ages that the total holds"), is_entrant, totals
    if classes is None:
        log.warning(
            f"{data.name}, column {data.headings['fage']}: the classes leave out some ages, or "
            "overlap, and there is no total. Their sum is taken for all firms."
        )
    else:
        totals |= labels.isin([label for label, span in ages.items() if span not in classes])
    return data.drop(totals, "with totals"), is_entrant, ~totals


def _each_size_once(data: Dataset) -> Dataset:
    """Keep the total over sizes for each age that has one, and else its sizes."""
    if "fsize" not in data.frame or data.frame["fsize"].isna().all():
        return data
    sizes = data.frame["fsize"].fillna("Total")
    totals = _totals(data, sizes, sizes.unique())
    if sizes.nunique() == 1 and not totals.any():
        raise BadInput(
            f"{data.name} is not the whole economy: its column {data.headings['fsize']} holds "
            f"only {sizes.iloc[0]}. Download every size."
        )
    has_total = totals.groupby([data.frame["year"], data.frame["fage"]]).transform("any")
    return data.drop(has_total & ~totals, "of sizes that a total holds")


def _totals(data: Dataset, labels: "pd.Series", suspects: Collection[str]) -> "pd.Series":
    """Mark the classes that are called a total, or that hold half of all jobs in every year."""
    named = [label for label in suspects if is_total(label)]
    jobs = data.frame["emp"].groupby([data.frame["year"], labels]).sum().unstack()
    if not named and jobs.shape[1] > 2:
        shares = jobs.div(jobs.sum(axis=1), axis=0)
        named = [label for label in suspects if np.allclose(shares[label], 0.5, atol=1e-3)]
    return labels.isin(named)


def _age_labels(labels: "pd.Series") -> "pd.Series":
    """Put labels for the API's codes, even if a spreadsheet has cut 010 to 10."""
    found = labels.unique()
    if all(label.isdigit() and int(label) in _API_AGES for label in found):
        return labels.map({label: _API_AGES[int(label)] for label in found})
    return labels


def _ages(label: str) -> Ages | None:
    parts = _AGES.fullmatch(label.casefold())
    if not parts:
        return None
    return int(parts[1]), math.inf if parts[3] or parts[4] else int(parts[2] or parts[1])


def _partition(spans: set[Ages]) -> list[Ages] | None:
    """Return the finest classes that hold each age exactly once."""
    classes: dict[float, list[Ages]] = {math.inf: []}
    for low, high in sorted(spans, reverse=True):
        if low <= high and high + 1 in classes:
            classes[low] = [(low, high), *classes[high + 1]]
    return classes.get(0)
