"""Everything that the report says of a paper, computed afresh and timed."""

import operator
import sys
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, NamedTuple

from repro.contract import Chart, Comparison, Transition
from repro.contract.executor import Executor
from repro.errors import BadInput, NeedsData, NoSolution, Undefined
from repro.progress import log, track
from repro.run import Run
from repro.studies.claims import Verdict
from repro.studies.claims.survival import Survival
from repro.studies.claims.trials import Trial, judge, trials
from repro.studies.findings.audit import configs_of, run_under, stale_numbers
from repro.studies.reconcile.plan import plan_of
from repro.studies.reconcile.study import Counts, counts_at_print, counts_held_out
from repro.tables.compare import checked_table
from repro.tables.table import Table


class Item(NamedTuple):
    """A table or a figure."""

    kind: str
    id: str

    def __str__(self) -> str:
        return f"{self.kind.capitalize()} {self.id}"


@dataclass
class Products:
    """A paper's tables and figures, as one process made them."""

    tables: list[Table] = field(default_factory=list)
    charts: dict[str, Chart] = field(default_factory=dict)
    absent: dict[Item, str] = field(default_factory=dict)
    """What each figure that needs data is missing."""
    left_out: dict[Item, str] = field(default_factory=dict)
    """Why each of the other missing figures is not drawn."""
    failures: dict[Item, str] = field(default_factory=dict)
    """The error of each table or figure that has no solution."""
    seconds: dict[Item, float] = field(default_factory=dict)
    peak_mb: float | None = None


@dataclass(frozen=True)
class Replication:
    run: Run
    products: Products
    survival: Survival
    counts: Counts | None
    """None under changed inputs, or if the paper prints no cell that a model gives."""
    stale: Sequence[tuple[str, str]]
    """A finding and a sentence, for each of its numbers that this run did not give."""


class _Work(NamedTuple):
    """What one task found. It shares its solves among its tables, claims and findings."""

    products: Products | None
    verdicts: Mapping[str, Verdict]
    stale: Sequence[tuple[str, str]]


def replicate(runs: Sequence[Run], executor: Executor, *, quick: bool) -> list[Replication]:
    """Do each paper's work. A quick run leaves out the reconciling and the transitions."""
    tasks = [(i, name, task) for i, run in enumerate(runs) for name, task in _tasks(run, quick)]
    longest_first = sorted(tasks, key=lambda each: not each[2].keywords["with_products"])
    calls: list[Callable[[], _Work]] = [task for *_, task in longest_first]
    log.info("Computing the tables, figures and claims.")
    done = track(executor.map(operator.call, calls), "Tables, figures and claims", len(calls))
    found = {(i, name): work for work, (i, name, _) in zip(done, longest_first, strict=True)}
    counts = _counts(runs, executor, quick)
    papers = []
    for i, run in enumerate(runs):
        own = {name: found[i, name] for number, name, _ in tasks if number == i}
        (products,) = (work.products for work in own.values() if work.products)
        survival = Survival(run, {name: work.verdicts for name, work in own.items()})
        stale = [each for work in own.values() for each in work.stale]
        papers.append(Replication(run, products, survival, counts.get(i), stale))
    return papers


def _tasks(run: Run, quick: bool) -> Iterator[tuple[str, "partial[_Work]"]]:
    """Yield a task for each set of inputs. The one at the run's own makes the tables too."""
    audited = [] if quick or run.overrides else configs_of(run.paper)
    for number, trial in enumerate(trials(run, False if quick else None)):
        own = number == bool(run.overrides)
        # Numbers under a config that is no overlay are computed with those at the shipped inputs.
        overlays = run.paper.shipped_files("overlays")
        configs = [x for x in audited if (x == trial.overlay if number else x not in overlays)]
        yield trial.overlay, partial(_work, trial, configs, quick, with_products=own)


def _work(trial: Trial, configs: Sequence[str], quick: bool, *, with_products: bool) -> _Work:
    products = _products(trial.run, quick) if with_products else None
    stale: list[tuple[str, str]] = []
    for config in configs:
        run = trial.run if config == trial.overlay else run_under(trial.run, config)
        stale += stale_numbers(run, config)
    return _Work(products, judge(trial), stale)


def _counts(runs: Sequence[Run], executor: Executor, quick: bool) -> dict[int, Counts]:
    """Return the matches at the printed inputs and held out, by the paper's place."""
    plain = {i: Run.of(run.paper) for i, run in enumerate(runs) if not run.overrides}
    plain = {i: run for i, run in plain.items() if _has_cells(run)}
    counts: list[Counts] = []
    if quick:
        counts = list(track(executor.map(counts_at_print, plain.values()), "Counts", len(plain)))
    elif plain:
        log.info("Holding cells out and fitting the inputs to the rest. --quick leaves this out.")
        counts = counts_held_out(list(plain.values()), executor)
    return dict(zip(plain, counts, strict=True))


def _has_cells(run: Run) -> bool:
    try:
        return bool(plan_of(run).problems)
    except BadInput:
        return False


def _products(run: Run, quick: bool) -> Products:
    made = Products()

    @contextmanager
    def making(item: Item) -> Iterator[None]:
        start = time.thread_time()
        try:
            yield
        except NeedsData as error:
            made.absent[item] = str(error)
        except NoSolution as error:
            made.failures[item] = str(error)
        except (Undefined, _PathWanted) as error:
            made.left_out[item] = str(error)
        made.seconds[item] = time.thread_time() - start

    for name in run.paper.tables:
        with making(Item("table", name)):
            made.tables.append(checked_table(run, name))
    for name in run.paper.figures:
        with making(Item("figure", name)):
            made.charts[name] = (_Pathless(**vars(run)) if quick else run).figure(name)
    made.peak_mb = _peak_mb()
    return made


class _PathWanted(Exception):
    """A figure asked a quick run for a transition."""


class _Pathless(Run):
    """A run that stops a figure at the moment when it asks for a path."""

    def experiment(self, *arguments: Any, **options: Any) -> Comparison:
        def refuse() -> Transition:
            raise _PathWanted("It needs a transition, which a quick run leaves out.")

        return replace(super().experiment(*arguments, **options), solve_transition=refuse)


def _peak_mb() -> float | None:
    """Return the most memory that this process has held so far."""
    if sys.platform == "win32":
        return None
    import resource

    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak / (2**20 if sys.platform == "darwin" else 2**10)
