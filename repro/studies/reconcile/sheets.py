"""A paper's reconciliation laid out for reading: counts, folds, cells given up, and inputs."""

import math
from collections.abc import Sequence

from repro.render.numbers import counted, fixed
from repro.render.sheet import Sheet
from repro.studies.readings import cell_name
from repro.studies.reconcile.conclusions import conclusions, limits, shipped_outside
from repro.studies.reconcile.diagnosis import LOOSE
from repro.studies.reconcile.fits import Estimate, GivenUp, Prediction, Score
from repro.studies.reconcile.problem import PrintedCell
from repro.studies.reconcile.study import Evidence, Study

COUNTS_HEADER = ("Cells that match", "Held out", "At printed inputs", "Reconciled", "Out of")
SHOWN = 15
"""How many of the cells given up are listed."""


def sheets_of(study: Study, notes: list[str]) -> list[Sheet]:
    evidence = study.evidence
    return [
        _counts(study, notes),
        *([_folds(evidence)] if evidence.estimates else []),
        *([_given_up(evidence)] if evidence.given_up else []),
        *([_inputs(study)] if evidence.estimates else []),
    ]


def place(cell: PrintedCell) -> str:
    """Name a cell as `repro explain` takes it."""
    return f"{cell.table} {cell_name(cell.source)}"


def _counts(study: Study, notes: list[str]) -> Sheet:
    papers = {"This paper": study.evidence}
    papers |= {f"A {name} paper": each for name, each in study.controls.items()}
    rows = [
        [name, *map(str, (x.total.held_out, x.total.start, x.reconciled, x.total.cells))]
        for name, x in papers.items()
    ]
    if study.controls:
        notes = [
            "The flawless paper prints the model's own cells at secret inputs inside the "
            "intervals. The noisy one is this paper, with each cell that rounding can change "
            "moved at random by up to one last digit. Each is a single draw.",
            *notes,
        ]
    return Sheet.plain(
        f"Can the rounding of its inputs explain the misses? ({study.plan.run.paper.key})",
        COUNTS_HEADER,
        rows,
        [*conclusions(study), *notes, *limits(study)],
    )


def _folds(evidence: Evidence) -> Sheet:
    def row(name: str, fold: Sequence[Prediction]) -> list[str]:
        score, sure = Score.of(fold), Score.of(each for each in fold if each.determined)
        counts = (score.held_out, score.start, score.cells)
        return [name, *map(str, counts), f"{sure.held_out} of {sure.cells}"]

    distinct = evidence.distinct
    return Sheet.plain(
        "Each fold, predicted from the others",
        ["Fold", "Held out", "At printed inputs", "Out of", "Determined"],
        [row(*each) for each in (*evidence.folds.items(), ("All", evidence.predictions))],
        [
            f"Rounding can change the digits of {counted(distinct.cells, 'cell')}, counting once a "
            f"number that is printed twice. Of these, {distinct.held_out} match held out and "
            f"{distinct.start} at the printed inputs.",
            "A fold may hide all that identifies an input. The last column takes only those of "
            "these cells whose digits the other folds determine, and says how many of them match.",
        ],
    )


def _given_up(evidence: Evidence) -> Sheet:
    def row(each: GivenUp) -> list[str]:
        cell, value, distance, _ = each
        ours = "" if value is None else fixed(value, cell.decimals + 2)
        far = "" if distance is None else fixed(distance, 2)
        return [place(cell), ours, fixed(cell.printed, cell.decimals), far]

    shown, rest = evidence.given_up[:SHOWN], evidence.given_up[SHOWN:]
    notes = [
        "The distance is the least that the worst miss can be, in halves of a last digit, among "
        "this cell and all that are kept. Below 1 they would all match. A cell given up need not "
        "be a misprint, as the model's code may be at fault, and another set might go instead."
    ]
    if rest:
        notes.append(
            f"The list leaves out {counted(len(rest), 'cell')}, at a distance of "
            f"{fixed(rest[0].distance or 0, 2)} or less. The CSV and the JSON have them all."
        )
    notes += [
        f"{place(each.cell)} could be kept by giving up {' or '.join(map(place, each.instead))}."
        for each in shown
        if each.instead
    ]
    header = ["Table and cell", "Reconciled", "Printed", "Distance"]
    return Sheet.plain("Cells given up", header, map(row, shown), notes)


def _inputs(study: Study) -> Sheet:
    estimates = study.evidence.estimates
    notes = [
        "The first range holds the values at which all the kept cells can match. It depends on "
        "which cells were given up, and may be far too narrow; the second lets each miss by "
        f"{LOOSE:g} half digits. Neither is a confidence interval, and the vector need not be the "
        "authors'."
    ]
    if idle := [each.unknown.keys[0] for each in estimates if each.idle]:
        notes.append(f"No cell moves with {', '.join(idle)}.")
    if outside := list(shipped_outside(study)):
        notes.append(
            "The tables are computed by default at values that do not round to print, and that "
            f"this search cannot reach: {'; '.join(outside)}."
        )
    header = ["Input", "Printed", "Reconciled", "Range", "Looser range"]
    rows = [_input(each) for each in estimates if not each.idle]
    return Sheet.plain("The reconciled inputs", header, rows, notes)


def _input(estimate: Estimate) -> list[str]:
    unknown = estimate.unknown
    decimals = max(2 - math.floor(math.log10(unknown.half_width * 1.001)), 0)
    ranges = (
        "acts in steps" if estimate.stepping else " to ".join(fixed(x, decimals) for x in each)
        for each in (estimate.strict, estimate.loose)
    )
    return [
        ", ".join(unknown.keys),
        unknown.printed or "",
        fixed(estimate.value, decimals),
        *ranges,
    ]
