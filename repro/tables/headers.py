"""What the headers of a table under `printed/` say, put as an entry of `tables.yaml` would put it.

One side of the table names quantities. The other says where they are taken: `tax=0.1`, several
such joined by `;`, or the name of an economy.
"""

import re
from collections.abc import Collection, Iterable, Mapping
from typing import Any, NamedTuple

from repro.config.overrides import as_text, input_name, parse_override
from repro.config.paper import Paper
from repro.contract import Value
from repro.errors import BadInput, ReproError, unknown_name
from repro.run import Run
from repro.tables.pasted import TypedGrid, slip

_AS_IT_STANDS = ("baseline", "benchmark", "model", "value")
"""Headers that ask for the paper's own inputs."""


class _Header(NamedTuple):
    text: str
    line: int
    inputs: Mapping[str, Value]
    economy: str | None
    names: tuple[str, ...]
    """The parts that neither set an input nor name an economy."""


def table_entry(paper: Paper, table_id: str, grid: TypedGrid) -> dict[str, Any]:
    """Return the layout of a printed table, or refuse a header by its file and line."""
    rows = {text: _header(paper, grid, text, line) for text, line in grid.rows.items()}
    columns = {text: _header(paper, grid, text, grid.header_line) for text in grid.columns}
    _refuse_panels(paper, grid, rows.values())
    cells: dict[str, dict[str, Any]] = {
        f"{row}/{column}": {"blank": True} for row in rows for column in columns
    }
    met: dict[object, str] = {}
    shares: dict[str, bool] = {}
    for (row, column), entry in grid.entries.items():
        name, economy, inputs, offered = _meaning(paper, grid, rows[row], columns[column])
        key = f"{row}/{column}"
        if (first := met.setdefault((name, economy, frozenset(inputs.items())), key)) != key:
            raise slip(grid.path, entry.line, f"the cell {key} appears twice (first as {first}).")
        kind = "input" if name in paper.about.inputs and name not in offered else "quantity"
        cells[key] = {
            kind: name.replace("{", "{{").replace("}", "}}"),
            "economy": economy,
            "hold": {each: as_text(value) for each, value in inputs.items()},
        }
        if entry.percent and entry.number and name not in shares:
            shares[name] = _is_share(paper, name, economy, inputs, float(entry.number))
        if entry.percent and shares.get(name):
            cells[key]["scale"] = 100
    scaled = ", ".join(name for name, is_share in shares.items() if is_share)
    title = re.sub(rf"(?i)^table\s+{re.escape(table_id)}\b[.:]?\s*", "", grid.title)
    return {
        "title": title or paper.about.title or f"Table {table_id}",
        "stub": grid.corner,
        "rows": {row: paper.about.labels.get(row, row) for row in rows},
        "columns": {column: paper.about.labels.get(column, column) for column in columns},
        "cells": cells,
        "notes": [f"Printed in percent, so 100 times the model's value: {scaled}."] * bool(scaled),
    }


def _refuse_panels(paper: Paper, grid: TypedGrid, rows: Collection[_Header]) -> None:
    """Refuse a heading that seems to set an input for the rows below it, since it would not."""
    for line, text in grid.headings.items():
        below = next((row for row in rows if row.line > line), None)
        for name in re.findall(r"(\w+)\s*=", text):
            if below and input_name(paper, name) in paper.about.inputs.keys() - below.inputs:
                raise slip(
                    grid.path,
                    line,
                    f"a line with no numbers sets nothing for the rows below it. Put {name}=VALUE "
                    f"into the name of each, as in '{name}=VALUE;{below.text}'.",
                )


def _offered_at(paper: Paper, economy: str | None, inputs: Mapping[str, Any]) -> Collection[str]:
    """Return the names of the model's quantities, or none if it has no solution to tell them."""
    try:
        return Run(paper).within({}, inputs).solve(economy).quantities
    except ReproError:  # the table reports it, unless the user's own inputs mend it
        return ()


def _header(paper: Paper, grid: TypedGrid, text: str, line: int) -> _Header:
    inputs: dict[str, Value] = {}
    economy, names = None, []
    economies = {each.label: name for name, each in paper.about.economies.items()}
    economies |= {name: name for name in paper.about.economies}
    whole = text in paper.about.labels.values() or text in economies
    for part in [text] if whole else filter(None, map(str.strip, text.split(";"))):
        if input_name(paper, grid.corner) in paper.about.inputs and re.fullmatch(
            r"[-+]?[\d.,]+", part
        ):
            part = f"{grid.corner}={part}"  # the corner names the input, and the header its value
        name, equals, raw = (each.strip() for each in part.partition("="))
        name = input_name(paper, name)
        if part in economies:
            economy = economies[part]
        elif whole or not equals:
            names.append(part)
        elif name in inputs:
            raise slip(grid.path, line, f"the header '{text}' sets {name} twice.")
        else:
            try:
                inputs[name] = parse_override(paper, name, re.sub(r"^(-?0),(?=\d+$)", r"\1.", raw))
            except BadInput as error:
                raise slip(grid.path, line, f"in the header '{text}': {error}") from error
    return _Header(text, line, inputs, economy, tuple(names))


def _meaning(
    paper: Paper, grid: TypedGrid, row: _Header, column: _Header
) -> tuple[str, str | None, Mapping[str, Value], Collection[str]]:
    """Return a cell's quantity, economy and inputs, and the quantities that the model has."""
    for name in row.inputs.keys() & column.inputs.keys():
        raise slip(grid.path, row.line, f"both '{row.text}' and '{column.text}' set {name}.")
    inputs, economy = {**column.inputs, **row.inputs}, row.economy or column.economy
    said = [(name, header.line) for header in (row, column) for name in header.names]
    labels = {label: name for name, label in paper.about.labels.items()}
    said = [(labels.get(name, name), line) for name, line in said]
    offered = known_quantities(paper, economy, inputs, (name for name, _ in said))
    said = [x for x in said if x[0] in offered or x[0].lower() not in _AS_IT_STANDS]
    if not said and grid.corner:  # both sides set inputs
        said = [(labels.get(grid.corner, grid.corner), grid.header_line)]
    hint = "A header names a quantity of the model, or sets inputs, as in tax=0.1;share=0.5."
    for name, line in said:
        if offered and name not in offered and name not in paper.about.inputs:
            problem = unknown_name("quantity", name, offered)
            raise slip(grid.path, line, f"{problem} {hint}")
    if len(said) != 1:
        count = "two quantities" if said else "no quantity"
        cell = f"'{row.text}' and '{column.text}'"
        raise slip(grid.path, row.line, f"{cell} together name {count}. {hint}")
    return said[0][0], economy, inputs, offered


def known_quantities(
    paper: Paper, economy: str | None, inputs: Mapping[str, Any], wanted: Iterable[str]
) -> Collection[str]:
    """Return the model's quantities, solving only if the wanted ones have not been seen yet."""
    seen = paper.seen_quantities
    if seen and all(x in seen or x.lower() in _AS_IT_STANDS for x in wanted):
        return seen
    return dict.fromkeys([*_offered_at(paper, economy, inputs), *paper.seen_quantities])


def _is_share(
    paper: Paper, name: str, economy: str | None, inputs: Mapping[str, Value], percent: float
) -> bool:
    """Say whether the model gives 0.72 for a printed 72%, as opposed to 72."""
    run = Run(paper).within({}, inputs)
    try:
        quantities = run.solve(economy).quantities
        value = quantities[name] if name in quantities else run.inputs(economy).value_of(name)
    except (ReproError, AttributeError):
        return False
    return isinstance(value, float) and abs(value) < abs(percent) / 10
