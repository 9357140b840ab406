"""Comparing a table with print."""

from dataclasses import replace
from functools import cache
from typing import Literal

from repro.config.paper import Paper
from repro.config.schema import Spec, validated
from repro.render.numbers import general
from repro.run import Run
from repro.tables.build import build_table
from repro.tables.cell import Cell, Status
from repro.tables.printed import Place, printed_cells
from repro.tables.table import Table


class Discrepancy(Spec):
    """One cause in `discrepancies.yaml`, with our value of each cell that it explains."""

    status: Literal["erratum", "differs"]
    cause: str
    tolerance: float
    cells: dict[str, float]


def checked_table(run: Run, table_id: str) -> Table:
    """Compute a table and set it beside print."""
    return compare(build_table(run, table_id))


def compare(table: Table) -> Table:
    """Give each cell its printed number and, at the paper's own inputs, its verdict."""
    paper = table.run.paper
    cells = []
    for cell in table.cells:
        place = (table.id, cell.row, cell.column)
        if printed := printed_cells(paper).get(place):
            cell = replace(cell, printed=printed.text, decimals=printed.decimals)
        cells.append(cell if table.custom else _judged(cell, place, paper))
    return replace(table, cells=cells)


def still_matches(cell: Cell) -> bool:
    """Say whether a cell that counts as evidence has the printed digits, whatever the inputs."""
    return cell.source.computed and not cell.source.fitted and cell.agreement is Status.MATCH


@cache
def discrepancies(paper: Paper) -> list[Discrepancy]:
    document = paper.document("discrepancies")
    return [validated(Discrepancy, document, i) for i in range(len(document.content or ()))]


def _judged(cell: Cell, place: Place, paper: Paper) -> Cell:
    key = "/".join(place)
    listed = next((each for each in discrepancies(paper) if key in each.cells), None)
    status = _status(cell, listed)
    reason = listed.cause if listed and status in (Status.ERRATUM, Status.DIFFERS) else cell.reason
    return replace(cell, status=status, reason=reason, problem=_problem(cell, status, listed, key))


def _status(cell: Cell, listed: Discrepancy | None) -> Status | None:
    if cell.needs_data:
        return Status.NEEDS_DATA
    if cell.source.kind == "empirical":  # blank if the data that were given cannot fill it
        return Status.NEEDS_DATA if cell.value is None else Status.ESTIMATED
    if listed and listed.status == "erratum":
        return Status.ERRATUM
    if not cell.source.computed:
        return Status.INPUT
    return Status.FITTED if cell.source.fitted else cell.agreement


def _problem(cell: Cell, status: Status | None, listed: Discrepancy | None, key: str) -> str:
    if cell.source.kind == "empirical":  # the data may be other than the paper's
        return ""
    if cell.value is None:
        return f"has no value: {cell.reason}" if cell.printed and not cell.needs_data else ""
    digits = cell.agreement
    if listed is None:
        wrong = status is Status.DIFFERS or (status is Status.INPUT and digits is Status.DIFFERS)
        return f"is {cell.text}, print has {cell.printed}, and no cause is listed" if wrong else ""
    if digits is Status.MATCH:
        return "now matches print, but is still listed in discrepancies.yaml"
    if not abs(float(cell.value) - listed.cells[key]) <= listed.tolerance:
        return (
            f"is {general(float(cell.value), 8)}, which has left its recorded value "
            f"{listed.cells[key]} (tolerance {listed.tolerance:g})"
        )
    return ""
