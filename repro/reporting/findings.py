"""What was found about each paper, as short entries that link to their tables."""

import shlex
from collections.abc import Iterator, Sequence

from repro.render.numbers import counted
from repro.reporting.blocks import Block, Entries, Link, Paragraph, Section
from repro.reporting.words import anchor, enumerated, name_of, sentence, table_link
from repro.studies.claims import Claim
from repro.studies.claims.trials import CHANGED, SHIPPED
from repro.studies.findings import Finding, Findings, load_findings
from repro.studies.findings.entries import HEADINGS, MAIN, UNCONFIRMED
from repro.studies.reconcile.plan import advice_of
from repro.studies.replication import Replication
from repro.tables.cell import Cell, Status
from repro.tables.layout import table_name
from repro.tables.table import estimated_text

CELLS_QUOTED = 3


def findings(papers: Sequence[Replication], quick: bool) -> Iterator[Block]:
    stored = [x for paper in papers for x in _stored(paper).findings.values()]
    if stored:
        checked = (
            "A quick run does not compute the numbers of these findings again."
            if quick
            else "This run computed the model's numbers in these findings again, and checked them."
        )
        yield Paragraph(f"{checked} {UNCONFIRMED * any(x.kind == 'erratum' for x in stored)}")
    for paper in papers:
        key = paper.run.paper.key
        yield Section(2, name_of(paper.run.paper), anchor(key, "findings"))
        groups = {"Not accounted for": unaccounted(paper)}
        for kind, group in _stored(paper).by_kind().items():
            groups[HEADINGS[kind]] = [_entry(paper, *each) for each in group.items()]
        if not _stored(paper).findings:
            groups["Cells that miss print"] = _misses(paper)
        groups["Can the rounding of the inputs explain the misses?"] = _rounding(paper)
        groups["From your data, which the findings above do not cover"] = _estimates(paper)
        groups["Claims"] = _claims(paper)
        for heading, entries in groups.items():
            if entries:
                yield from (Section(3, heading), Entries(entries))
        if not any(groups.values()):
            changed = "Findings are about the paper's own inputs, and this run has others."
            yield Paragraph(changed if paper.run.changes_model else "No cell misses print.")


def main_findings(paper: Replication) -> list[Link]:
    """Return the findings for the first screen. What nothing explains comes first."""
    key = paper.run.paper.key
    stored = [
        Link(x.title, anchor(key, "finding", name)) for name, x in _stored(paper).main.items()
    ]
    others = [*unaccounted(paper), *([] if stored else [*_claims(paper)[:1], *_misses(paper)])]
    return [*(Link(x.lead, anchor(key, "findings")) for x in others), *stored][:MAIN]


def unaccounted(paper: Replication) -> list[Paragraph]:
    """Return an entry for each thing in this run that the paper's files do not explain."""
    entries = [
        Paragraph(error, f"{item} has no solution.")
        for item, error in paper.products.failures.items()
    ]
    for table in paper.products.tables:
        if cells := [cell for cell in table.cells if cell.problem]:
            text = " ".join(f"{_place(cell)} {cell.problem}." for cell in cells[:CELLS_QUOTED])
            some = counted(len(cells), "cell is", "cells are")
            lead = f"{table_name(table.id)}: {some} not accounted for."
            entries.append(Paragraph(text, lead, [table_link(paper.run.paper, table.id)]))
    for name, text in paper.stale:
        title = _stored(paper).findings[name].title
        entries.append(Paragraph(f"It says: {title} {text}", "A finding is out of date."))
    return entries


def _stored(paper: Replication) -> Findings:
    return Findings() if paper.run.changes_model else load_findings(paper.run.paper)


def _entry(paper: Replication, name: str, finding: Finding) -> Paragraph:
    key, products = paper.run.paper.key, paper.products
    made = [table.id for table in products.tables]
    links = [table_link(paper.run.paper, x) for x in finding.tables if x in made]
    links += [
        Link(f"Figure {x}", anchor(key, "figure", x))
        for x in finding.figures
        if x in products.charts
    ]
    return Paragraph(finding.text, finding.title, links, anchor(key, "finding", name))


