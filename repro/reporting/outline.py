"""What the report says, and in which order."""

from collections.abc import Iterator, Sequence

from repro.render.sheet import Heading, Label, Line, Sheet
from repro.reporting.blocks import MARKS, Block, Document, Exhibit, Link, Paragraph, Section
from repro.reporting.chapter import anchor, chapter, parts_of, sentence
from repro.reporting.provenance import Occasion, provenance
from repro.studies.replication import Replication
from repro.tables.cell import Cell, Status
from repro.tables.score import Scoreboard
from repro.tables.table import custom_notes

CELLS_QUOTED = 3


def outline(papers: Sequence[Replication], occasion: Occasion) -> Document:
    board = Scoreboard([table for paper in papers for table in paper.products.tables])
    blocks = [
        *_opening(papers),
        Section(1, "Scoreboard", "scoreboard"),
        *_scoreboard(board),
        Section(1, "Findings", "findings"),
        *_findings(papers, board),
        *(block for paper in papers for block in chapter(paper, occasion.options)),
        *provenance(papers, occasion),
    ]
    return Document("Replication report", blocks)


def _opening(papers: Sequence[Replication]) -> Iterator[Block]:
    yield Paragraph(
        "Every table below was recomputed for this report and compared with print, cell by cell. "
        "Each paper's main conclusions were then tested under other readings of its inputs."
    )
    for paper in papers:
        key, about = paper.run.paper.key, paper.run.paper.about
        links = [Link(name, anchor(key, name.lower())) for name in parts_of(paper)]
        yield Paragraph(sentence(f"{about.authors}, {about.title}"), f"{key}.", links)
    yield Paragraph(
        "Data, versions, seeds, run time and commands stand at the end.",
        links=[Link("For the data editor", "editor")],
    )
    for paper in papers:
        if notes := custom_notes(paper.run.overrides, paper.run.context.data):
            lead = f"Not the paper's own inputs ({paper.run.paper.key})."
            yield Paragraph(" ".join([*notes, "Its cells get no verdict."]), lead)


def _scoreboard(board: Scoreboard) -> Iterator[Block]:
    if not board.tables:
        yield Paragraph("No table has a solution at these inputs.")
        return
    yield Exhibit(board.sheets()[-1])
    if not any(table.custom for table in board.tables):
        lines = [
            Line(Heading(Label(name)), ["", mark.meaning], [name, ""])
            for name, mark in MARKS.items()
        ]
        columns = [Heading(Label("Sign")), Heading(Label("Meaning"))]
        yield Exhibit(Sheet("What the verdicts mean", "Verdict", columns, lines))


def _findings(papers: Sequence[Replication], board: Scoreboard) -> Iterator[Block]:
    unexplained = [
        *(Paragraph(problem) for problem in board.problems),
        *(
            Paragraph(error, f"{paper.run.paper.key}, {item} has no solution.")
            for paper in papers
            for item, error in paper.products.failures.items()
        ),
    ]
    if unexplained:
        yield Section(2, "Not accounted for", "unexplained")
        yield from unexplained
    yield Section(2, "Claims that fail", "failing-claims")
    fates = [bool(x.survival.failing(claim)) for x in papers for claim in x.survival.claims]
    yield Paragraph(f"Claims tested: {len(fates)}. Failing under some inputs: {sum(fates)}.")
    for paper in papers:
        yield from _failing_claims(paper)
    if errata := [block for paper in papers for block in _misses(paper, Status.ERRATUM)]:
        yield Section(2, "Errata", "errata")
        yield Paragraph("These are inferred from the printed numbers; no author has confirmed one.")
        yield from errata
    if differences := [block for paper in papers for block in _misses(paper, Status.DIFFERS)]:
        yield Section(2, "Cells that differ", "differences")
        yield from differences


def _failing_claims(paper: Replication) -> Iterator[Block]:
    key, survival = paper.run.paper.key, paper.survival
    for claim in survival.claims:
        evidence = [
            f"under {name} ({condition.label}: {sides.text})"
            for name in survival.failing(claim)
            for condition, sides in zip(
                claim.conditions, survival.verdicts[name][claim.id].sides, strict=True
            )
            if sides.margin <= 0
        ]
        if evidence:
            text = f"{claim.text} It fails {'; '.join(evidence)}."
            yield Paragraph(text, f"{key}, {claim.id}.", [Link("Claims", anchor(key, "claims"))])
    fatal = {name for claim in survival.claims for name in survival.failing(claim)}
    if meanings := [line for name, line in survival.legend.items() if name in fatal]:
        yield Paragraph(" ".join(["What these overlays change.", *meanings]))


def _misses(paper: Replication, status: Status) -> Iterator[Block]:
    """Yield a paragraph for each cause of an erratum, or of a difference."""
    key = paper.run.paper.key
    causes: dict[str, list[tuple[str, Cell]]] = {}
    for table in paper.products.tables:
        for cell in table.cells:
            if cell.status is status and cell.reason:
                causes.setdefault(cell.reason, []).append((table.id, cell))
    for cause, found in causes.items():
        quoted = [f"{cell.text} for the printed {cell.printed_text}" for _, cell in found]
        if len(quoted) > CELLS_QUOTED + 1:
            quoted[CELLS_QUOTED:] = [f"and {len(quoted) - CELLS_QUOTED} more"]
        where = found[0][1].source.heading.full_text if len(found) == 1 else f"{len(found)} cells"
        tables = dict.fromkeys(table for table, _ in found)
        yield Paragraph(
            f"{where}: we get {', '.join(quoted)}. {cause}",
            f"{key}, Table{'s' * (len(tables) > 1)} {', '.join(tables)}.",
            [Link(f"Table {table}", anchor(key, "table", table)) for table in tables],
        )
