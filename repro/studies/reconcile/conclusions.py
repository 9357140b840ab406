"""What a reconciliation shows and does not show, in sentences."""

from collections.abc import Iterator

from repro.config.overrides import as_text
from repro.render.numbers import counted
from repro.studies.reconcile.steps import POINTS
from repro.studies.reconcile.study import Study

CELLS_PER_INPUT = 2
"""With fewer distinct cells than this for each input, a fit shows little."""


def conclusions(study: Study) -> list[str]:
    """Return the findings, the held-out count first."""
    evidence, total = study.evidence, study.evidence.total
    if not evidence.estimates:
        return [
            "No input is declared as rounded or unprinted, so there is nothing to fit. "
            f"{total.start} of {total.cells} cells match print. To declare one, give it "
            "`decimals` or `printed` in paper.yaml."
            if not study.plan.run.overrides
            else "No rounded or unprinted input is left unset, so there is nothing to fit. "
            f"{total.start} of {total.cells} cells match print."
        ]
    return [
        f"Held out, {total.held_out} of {total.cells} cells match print, against {total.start} at "
        "the printed inputs.",
        _prediction(study),
        *_too_few(study),
        _fit(study),
    ]


def too_few_cells(study: Study) -> bool:
    evidence = study.evidence
    return evidence.distinct.cells < CELLS_PER_INPUT * sum(not x.idle for x in evidence.estimates)


def _prediction(study: Study) -> str:
    total, reconciled = study.evidence.total, study.evidence.reconciled
    if total.held_out < total.start:
        gain = f", and the gain to {reconciled} is overfitting" if reconciled > total.start else ""
        if total.start == total.cells:
            return "Fitting made prediction worse. The printed inputs already give every cell."
        return (
            "Fitting made prediction worse, so these counts give no reason to put the misses down "
            f"to the rounding of the inputs{gain}."
        )
    if total.start == total.cells:
        return "The printed inputs already give every cell, so rounding has nothing to explain."
    if total.held_out == total.start:
        return (
            "Fitting did not improve prediction, so it gives no evidence that the rounding of the "
            "inputs causes the misses."
        )
    return (
        "Fitting the inputs' unprinted digits to other cells gives a net gain of "
        f"{total.held_out - total.start} among the cells that the fit never saw."
    )


def _too_few(study: Study) -> Iterator[str]:
    if not too_few_cells(study):
        return
    inputs = sum(not each.idle for each in study.evidence.estimates)
    if distinct := study.evidence.distinct.cells:
        yield (
            "There are too few cells for the inputs, so none of these counts shows much: "
            f"rounding can change {counted(distinct, 'distinct cell')}, and the fit has "
            f"{counted(inputs, 'input')} to move."
        )
    else:
        yield (
            "There are too few cells to learn the inputs from: their rounding cannot change the "
            "digits of any cell, so it explains no miss either."
        )


def _fit(study: Study) -> str:
    evidence, cells = study.evidence, study.evidence.total.cells
    lost, least = cells - evidence.reconciled, cells - evidence.most
    text = "Fitted to all cells, one vector of inputs gives every one."
    if lost:
        bound = {
            0: "",
            lost: " None can give up fewer, if the cells are linear in the inputs.",
        }.get(
            least, f" Any vector gives up at least {least}, if the cells are linear in the inputs."
        )
        text = (
            f"Fitted to all cells, the best vector found gives {evidence.reconciled} and gives up "
            f"{lost}.{bound}"
        )
    return f"{text} That count is no evidence: a slightly wrong model can score nearly as high."


def limits(study: Study) -> list[str]:
    """Return what was left out of the counts, and what they cannot cover."""
    run, evidence = study.plan.run, study.evidence
    notes = [
        f"The economy {name} is left out: {reason.rstrip('.')}."
        for name, reason in study.plan.advice.leave_out.items()
    ]
    if unsolved := sum(each.value is None for each in evidence.given_up):
        notes.append(f"The model gives no value for {counted(unsolved, 'cell')}: each is a miss.")
    if stepping := [each.unknown.keys[0] for each in evidence.estimates if each.stepping]:
        notes.append(
            f"The effect of {', '.join(stepping)} comes in steps, so the search could only try "
            f"{POINTS} evenly spaced values of it. A better one may lie between them."
        )
    if evidence.estimates:
        notes.append(
            "Holding cells out tests the digits of the inputs only. It does not cover choices of "
            "form that were made with all the tables in view, such as conventions, grids, exact "
            "and held inputs, and which inputs count as rounded."
        )
    if run.overrides:
        notes.append("An input that you set is taken as exact.")
    return notes


def shipped_outside(study: Study) -> Iterator[str]:
    """Yield a sentence for each shipped input that does not round to its printed value."""
    paper = study.plan.run.paper
    for estimate in study.evidence.estimates:
        keys, economies, printed, interval = estimate.unknown
        shipped = paper.shipped_values(economies[0])[keys[0].rpartition(".")[2]]
        if printed and isinstance(shipped, float) and not interval.low <= shipped <= interval.high:
            yield f"{keys[0]} = {as_text(shipped)} (printed {printed})"
