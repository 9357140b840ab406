"""What the report says, and in which order."""

import shlex
from collections.abc import Iterator, Sequence
from dataclasses import replace

from repro import __version__
from repro.render.sheet import Heading, Label, Line, Sheet
from repro.reporting.blocks import (
    MARKS,
    Block,
    Drawings,
    Exhibit,
    Outline,
    Paragraph,
    Section,
    TableOfContents,
)
from repro.reporting.chapter import chapter
from repro.reporting.findings import findings
from repro.reporting.provenance import Occasion, provenance
from repro.reporting.summary import summary
from repro.studies.replication import Replication
from repro.tables.cell import Status
from repro.tables.score import Scoreboard


def outline(papers: Sequence[Replication], drawings: Drawings, occasion: Occasion) -> Outline:
    blocks = [
        Section(1, "Summary", "summary"),
        *summary(papers, occasion.quick),
        TableOfContents(),
        Section(1, "Findings", "findings"),
        *findings(papers, occasion.quick),
        *_scoreboard([paper for paper in papers if not paper.run.changes_model], occasion.options),
        *(block for paper in papers for block in chapter(paper, drawings, occasion.options)),
        *provenance(papers, occasion),
    ]
    day = occasion.started
    return Outline("Replication report", blocks, f"{day.day} {day:%B %Y}, by repro {__version__}")


def _scoreboard(papers: Sequence[Replication], options: Sequence[str]) -> Iterator[Block]:
    tables = [table for paper in papers for table in paper.products.tables]
    if not tables:
        return
    sheet = Scoreboard(tables).summary()
    words = {status: status.replace("_", " ").capitalize() for status in Status}
    titles = [Heading(Label(x.label.text.replace("_", " ").capitalize())) for x in sheet.columns]
    notes = ["Inputs and cells that need data are not among the computed ones."]
    which = [papers[0].run.paper.in_commands] if len(papers) == 1 else []
    yield Section(1, "Scoreboard", "scoreboard")
    yield Paragraph("Only a match counts as reproduced. Fitted cells and inputs are no evidence.")
    command = shlex.join(["repro", "verify", *which, *options])
    yield Exhibit(replace(sheet, columns=titles, notes=notes), command=command)
    lines = [
        Line(Heading(Label(words[Status(name)])), ["", mark.meaning], [name, ""])
        for name, mark in MARKS.items()
    ]
    columns = [Heading(Label("Sign")), Heading(Label("Meaning"))]
    yield Exhibit(Sheet("What the verdicts mean", "Verdict", columns, lines))
