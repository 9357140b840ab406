"""Filling a table's cells from a run. Nothing here sees a printed result."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple, TypeVar

from repro.config.overrides import as_text, parse_override
from repro.config.recipes import load_calibration
from repro.contract import BaseInputs, Comparison, Fit, Solution, Transition, Value
from repro.data.ledger import files_used
from repro.errors import NeedsData, Undefined
from repro.progress import track
from repro.render.sheet import Label, is_number
from repro.run import Run
from repro.tables.cell import Cell
from repro.tables.layout import Note, Source, TableLayout, load_layout
from repro.tables.table import Table

T = TypeVar("T")
Answer = Solution | Comparison | Fit


class Filled(NamedTuple):
    """A cell, with what the answer that it was read from has to say."""

    cell: Cell
    notes: Sequence[str]
    warnings: Sequence[str]
    estimates: Mapping[str, Value]
    data_files: Sequence[Path]


def build_table(run: Run, table_id: str) -> Table:
    """Return a table's values, computed in this process and not yet compared with print."""
    sources = track(load_layout(run.paper, table_id).sources.values(), f"Table {table_id}")
    return assemble(run, table_id, [filled(run, source) for source in sources])


def assemble(run: Run, table_id: str, parts: Sequence[Filled]) -> Table:
    """Return the table that some filled cells make."""
    layout = load_layout(run.paper, table_id)
    notes = [note.text for note in layout.notes if _applies(run, layout, note)]
    return Table(
        run,
        _requoted(run, layout),
        [x.cell for x in parts if not (x.cell.source.optional and x.cell.needs_data)],
        notes=_distinct([*notes, *(note for part in parts for note in part.notes)]),
        warnings=_distinct(warning for part in parts for warning in part.warnings),
        estimates={name: value for part in parts for name, value in part.estimates.items()},
        data_used=_distinct(path for part in parts for path in part.data_files),
        data_lacking=_distinct(part.cell.reason for part in parts if part.cell.needs_data),
    )


def filled(run: Run, source: Source) -> Filled:
    with files_used() as files:
        cell = fill(run, source)
    answers = list(answers_of(run, [source])) if cell.value is not None else []
    notes = [note for answer in answers for note in answer.notes]
    notes += effect_notes(run, [source]) if answers else []
    estimates: Mapping[str, Value] = {}
    if answers and isinstance(solution := answers[0], Solution):
        estimates = solution.estimates
        if math.isfinite(p_value := solution.p_values.get(source.quantity, math.nan)):
            signs = [sign for sign, level in solution.stars.items() if p_value < level]
            cell = replace(cell, p_value=float(p_value), stars=max(signs, key=len, default=""))
            levels = ", ".join(f"{sign} p < {level:g}" for sign, level in solution.stars.items())
            notes += [f"Significance: {levels}."] if levels else []
    return Filled(cell, notes, [w for each in answers for w in each.warnings], estimates, files)


def fill(run: Run, source: Source) -> Cell:
    """Return one cell, which is blank, with the reason, if its quantity is undefined."""
    try:
        return Cell(source, cell_value(run, source), decimals=source.decimals)
    except Undefined as error:
        return Cell(source, None, needs_data=isinstance(error, NeedsData), reason=str(error))


def cell_value(run: Run, source: Source) -> float | str:
    """Return one cell's value, solving only what it needs."""
    value: Value
    if source.kind == "input":
        inputs = run.within(source.inputs, source.hold).inputs(source.economy)
        value = inputs.value_of(source.name)
    elif source.kind == "data":
        row, _, column = source.quantity.partition("/")
        text = run.paper.constants(source.name)[row][column]
        value = float(text) if is_number(text) else text
    else:
        value = _answer(run, source).quantity(source.quantity)
    if value is None:
        raise Undefined(f"The input {source.name} has no value.")
    return value if isinstance(value, str) else value * source.scale + 0.0


def _answer(run: Run, source: Source) -> Answer:
    run = run.within(source.inputs, source.hold)
    if source.kind == "experiment":
        return run.experiment(source.name, source.economy, source.variant)
    if source.kind == "calibration":
        return run.calibrate(source.name, source.economy)
    if source.kind == "empirical":
        return run.empirical(source.name, source.economy)
    return run.solve(source.economy)


def answers_of(run: Run, sources: Iterable[Source]) -> Iterator[Answer | Transition]:
    """Yield what the cells were read from, all of which the run remembers."""
    for source in sources:
        if source.computed:
            yield (answer := _answer(run, source))
            if isinstance(answer, Comparison):
                if answer.needs_transition(source.quantity):
                    yield answer.transition
                yield from (answer.before, answer.after)


def effect_notes(run: Run, sources: Iterable[Source]) -> Iterator[str]:
    """Yield the sentences that an experiment ties to the effects which these cells show."""
    for source in sources:
        answer = _answer(run, source) if source.kind == "experiment" else None
        if isinstance(answer, Comparison) and (note := answer.effect_notes.get(source.quantity)):
            yield note


def _requoted(run: Run, layout: TableLayout) -> TableLayout:
    """Return the layout with the user's value in each header that quotes an input."""
    columns = dict(layout.columns)
    for column, name in layout.quoted.items():
        if name in run.overrides:
            shipped = run.paper.shipped_values(run.paper.economy(None))[name]
            swap, label = (as_text(shipped), as_text(run.overrides[name]), 1), columns[column].label
            label = Label(label.text.replace(*swap), label.tex.replace(*swap))
            columns[column] = replace(columns[column], label=label)
    return replace(layout, rows=dict(layout.rows), columns=columns, sources=dict(layout.sources))


def _applies(run: Run, layout: TableLayout, note: Note) -> bool:
    """Say whether some economy of the table has the inputs that a note is about."""
    wanted = {name: parse_override(run.paper, name, raw) for name, raw in note.when.items()}
    behind = (inputs_of(run, each)[1] for each in layout.sources.values() if each.kind != "data")
    return not wanted or any(
        all(inputs.value_of(name) == value for name, value in wanted.items()) for inputs in behind
    )


def inputs_of(run: Run, source: Source) -> tuple[str, BaseInputs]:
    """Return the economy of a cell, and the inputs at which the cell is solved."""
    run = run.within(source.inputs, source.hold)
    if source.kind == "experiment":
        setting = run.recipe(source.name).variant(source.variant)
        return run.prepare(setting, source.economy)
    if source.kind == "calibration":
        return run.prepare(load_calibration(run.paper, source.name).spec, source.economy)
    return run.paper.economy(source.economy), run.inputs(source.economy)


def _distinct(items: Iterable[T]) -> tuple[T, ...]:
    return tuple(dict.fromkeys(items))
