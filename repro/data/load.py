"""From the cells under a header to a layout's rows. A cell that is in doubt stops the run."""

import re
from dataclasses import replace

import numpy as np
import pandas as pd

from repro.data import columns, selection
from repro.data.columns import Typed
from repro.data.dataset import Dataset, NoRows
from repro.data.header import Field, Header
from repro.data.headings import keeps_meaning, says_percent
from repro.data.layout import Layout, folded
from repro.data.raw import Body, RawTable, cell_text
from repro.errors import BadInput
from repro.progress import log

_NOTE = re.compile(r"(sources?|notes?)\s*:|(grand )?totals?$|sum$|[*#]", re.IGNORECASE)


def load(table: RawTable, header: Header, layout: Layout) -> Dataset:
    """Read a table whose header fits the layout."""
    fields = header.fields
    for each in fields:
        if each.in_percent:
            _require_percent_allowed(table, each, each.heading)
    numbers = {position for each in fields if each.is_number for position in each.positions}
    texts = {position for each in fields for position in each.positions} - numbers
    body = table.body(header.row, sorted(numbers), sorted(texts))

    chosen = {each.name: _one_of_twins(table, header, body, each) for each in fields}
    written = pd.DataFrame({name: body.cells[at] for name, (at, _) in chosen.items()}, copy=False)
    values = pd.DataFrame({name: x.values for name, (_, x) in chosen.items()}, copy=False)
    unread = pd.DataFrame({name: x.unread for name, (_, x) in chosen.items()}, index=values.index)
    headings = {each.name: each.heading for each in fields}
    as_written = Dataset(written, layout, table.name, table.source.file, table.unit, headings)

    has_number = values[[x.name for x in fields if x.column.kind != "text"]].notna().any(axis=1)
    blank = values.isna().all(axis=1) & ~unread.any(axis=1)
    more_headings = _more_headings(table, written, unread[~has_number & ~blank], fields)
    notes = _footnotes(body.cells, values, has_number.to_numpy()) & ~blank & ~more_headings
    data = replace(as_written, frame=values)
    for rows, reason in (
        (blank, "blank"),
        (more_headings, "with headings or units"),
        (notes, "with notes or totals below the table"),
    ):
        data = data.drop(rows[data.frame.index], reason)
    if data.frame.empty:
        raise NoRows(f"{table.name} has no rows of data under its header.")
    if body.widths is not None:
        _check_widths(table, header, body.widths[body.widths.index.isin(data.frame.index)])

    data = selection.wanted_rows(data)
    is_kept = values.index.isin(data.frame.index)
    for each in fields:
        if (faulty := unread[each.name] & is_kept).any():
            first = cell_text(written[each.name][faulty].iloc[0])
            as_written.refuse(faulty, each.name, columns.problem(first, each.column, body.notation))
    return selection.keyed(data, written)


def _require_percent_allowed(table: RawTable, field: Field, heading: str) -> None:
    if field.column.units == "level":
        raise BadInput(
            f"{table.name}: the column '{heading}' is a percentage, and {field.name} must be a "
            "level. Give the level, in a column of that name."
        )


def _one_of_twins(table: RawTable, header: Header, body: Body, field: Field) -> tuple[int, Typed]:
    """Return a column's position and values. Two of one name must say the same, as the OECD's do.

    It writes a code under COUNTRY and its label under Country, and leaves some labels empty.
    """
    twins = {
        at: columns.typed(body.cells[at], field.column, body.notation) for at in field.positions
    }
    if len(twins) == 1:
        return twins.popitem()
    heads = table.head[header.row]
    filled = [at for at, each in twins.items() if each.values.notna().any() or each.unread.any()]
    coded = {at for at in filled if field.column.kind == "text" and _holds_codes(twins[at].values)}
    first, *others = sorted(filled or twins, key=lambda at: at not in coded)
    for other in others:
        pairs = pd.DataFrame({0: twins[first].values, 1: twins[other].values}).drop_duplicates()
        pairs = pairs.dropna(how="all")
        if field.column.kind == "text":
            pairs = pairs.dropna(subset=1)
            is_code = first in coded and other not in coded  # two codes may share a label
            agree = (
                pairs[0].notna().all() and pairs[0].is_unique and (is_code or pairs[1].is_unique)
            )
        else:
            agree = (pairs[0] == pairs[1]).all()
        if not agree:
            left, right = sorted((first, other))
            raise BadInput(
                f"{table.name}: columns {left + 1} and {right + 1} are both named {field.name} "
                f"('{heads[left].strip()}' and '{heads[right].strip()}'), and they differ. "
                "Rename or remove one."
            )
    return first, twins[first]


def _holds_codes(labels: pd.Series) -> bool:
    return all(label == label.upper() and " " not in label for label in labels.dropna().unique())


def _more_headings(
    table: RawTable, written: pd.DataFrame, unread: pd.DataFrame, fields: list[Field]
) -> pd.Series:
    """Mark, among rows with no number, a second row of headings and any repeat of the first."""
    marked = pd.Series(False, written.index)
    numeric = [each for each in fields if each.column.kind != "text"]
    suspects = written.loc[unread.index[unread.any(axis=1)]]
    repeats = [suspects[x.name].map(cell_text).map(folded) == folded(x.heading) for x in numeric]
    marked[suspects.index[np.any(repeats, axis=0)] if len(suspects) else []] = True
    if len(suspects) and suspects.index[0] == written.index[0]:
        below = {each: cell_text(suspects[each.name].iloc[0]) for each in numeric}
        is_labels = len(below) > 1 and all(unread[each.name].iloc[0] for each in below)
        for each, text in below.items():
            if says_percent(text):
                _require_percent_allowed(table, each, f"{each.heading} {text}")
        in_logs = any(re.search(r"\b(logs?|ln)\b", text, re.IGNORECASE) for text in below.values())
        is_units = all(keeps_meaning(text) or says_percent(text) for text in below.values())
        marked.iloc[0] |= (is_labels or is_units) and not in_logs
    return marked


def _footnotes(cells: pd.DataFrame, values: pd.DataFrame, has_number: np.ndarray) -> np.ndarray:
    """Mark the last rows that hold no number, or that start as a note does and are no full row."""
    leftmost = cells[min(cells.columns)]

    def is_note(row: int) -> bool:
        return not has_number[row] or bool(
            _NOTE.match(cell_text(leftmost.iloc[row])) and values.iloc[row].isna().any()
        )

    end = len(cells)
    while end and is_note(end - 1):
        end -= 1
    return np.arange(len(cells)) >= end


def _check_widths(table: RawTable, header: Header, widths: pd.Series) -> None:
    """Refuse rows whose cells may have shifted; warn of those that only end early."""
    if widths.empty:
        return
    width = len(table.head[header.row])
    needed = 1 + max(each.positions[0] for each in header.fields if not each.column.optional)
    wrong = widths[(widths > width) | (widths < needed)]
    line, count = next((widths if wrong.empty else wrong).items())
    fact = f"{table.name}, line {line}: the row has {count} fields, and the header {width}."
    if table.separator == " ":
        raise BadInput(
            f"{fact} With spaces between fields, a gap needs a mark such as NA, and a label with "
            "a space needs quotation marks. Or save the file with commas."
        )
    if count > width:
        raise BadInput(f"{fact} Put quotation marks round a cell that holds the separator.")
    if count < needed:
        raise BadInput(f"{fact} Complete the row, with an empty field for a missing value.")
    log.warning(f"{fact} In the {len(widths):,} such rows, the last fields are taken as missing.")
