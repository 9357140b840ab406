"""What the report says, and in which order."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from repro import __version__
from repro.render.sheet import Heading, Label, Line, Sheet
from repro.reporting.blocks import (
    MARKS,
    Block,
    Contents,
    Document,
    Drawing,
    Exhibit,
    Paragraph,
    Section,
)
from repro.reporting.chapter import chapter
from repro.reporting.findings import findings
from repro.reporting.provenance import Occasion, provenance
from repro.reporting.summary import summary
from repro.studies.replication import Replication
from repro.tables.cell import Status
from repro.tables.score import COMPUTED, count

Drawings = Mapping[tuple[str, str], Drawing]
"""By the paper's key and the figure's name."""


def outline(papers: Sequence[Replication], drawings: Drawings, occasion: Occasion) -> Document:
    blocks = [
        Section(1, "Summary", "summary"),
        *summary(papers, occasion.quick),
        Contents(),
        Section(1, "Findings", "findings"),
        *findings(papers, occasion.quick),
        *_scoreboard([paper for paper in papers if not paper.run.overrides]),
        *(block for paper in papers for block in chapter(paper, drawings, occasion.options)),
        *provenance(papers, occasion),
    ]
    day = occasion.started
    return Document("Replication report", blocks, f"{day.day} {day:%B %Y}, by repro {__version__}")


def _scoreboard(papers: Sequence[Replication]) -> Iterator[Block]:
    if not papers:
        return
    counts = {paper.run.paper.key: count(paper.products.tables) for paper in papers}
    if len(counts) > 1:
        counts["All"] = count(table for paper in papers for table in paper.products.tables)
    rows = [
        [name, str(sum(each[x] for x in COMPUTED)), *(str(each[status]) for status in Status)]
        for name, each in counts.items()
    ]
    words = {status: status.replace("_", " ").capitalize() for status in Status}
    yield Section(1, "Scoreboard", "scoreboard")
    yield Paragraph("Only a match counts as reproduced. Fitted cells and inputs are no evidence.")
    sheet = Sheet.plain("Cells by verdict", ["Paper", "Computed", *words.values()], rows)
    yield Exhibit(
        replace(sheet, notes=["Inputs and cells that need data are not computed."]),
        command="repro verify",
    )
    lines = [
        Line(Heading(Label(words[Status(name)])), ["", mark.meaning], [name, ""])
        for name, mark in MARKS.items()
    ]
    columns = [Heading(Label("Sign")), Heading(Label("Meaning"))]
    yield Exhibit(Sheet("What the verdicts mean", "Verdict", columns, lines))
