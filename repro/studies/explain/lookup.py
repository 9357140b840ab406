"""Finding the cell that a user means, by the names or by the labels of its row and column."""

from collections.abc import Iterator

from repro.errors import BadInput, unknown_name
from repro.render.sheet import Heading
from repro.studies.readings import cell_name
from repro.tables.layout import Source, TableLayout


def find_cell(layout: TableLayout, wanted: str) -> Source:
    """Return the cell `ROW/COLUMN`. Labels may hold a slash themselves."""
    by_name = {cell_name(source): source for source in layout.sources.values()}
    if wanted in by_name:
        return by_name[wanted]
    found = [x for x in by_name.values() if _fold(wanted) in map(_fold, _spellings(layout, x))]
    if len(found) == 1:
        return found[0]
    if found:
        choices = ", ".join(map(cell_name, found))
        raise BadInput(
            f"'{wanted}' fits several cells of Table {layout.id}. Choose from: {choices}."
        )
    raise _refusal(layout, wanted, by_name)


def _spellings(layout: TableLayout, source: Source) -> Iterator[str]:
    rows = _names(source.row, layout.rows.get(source.row))
    columns = _names(source.column, layout.columns.get(source.column))
    yield from (f"{row}/{column}" for row in rows for column in columns)
    yield from (source.heading.label.text, source.heading.full_text)
    if len({column for _, column in layout.sources}) == 1:
        yield from rows


def _names(name: str, heading: Heading | None) -> list[str]:
    return [name, heading.label.text, heading.full_text] if heading else [name]


def _refusal(layout: TableLayout, wanted: str, by_name: dict[str, Source]) -> BadInput:
    """Say which half of the name is wrong, where the other half is right."""
    cuts = [(wanted[:i], wanted[i + 1 :]) for i, letter in enumerate(wanted) if letter == "/"]
    rows, columns = (
        {_fold(each) for name, heading in axis.items() for each in _names(name, heading)}
        for axis in (layout.rows, layout.columns)
    )
    hint = f"Give ROW/COLUMN, as in {next(iter(by_name), 'growth/model')}."
    for row, column in cuts:
        if _fold(row) in rows and _fold(column) in columns:
            return BadInput(f"The cell {wanted} of Table {layout.id} is blank.")
    for row, column in cuts:
        if _fold(row) in rows:
            return unknown_name(f"column of Table {layout.id}:", column, layout.columns, hint)
        if _fold(column) in columns:
            return unknown_name(f"row of Table {layout.id}:", row, layout.rows, hint)
    if not wanted.strip():
        return BadInput(f"Which cell of Table {layout.id}? {hint}")
    error = unknown_name(f"cell of Table {layout.id}:", wanted, by_name)
    return BadInput(f"{error} {hint}")


def _fold(text: str) -> str:
    return "".join(text.casefold().replace("\N{MINUS SIGN}", "-").split())