def _claims(paper: Replication) -> list[Paragraph]:
    """Return a count of the claims that hold, and an entry for each that fails."""
    survival, links = paper.survival, [Link("Claims", anchor(paper.run.paper.key, "claims"))]
    tried = [claim for claim in survival.claims if survival.tried(claim)]
    if not tried:
        return []
    own = CHANGED if paper.run.changes_model else SHIPPED
    failing = [claim for claim in tried if survival.failing(claim)]
    failing.sort(key=lambda claim: own not in survival.failing(claim))
    words = {word for claim in tried for word in survival.words(claim)}
    asides = {
        "reverses": "Some reverse where the paper says that they would, which is no failure.",
        "unsolved": "Some could not be judged at every set of inputs.",
    }
    text = " ".join(said for word, said in asides.items() if word in words)
    return [Paragraph(text, survival.tally(), links), *(_failure(paper, x) for x in failing)]


def _rounding(paper: Replication) -> list[Paragraph]:
    """Return what holding cells out showed, or why it was not tried."""
    if paper.rounding and (reason := advice_of(paper.run.paper).unsuited):
        return [
            Paragraph(sentence(f"The method does not suit it: {reason}"), "No cell is held out.")
        ]
    if not (paper.rounding and paper.rounding.conclusions):
        return []
    first, *rest = paper.rounding.conclusions
    command = shlex.join(["repro", "reconcile", paper.run.paper.in_commands])
    return [Paragraph(" ".join([*rest, f"`{command}` gives the cells and the inputs."]), first)]


def _estimates(paper: Replication) -> list[Paragraph]:
    """Return an entry for each table with cells from the user's data."""
    return [
        Paragraph(
            estimated_text(table.cells),
            f"{table_name(table.id)}.",
            [table_link(paper.run.paper, table.id)],
        )
        for table in paper.products.tables
        if any(cell.status is Status.ESTIMATED for cell in table.cells)
    ]


def _failure(paper: Replication, claim: Claim) -> Paragraph:
    names = paper.survival.failing(claim)
    places = {SHIPPED: "at the shipped inputs", CHANGED: "at this run's inputs"}
    names = [x for x in names if x in places] or names
    sides = paper.survival.verdicts[names[0]][claim.id].sides
    evidence = "; ".join(
        f"{each.text} ({condition.label})"
        for condition, each in zip(claim.conditions, sides, strict=True)
        if each.margin <= 0
    )
    overlays = "under " + enumerated([f"`--config {name}`" for name in names])
    where = enumerated([places[name] for name in names]) if names[0] in places else overlays
    text = f"{claim.text} ({claim.source}.) We find instead: {evidence}."
    return Paragraph(text, f"A claim fails {where}.")


def _misses(paper: Replication) -> list[Paragraph]:
    """Return an entry for each table's near cells, and for each listed cause of a larger miss."""
    entries = []
    for table in paper.products.tables:
        groups: dict[tuple[Status, str], list[Cell]] = {}
        for cell in table.cells:
            if cell.status in _MISSED and not cell.problem:
                groups.setdefault((cell.status, cell.reason), []).append(cell)
        for (status, cause), cells in groups.items():
            quoted = [f"{_place(x)}: {x.text} for the printed {x.printed_text}." for x in cells]
            lead = f"{table_name(table.id)}: {counted(len(cells), *_MISSED[status])}."
            text = " ".join([*quoted[:CELLS_QUOTED], cause])
            entries.append(Paragraph(text, lead, [table_link(paper.run.paper, table.id)]))
    return entries


_MISSED = {
    Status.NEAR: ("cell is one last digit from print", "cells are one last digit from print"),
    Status.DIFFERS: ("cell differs from print", "cells differ from print"),
    Status.ERRATUM: ("cell seems to be misprinted", "cells seem to be misprinted"),
}


def _place(cell: Cell) -> str:
    return cell.source.heading.full_text
