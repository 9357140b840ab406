"""Counting verdicts over many tables."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from repro.errors import NoSolution
from repro.render.sheet import Sheet
from repro.results.base import Result, Rows
from repro.results.notes import run_notes
from repro.tables.cell import Cell, Status
from repro.tables.compare import still_matches
from repro.tables.table import Table, count_text, estimated_text

COMPUTED = (Status.MATCH, Status.NEAR, Status.DIFFERS, Status.ERRATUM, Status.FITTED)
NOT_EVIDENCE = "Only `match` counts as reproduced: `fitted` and `input` cells are no evidence."


@dataclass(frozen=True, repr=False)
class Scoreboard(Result):
    """The verdicts on some tables, by paper. With changed inputs it only counts matches."""

    tables: Sequence[Table]
    failure: NoSolution | None = None
    findings: Sequence[Sheet] = ()

    stem = "verify"

    @property
    def papers(self) -> dict[str, list[Table]]:
        papers: dict[str, list[Table]] = {}
        for table in self.tables:
            papers.setdefault(table.paper, []).append(table)
        return papers

    @property
    def problems(self) -> list[str]:
        """A sentence for each cell whose value is not what print or `discrepancies.yaml` says."""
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

    def numbers(self) -> dict[str, float]:
        return {f"{x.paper}/{x.id}/{k}": v for x in self.tables for k, v in x.numbers().items()}

    def rows(self) -> Rows:
        yield ("paper", "table", "row", "column", "value", "printed", "status")
        for table in self.tables:
            _, *rows = table.rows()
            yield from ((table.paper, table.id, *row) for row in rows)

    def sheets(self) -> list[Sheet]:
        if any(table.custom for table in self.tables):
            return [self._still_matching()]
        lists = [
            each(paper, tables)
            for paper, tables in self.papers.items()
            for each in (_near, _misses, _estimated)
        ]
        return [*filter(None, lists), *self.findings, self.summary()]

    def summary(self) -> Sheet:
        """Return the headline counts, a line per paper."""
        counts = {paper: count(tables) for paper, tables in self.papers.items()}
        if len(counts) > 1:
            counts["all"] = count(self.tables)
        statuses = [x for x in Status if x is not Status.ESTIMATED or count(self.tables)[x]]
        rows = [
            [name, str(total_computed(each)), *(str(each[x]) for x in statuses)]
            for name, each in counts.items()
        ]
        notes = [NOT_EVIDENCE]
        for paper, tables in self.papers.items():
            caveat = tables[0].run.paper.about.caveat
            notes.append(f"{paper}: {headline(counts[paper])} {caveat}".strip())
        return Sheet.plain("Cells by verdict", ["Paper", "computed", *statuses], rows, notes)

    def _still_matching(self) -> Sheet:
        rows, notes = [], []
        for paper, tables in self.papers.items():
            cells = [cell for table in tables for cell in table.cells if _is_compared(cell)]
            rows.append([paper, str(len(cells)), str(sum(map(still_matches, cells)))])
            used = dict.fromkeys(path for table in tables for path in table.data_used)
            notes += [f"{paper}: {note}" for note in run_notes(tables[0].run, used)]
        inputs = (
            "Under an overlay there is"
            if self.tables[0].run.overlays
            else "These are not the paper's inputs:"
        )
        notes.append(
            f"{inputs} no verdict. A fitted cell is computed, but never counts as a match."
        )
        return Sheet.plain("Cells that still match", ["Paper", "computed", "match"], rows, notes)


def count(tables: Iterable[Table]) -> Counter[Status]:
    return Counter(cell.status for table in tables for cell in table.cells if cell.status)


def total_computed(counts: Counter[Status]) -> int:
    """Return how many of the counted cells a model computed, whatever their verdict."""
    return sum(counts[status] for status in COMPUTED)


def headline(counts: Mapping[Status, int]) -> str:
    computed = {status: counts.get(status, 0) for status in COMPUTED}
    return f"of {sum(computed.values())} computed cells, {count_text(computed)}."


def _is_compared(cell: Cell) -> bool:
    return cell.source.computed and cell.printed is not None and cell.value is not None


def _beside_print(tables: Sequence[Table], status: Status) -> list[list[str]]:
    return [
        [f"{table.id} {cell.row} {cell.column}", cell.text, cell.printed_text, cell.agreement or ""]
        for table in tables
        for cell in table.cells
        if cell.status is status and cell.printed
    ]


def _near(paper: str, tables: Sequence[Table]) -> Sheet | None:
    rows = [row[:3] for row in _beside_print(tables, Status.NEAR)]
    title = f"One last digit from print ({paper})"
    return Sheet.plain(title, ["Table, row, column", "Ours", "Printed"], rows) if rows else None


def _estimated(paper: str, tables: Sequence[Table]) -> Sheet | None:
    rows = _beside_print(tables, Status.ESTIMATED)
    for table in tables:
        estimated = [cell for cell in table.cells if cell.status is Status.ESTIMATED]
        if unprinted := sum(not cell.printed for cell in estimated):
            rows.append([f"{table.id} (see the table)", f"{unprinted} cells", "none", ""])
    if not rows:
        return None
    header = ["Table, row, column", "Yours", "Printed", "Digits"]
    notes = [
        estimated_text([cell for table in tables for cell in table.cells]),
        "Your data may be other than the paper's, so these cells never make verify fail.",
    ]
    return Sheet.plain(f"Estimated from your data ({paper})", header, rows, notes)


def _misses(paper: str, tables: Sequence[Table]) -> Sheet | None:
    """List a paper's errata and differences, with each cause once below."""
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
