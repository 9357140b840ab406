"""Filling a table's cells from a run. Nothing here sees a printed result."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from repro.config.overrides import as_text, parse_override
from repro.config.recipes import load_calibration, load_experiment
from repro.contract import BaseInputs, Comparison, Fit, Solution, Transition, Value
from repro.errors import NeedsData, Undefined
from repro.progress import track
from repro.render.sheet import Label, is_number
from repro.run import Run
from repro.tables.cell import Cell
from repro.tables.layout import Layout, Note, Source, load_layout
from repro.tables.table import Table

Answer = Solution | Comparison | Fit


def build_table(run: Run, table_id: str) -> Table:
    """Return a table's values, not yet compared with print."""
    layout = load_layout(run.paper, table_id)
    sources = track(layout.sources.values(), f"Table {table_id}", len(layout.sources))
    cells = [fill(run, source) for source in sources]
    cells = [cell for cell in cells if not (cell.source.optional and cell.needs_data)]
    answers = list(answers_of(run, [cell.source for cell in cells if cell.value is not None]))
    notes = [note.text for note in layout.notes if _applies(run, layout, note)]
    return Table(
        paper=run.paper.key,
        layout=_requoted(run, layout),
        cells=cells,
        overrides=run.overrides,
        data=run.context.data,
        notes=_distinct([*notes, *(note for answer in answers for note in answer.notes)]),
        warnings=_distinct(warning for answer in answers for warning in answer.warnings),
        estimates={
            k: v for a in answers if isinstance(a, Solution) for k, v in a.estimates.items()
        },
    )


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
                if source.quantity not in answer.effects and "." not in source.quantity:
                    yield answer.transition
                yield from (answer.before, answer.after)


def _requoted(run: Run, layout: Layout) -> Layout:
    """Return the layout with the user's value in each header that quotes an input."""
    columns = dict(layout.columns)
    for column, name in layout.quoted.items():
        if name in run.overrides:
            shipped = run.paper.shipped_values(run.paper.economy(None))[name]
            swap, label = (as_text(shipped), as_text(run.overrides[name]), 1), columns[column].label
            label = Label(label.text.replace(*swap), label.tex.replace(*swap))
            columns[column] = replace(columns[column], label=label)
    return replace(layout, columns=columns)


def _applies(run: Run, layout: Layout, note: Note) -> bool:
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
        setting = load_experiment(run.paper, source.name).variant(source.variant)
        return run.prepare(setting, source.economy)
    if source.kind == "calibration":
        return run.prepare(load_calibration(run.paper, source.name).spec, source.economy)
    return run.paper.economy(source.economy), run.inputs(source.economy)


def _distinct(texts: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(texts))
