"""The report's first screen: each paper's verdict, counts and main findings."""

from collections.abc import Iterator, Sequence

from repro.render.numbers import counted
from repro.reporting.blocks import Block, Card, Link, Paragraph, Tally
from repro.reporting.findings import main_findings, unaccounted
from repro.reporting.words import anchor, enumerated, name_of
from repro.results.notes import run_notes
from repro.studies.findings import load_findings
from repro.studies.reconcile.plan import advice_of
from repro.studies.replication import Replication
from repro.tables.cell import Status
from repro.tables.compare import still_matches
from repro.tables.score import count, total_computed

_MISSES = {
    Status.NEAR: ("near", "near"),
    Status.DIFFERS: ("differs", "differ"),
    Status.ERRATUM: ("erratum", "errata"),
    Status.NEEDS_DATA: ("needs data", "need data"),
}


def summary(papers: Sequence[Replication], quick: bool) -> Iterator[Block]:
    yield Paragraph(scope(papers, quick))
    for paper in papers:
        if paper.run.changes_model:
            lead = "Under an overlay" if paper.run.overlays else "Not the paper's own inputs"
            yield Paragraph(" ".join(run_notes(paper.run)), f"{lead} ({paper.run.paper.key}).")
    yield from (card(paper, quick) for paper in papers)
    if any(paper.rounding for paper in papers):
        yield from _definitions()


def card(paper: Replication, quick: bool) -> Card:
    about, key = paper.run.paper.about, paper.run.paper.key
    name = Link(name_of(paper.run.paper), anchor(key))
    return Card(name, about.title, _verdict(paper), _tallies(paper, quick), main_findings(paper))


def counts_of(paper: Replication) -> dict[str, int | None]:
    """Return the counts behind a card. Under changed inputs, only `computed` and `match` exist."""
    tables, printed = paper.products.tables, paper.rounding and paper.rounding.counts
    if paper.run.changes_model:
        cells = [cell for table in tables for cell in table.cells if cell.is_evidence]
        return {"computed": len(cells), "match": sum(map(still_matches, cells))}
    counts = count(tables)
    return {
        "computed": total_computed(counts),
        **{status.value: counts[status] for status in Status},
        "cells_from_inputs": printed and printed.cells,
        "at_printed_inputs": printed and printed.start,
        "held_out": printed and printed.held_out,
    }


def scope(papers: Sequence[Replication], quick: bool) -> str:
    """Say what this run computed, and what it did not."""
    tables = [table for paper in papers for table in paper.products.tables]
    failed = sum(item.kind == "table" for paper in papers for item in paper.products.failures)
    solved = [x for x in tables if any(c.source.computed and c.value is not None for c in x.cells)]
    lacking = [x for x in tables if any(cell.needs_data for cell in x.cells)]
    wholly = sum(not any(x is each for each in solved) for x in lacking)
    others = [
        (wholly, "needs data that were not given", "need data that were not given"),
        (len(tables) - len(solved) - wholly, "only repeats inputs", "only repeat inputs"),
        (failed, "has no solution", "have no solution"),
    ]
    text = f"This run recomputed {len(solved)} of {counted(len(tables) + failed, 'table')}"
    if partly := len(lacking) - wholly:
        text += f" ({partly} only in part, for lack of data)"
    text += f" and compared {'it' if len(solved) == 1 else 'them'} with print, cell by cell."
    if rest := [counted(*each) for each in others if each[0]]:
        text += f" Of the rest, {enumerated(rest)}."
    return (
        text
        + " It is a quick run, with no reconciling and no claim or figure that needs a transition."
        * quick
    )


def _verdict(paper: Replication) -> str:
    """Return the paper's stored verdict, unless this run contradicts it or there is none."""
    if paper.run.changes_model:
        return "Verdicts are given at the shipped inputs alone, so this run only counts matches."
    counts, stored = count(paper.products.tables), load_findings(paper.run.paper).verdict
    computed = total_computed(counts)
    if not (computed or stored or unaccounted(paper)):
        return "No computed cell has a printed number beside it, so nothing was checked."
    matches = counted(counts[Status.MATCH], "matches", "match")
    matching = f"Of {counted(computed, 'computed cell')}, {matches} print"
    if doubts := unaccounted(paper):
        return (
            f"{matching}, and this run found {counted(len(doubts), 'thing')} that nothing explains."
        )
    own = ""
    if estimated := counts[Status.ESTIMATED]:
        own = f" Apart from that, this run estimated {counted(estimated, 'cell')} from your data."
    return (stored or f"{matching}.") + own


def _tallies(paper: Replication, quick: bool) -> list[Tally]:
    if paper.run.changes_model:
        still = "{match} of {computed}".format_map(counts_of(paper))
        return [Tally("Still match", still, "fitted cells are not counted")]
    counts = count(paper.products.tables)
    computed, fitted = total_computed(counts), counts[Status.FITTED]
    misses = [
        counted(counts[status], *words) for status, words in _MISSES.items() if counts[status]
    ]
    cells = [cell for table in paper.products.tables for cell in table.cells]
    own = sum(x.status is Status.ESTIMATED and x.agreement in _MISSES for x in cells)
    misses += [f"{own} from your data"] if own else []
    printed = paper.rounding and paper.rounding.counts
    at_print = f"{printed.start} of {printed.cells}" if printed else "none"
    return [
        Tally("At printed inputs", at_print, "with fitted cells" if printed and fitted else ""),
        Tally(
            "As shipped",
            f"{counts[Status.MATCH]} of {computed}",
            f"and {fitted} fitted" if fitted else "",
        ),
        Tally("Held out", *_held_out(paper, quick)),
        Tally("Not reproduced", str(own + sum(counts[x] for x in _MISSES)), ", ".join(misses)),
    ]


def _held_out(paper: Replication, quick: bool) -> tuple[str, str]:
    if paper.rounding is None:
        return "none", ""
    (cells, start, held_out), _, too_few_cells = paper.rounding
    if advice_of(paper.run.paper).unsuited:
        return "not tried", "the method does not suit it"
    if held_out is None:
        return "not tried", "in a quick run" if quick else "no input is rounded"
    doubts = ["fitting predicts worse" * (held_out < start), "too few cells" * too_few_cells]
    return f"{held_out} of {cells}", ", ".join(filter(None, doubts))


def _definitions() -> Iterator[Block]:
    lines = {
        "At printed inputs": "counts the cells that match print when each input has its printed "
        "value, with misprints mended and unprinted inputs in the middle of their range. It counts "
        "fitted cells and omits recalibrated parameters, so its total may differ from the next.",
        "As shipped": "counts the matches at our inputs, without the cells that were fitted. Where "
        "we chose inputs with the tables in view, it overstates the evidence.",
        "Held out": "counts the same cells as the first, each at inputs that were fitted without "
        "it, within their rounding. It is rough, since an equally good fit may give another "
        "count, and it does not cover our choices of form and grid.",
        "Not reproduced": "counts the cells that are one last digit away (near), further away, "
        "misprinted by our inference, or in need of data.",
    }
    yield from (Paragraph(text, lead, small=True) for lead, text in lines.items())
