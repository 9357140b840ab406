"""Judging claims at several sets of inputs, with the solves shared out among workers."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from repro.config.overrides import read_config
from repro.contract.executor import Executor
from repro.progress import track
from repro.run import Run
from repro.studies.claims.statements import Claim, Verdict, load_claims
from repro.studies.readings import read

SHIPPED = "shipped"
CHANGED = "changed"

Verdicts = Mapping[str, Mapping[str, Verdict]]
"""By overlay, then by claim. A claim that was not tried under an overlay is absent."""


class Trial(NamedTuple):
    """Some claims at one set of inputs: one piece of work, whose claims share their solves."""

    overlay: str
    run: Run
    claims: Sequence[Claim]


def judge_all(runs: Sequence[Run], executor: Executor, transition: bool | None) -> list[Verdicts]:
    """Return each paper's verdicts. Claims that need a path are work of their own."""
    asked = [(i, trial) for i, run in enumerate(runs) for trial in trials(run, transition)]
    work = [(i, part) for i, trial in asked for part in _parts(trial)]
    verdicts: list[dict[str, dict[str, Verdict]]] = [{} for _ in runs]
    for i, trial in work:
        verdicts[i][trial.overlay] = {}
    work.sort(key=lambda each: not any(x.transition for x in each[1].claims))  # the long ones first
    judged = track(executor.map(judge, [trial for _, trial in work]), "Claims", len(work))
    for found, (i, trial) in zip(judged, work, strict=True):
        verdicts[i][trial.overlay] |= found
    return list(verdicts)


def trials(run: Run, transition: bool | None = None) -> list[Trial]:
    """Return the shipped inputs, and then the user's changes or, with none, each overlay.

    `transition` says where claims that need a path are tried: everywhere, nowhere or, if None, at
    the shipped inputs.
    """
    shipped, claims = Run.of(run.paper, context=run.context), load_claims(run.paper).values()
    overlays = run.paper.shipped_files("overlays")
    others = (
        {CHANGED: run}
        if run.changes_model
        else {name: shipped.setting(read_config(run.paper, name)) for name in overlays}
    )
    steady = [claim for claim in claims if not claim.transition]
    first, later = (
        steady if transition is False else [*claims],
        [*claims] if transition else steady,
    )
    usual = shipped if run.changes_model else run  # which may have options for reading data
    return [Trial(SHIPPED, usual, first), *(Trial(x, each, later) for x, each in others.items())]


def judge(trial: Trial) -> dict[str, Verdict]:
    """Return the verdict on each claim of a trial."""
    run, verdicts = trial.run, {}
    for claim in trial.claims:
        reversing = [read_config(run.paper, name) for name in claim.reverses_under]
        verdict = claim.judge(read(run, claim.sources, {}))
        verdicts[claim.id] = replace(verdict, predicted=run.overrides in reversing)
    return verdicts


def _parts(trial: Trial) -> Iterable[Trial]:
    yield trial._replace(claims=[claim for claim in trial.claims if not claim.transition])
    if with_paths := [claim for claim in trial.claims if claim.transition]:
        yield trial._replace(claims=with_paths)
