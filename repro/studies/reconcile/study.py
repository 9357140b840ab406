"""Reconciling several papers: every solve and every fit is a task for the executor."""

import itertools
import operator
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, NamedTuple, TypeVar

import numpy as np

from repro.contract.executor import Executor
from repro.progress import track
from repro.run import Run
from repro.studies.reconcile.controls import CONTROLS
from repro.studies.reconcile.fits import (
    Estimate,
    GivenUp,
    Prediction,
    Score,
    WholeFit,
    fit_whole,
    fit_without,
)
from repro.studies.reconcile.plan import Plan, plan_of
from repro.studies.reconcile.problem import Problem, Tangent
from repro.studies.reconcile.steps import with_levels

T = TypeVar("T")
Started = tuple[Problem, Tangent]


class Counts(NamedTuple):
    """How many of a paper's printed cells match."""

    cells: int
    """The printed cells that come from an equilibrium or an experiment."""
    start: int
    """Those that match when every input has its printed value."""
    held_out: int | None = None
    """Those that match at inputs fitted without them. None if no fit was made."""


@dataclass(frozen=True)
class Evidence:
    """The fits to one paper's printed numbers, or to those of a control."""

    wholes: Sequence[WholeFit]
    folds: Mapping[str, Sequence[Prediction]]

    @property
    def predictions(self) -> list[Prediction]:
        return [each for fold in self.folds.values() for each in fold]

    @cached_property
    def total(self) -> Score:
        return Score.of(self.predictions)

    @property
    def distinct(self) -> Score:
        return Score.of(each for each in self.predictions if each.distinct)

    @property
    def reconciled(self) -> int:
        return sum(each.matches for each in self.wholes)

    @property
    def most(self) -> int:
        return sum(each.most for each in self.wholes)

    @property
    def given_up(self) -> list[GivenUp]:
        """The cells given up, the farthest first."""
        cells = [cell for each in self.wholes for cell in each.given_up]
        return sorted(cells, key=lambda x: -np.inf if x.distance is None else -x.distance)

    @property
    def estimates(self) -> list[Estimate]:
        return [estimate for each in self.wholes for estimate in each.estimates]


class Study(NamedTuple):
    plan: Plan
    evidence: Evidence
    controls: Mapping[str, Evidence]


def studies_of(runs: Sequence[Run], executor: Executor, *, controls: bool = False) -> list[Study]:
    """Fit each paper's unknown inputs to all its cells, and again with each fold held out."""
    plans = [plan_of(run) for run in runs]
    papers = _started(plans, executor)
    evidence = _evidence(plans, papers, executor, explained=True)
    made_up = {}
    for name, make in CONTROLS.items() if controls else ():
        tasks = [[partial(make, *each, seed) for seed, each in enumerate(x)] for x in papers]
        others = [
            [(problem, start) for problem, (_, start) in zip(problems, paper, strict=True)]
            for problems, paper in zip(_done(tasks, executor, "Controls"), papers, strict=True)
        ]
        made_up[name] = _evidence(plans, others, executor, explained=False)
    return [
        Study(plan, own, {name: each[i] for name, each in made_up.items() if own.estimates})
        for i, (plan, own) in enumerate(zip(plans, evidence, strict=True))
    ]


def counts_at_print(run: Run) -> Counts:
    """Count the matches at the printed inputs, which costs one solve of each table."""
    problems = plan_of(run).problems
    matches = np.concatenate([each.matches(each.values(each.start)) for each in problems])
    return Counts(len(matches), int(matches.sum()))


def _started(plans: Sequence[Plan], executor: Executor) -> list[list[Started]]:
    """Return each paper's problems, with their values and slopes at the printed inputs."""
    problems = [problem for plan in plans for problem in plan.problems]
    tasks = [[partial(p.values, x) for x in (p.start, *p.neighbours(p.start))] for p in problems]
    solved = zip(problems, _done(tasks, executor, "Slopes"), strict=True)
    starts = [problem.tangent(problem.start, at, beside) for problem, (at, *beside) in solved]
    scans = [partial(with_levels, *each) for each in zip(problems, starts, strict=True)]
    started = zip(next(_done([scans], executor, "Steps")), starts, strict=True)
    return [[next(started) for _ in plan.problems] for plan in plans]


def _evidence(
    plans: Sequence[Plan],
    papers: Sequence[Sequence[Started]],
    executor: Executor,
    *,
    explained: bool,
) -> list[Evidence]:
    # The fits to all cells go first, as they are the longest tasks.
    wholes = [[partial(fit_whole, *x, explained=explained) for x in paper] for paper in papers]
    folds = [
        [
            partial(fit_without, problem, start, fold, explained=explained)
            for problem, start in paper
            if any(cell.fold == fold for cell in problem.cells)
        ]
        for plan, paper in zip(plans, papers, strict=True)
        for fold in plan.folds
    ]
    answers: Iterator[list[Any]] = _done([*wholes, *folds], executor, "Fits")
    fitted = [next(answers) for _ in plans]
    return [
        Evidence(fits, {fold: list(itertools.chain(*next(answers))) for fold in plan.folds})
        for plan, fits in zip(plans, fitted, strict=True)
    ]


def _done(
    groups: Sequence[Sequence[Callable[[], T]]], executor: Executor, title: str
) -> Iterator[list[T]]:
    """Run groups of tasks as one batch, and give the answers back in the same groups."""
    tasks = [task for group in groups for task in group]
    answers = iter(list(track(executor.map(operator.call, tasks), title, len(tasks))))
    return iter([list(itertools.islice(answers, len(group))) for group in groups])
