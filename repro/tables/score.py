"""Counting verdicts over many tables."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from repro.config.paper import load_paper
from repro.render.formats import Displayable
from repro.render.sheet import Sheet
from repro.tables.cell import Cell, Status
from repro.tables.compare import still_matches
from repro.tables.table import Table, count_text, custom_notes

COMPUTED = (Status.MATCH, Status.NEAR, Status.DIFFERS, Status.ERRATUM, Status.FITTED)
NOT_EVIDENCE = "Only `match` counts as reproduced: `fitted` and `input` cells are no evidence."


@dataclass(frozen=True, repr=False)
class Scoreboard(Displayable):
    """The verdicts on some tables, by paper. With changed inputs it only counts matches."""

    tables: Sequence[Table]

    @property
    def papers(self) -> dict[str, list[Table]]:
        papers: dict[str, list[Table]] = {}
        for table in self.tables:
            papers.setdefault(table.paper, []).append(table)
        return papers

    @property
    def problems(self) -> list[str]:
        """A sentence for each cell that is not accounted for."""
        return [
            f"{table.paper} {table.id}/{cell.row}/{cell.column} {cell.problem}."
            for table in self.tables
            for cell in table.cells
            if cell.problem
        ]

    def to_dict(self) -> list[dict[str, Any]]:
        return [
            table.to_dict() | {"matching": sum(map(still_matches, table.cells))}
            for table in self.tables
        ]

    def sheets(self) -> list[Sheet]:
        if any(table.custom for table in self.tables):
            return [self._still_matching()]
        return [*filter(None, map(_misses, self.papers.items())), self.summary()]

    def summary(self) -> Sheet:
        """Return the headline counts, a line per paper."""
        counts = {paper: count(tables) for paper, tables in self.papers.items()}
        rows = [_count_row(paper, each) for paper, each in counts.items()]
        if len(rows) > 1:
            rows.append(_count_row("all", count(self.tables)))
        notes = [NOT_EVIDENCE]
        notes += [
            f"{paper}: {headline(each)} {load_paper(paper).about.caveat}".strip()
            for paper, each in counts.items()
        ]
        return Sheet.plain("Cells by verdict", ["Paper", "computed", *Status], rows, notes)

    def _still_matching(self) -> Sheet:
        rows, notes = [], []
        for paper, tables in self.papers.items():
            cells = [cell for table in tables for cell in table.cells if _is_compared(cell)]
            rows.append([paper, str(len(cells)), str(sum(map(still_matches, cells)))])
            notes += [f"{paper}: {x}" for x in custom_notes(tables[0].overrides, tables[0].data)]
        notes.append("These are not the paper's inputs: no verdict. Fitted cells are not counted.")
        return Sheet.plain("Cells that still match", ["Paper", "computed", "match"], rows, notes)


def count(tables: Iterable[Table]) -> Counter[Status]:
    return Counter(cell.status for table in tables for cell in table.cells if cell.status)


def headline(counts: Mapping[Status, int]) -> str:
    computed = {status: counts.get(status, 0) for status in COMPUTED}
    return f"of {sum(computed.values())} computed cells, {count_text(computed)}."


def _count_row(name: str, counts: Counter[Status]) -> list[str]:
    computed = sum(counts[status] for status in COMPUTED)
    return [name, str(computed), *(str(counts[status]) for status in Status)]


def _is_compared(cell: Cell) -> bool:
    return cell.source.computed and cell.printed is not None and cell.value is not None


def _misses(paper_tables: tuple[str, list[Table]]) -> Sheet | None:
    """List a paper's errata and differences, with each cause once below."""
    paper, tables = paper_tables
    causes: dict[str, int] = {}
    rows = []
    for table in tables:
        for cell in table.cells:
            if cell.status in (Status.ERRATUM, Status.DIFFERS):
                cause = causes.setdefault(cell.reason or "No cause is listed.", len(causes) + 1)
                place = f"{table.id} {cell.row} {cell.column}"
                rows.append([place, cell.text, cell.printed_text, cell.status, f"({cause})"])
    if not rows:
        return None
    notes = [f"({number}) {cause}" for cause, number in causes.items()]
    notes.append("Errata are inferred from the printed numbers; no author has confirmed one.")
    header = ["Table, row, column", "Ours", "Printed", "Verdict", "Cause"]
    return Sheet.plain(f"Errata and differences ({paper})", header, rows, notes)
