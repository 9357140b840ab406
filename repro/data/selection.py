"""Which rows a layout wants: those of the right series or class, and one for each key."""

import re
from dataclasses import replace
from typing import TYPE_CHECKING

from repro.data.dataset import Dataset
from repro.data.headings import code_of
from repro.data.layout import folded
from repro.data.raw import cell_text
from repro.errors import BadInput, NeedsData
from repro.progress import log

if TYPE_CHECKING:
    import pandas as pd

# As in the OECD's `Version 1 (1985-2019)`, which changes with each release.
_YEARS_COVERED = re.compile(r"\(\d{4}\W+\d{4}\)$")


def wanted_rows(data: Dataset) -> Dataset:
    """Keep the rows with the labels that the layout asks for, or raise `NeedsData` if none has."""
    for column in data.layout.columns:
        if not column.keep or column.name not in data.frame:
            continue
        labels, heading = data.frame[column.name], data.headings[column.name]
        if labels.isna().all() and column.optional:
            continue
        wanted = is_among(labels, column.keep)
        if not wanted.any():
            found = labels.dropna().unique()
            held = ", ".join(found[:3]) + (f" and {len(found) - 3} more" if len(found) > 3 else "")
            raise NeedsData(
                f"{data.name} is not {data.layout.what}: its column {heading} holds only "
                f"{held or 'blanks'}, and no row for {column.keep[0]}."
            )
        data = data.drop(~wanted, f"for another {heading}")
    return data


def keyed(data: Dataset, written: "pd.DataFrame") -> Dataset:
    """Leave one row for each key, or refuse the repeats."""
    key = list(data.layout.key)
    if not key:
        return data
    for name in key:
        _warn_of_lost_rows(data, name, written[name])
    data = data.complete(*key)
    if data.frame.empty:
        raise BadInput(f"{data.name} has no row that can be used: {data.counts()}")
    whole = [x.name for x in data.layout.columns if x.name in key and x.kind in ("integer", "year")]
    data = replace(data, frame=data.frame.astype(dict.fromkeys(whole, "int64")))
    for column in data.layout.columns:
        if column.usual and column.name in data.frame:
            rows = data.frame[key].assign(usual=is_among(data.frame[column.name], column.usual))
            has_usual = rows.groupby(key)["usual"].transform("any")
            reason = f"that repeat a row whose {data.headings[column.name]} is {column.usual[0]}"
            data = data.drop(has_usual & ~rows["usual"], reason)
    data.require_unique(*key)
    return data


def is_among(labels: "pd.Series", wanted: tuple[str, ...]) -> "pd.Series":
    """Mark the labels that are one of these, whatever their case and punctuation."""
    names = set(map(folded, wanted))
    found = {label: _YEARS_COVERED.sub("", code_of(label)) for label in labels.dropna().unique()}
    return labels.isin([label for label, name in found.items() if folded(name) in names])


def _warn_of_lost_rows(data: Dataset, name: str, written: "pd.Series") -> None:
    """Warn of rows that have numbers, but are left out for want of a part of their key."""
    frame = data.frame
    measures = [x.name for x in data.layout.columns if x.kind == "number" and x.name in frame]
    lost = frame.index[frame[name].isna() & frame[measures].notna().any(axis=1)]
    if lost.empty:
        return
    marks = written[lost].map(cell_text)
    words = marks[marks.str.contains("[A-Za-z]")]
    if len(words):
        line, cause = words.index[0], f"'{words.iloc[0]}' is taken for a missing value"
        mend = "If it is a label, spell it in another way."
    else:
        line, cause = lost[0], "the cell is empty"
        mend = "If it is the same as above, as under merged cells, fill it in."
    log.warning(
        f"{data.name}, {data.unit} {line}, column {data.headings[name]}: {cause}, so the row is "
        f"left out ({len(lost):,} in all). {mend}"
    )
