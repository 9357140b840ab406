"""Everything that the report says of a paper, computed afresh and timed."""

import operator
import sys
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import NamedTuple

from repro.contract import Chart
from repro.contract.executor import Executor
from repro.data.ledger import files_used
from repro.errors import BadInput, NeedsData, NoSolution, Undefined
from repro.progress import log, track
from repro.run import Run
from repro.studies.claims import Verdict
from repro.studies.claims.survival import Survival
from repro.studies.claims.trials import Trial, judge, trials
from repro.studies.findings.audit import configs_of, run_under, stale_numbers
from repro.studies.reconcile.conclusions import conclusions, limits, too_few_cells
from repro.studies.reconcile.plan import advice_of, plan_of
from repro.studies.reconcile.study import Counts, counts_at_print, studies_of
from repro.tables.compare import checked_table
from repro.tables.layout import table_name
from repro.tables.table import Table


class Item(NamedTuple):
    """A table or a figure."""

    kind: str
    id: str

    def __str__(self) -> str:
        return table_name(self.id) if self.kind == "table" else f"Figure {self.id}"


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
    data_used: list[Path] = field(default_factory=list)
    peak_mb: float | None = None


class Rounding(NamedTuple):
    """How far the rounding of a paper's inputs explains its printed cells."""

    counts: Counts
    conclusions: Sequence[str] = ()
    """What `reconcile` says, the held-out count first. Empty if nothing was fitted."""
    too_few_cells: bool = False


@dataclass(frozen=True)
class Replication:
    run: Run
    products: Products
    survival: Survival
    rounding: Rounding | None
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
    rounding = _reconciled(runs, executor, quick)
    papers = []
    for i, run in enumerate(runs):
        own = {name: found[i, name] for number, name, _ in tasks if number == i}
        (products,) = (work.products for work in own.values() if work.products)
        survival = Survival(run, {name: work.verdicts for name, work in own.items()})
        stale = [each for work in own.values() for each in work.stale]
        papers.append(Replication(run, products, survival, rounding.get(i), stale))
    return papers


def _tasks(run: Run, quick: bool) -> Iterator[tuple[str, "partial[_Work]"]]:
    """Yield a task for each set of inputs. The one at the run's own makes the tables too."""
    audited = [] if quick or run.changes_model else configs_of(run.paper)
    for number, trial in enumerate(trials(run, False if quick else None)):
        own = number == bool(run.changes_model)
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


def _reconciled(runs: Sequence[Run], executor: Executor, quick: bool) -> dict[int, Rounding]:
    """Return what the inputs' rounding explains, by the paper's place in the list."""
    plain = {i: Run.of(run.paper) for i, run in enumerate(runs) if not run.changes_model}
    plain = {i: run for i, run in plain.items() if _has_cells(run)}
    fitted = {i: run for i, run in plain.items() if not (quick or advice_of(run.paper).unsuited)}
    others = {i: run for i, run in plain.items() if i not in fitted}
    if fitted:
        log.info("Reconciling the inputs with the printed cells. --quick leaves this out.")
    counts = list(track(executor.map(counts_at_print, others.values()), "Counts", len(others)))
    found = {i: Rounding(each) for i, each in zip(others, counts, strict=True)}
    for i, study in zip(fitted, studies_of([*fitted.values()], executor), strict=True):
        cells, start, held_out = study.evidence.total
        found[i] = Rounding(Counts(cells, start))
        if study.evidence.estimates:
            said = [*conclusions(study), *limits(study)]
            found[i] = Rounding(Counts(cells, start, held_out), said, too_few_cells(study))
    return found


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
            with files_used() as used:
                yield
            made.data_used += [path for path in used if path not in made.data_used]
        except NeedsData as error:
            made.absent[item] = str(error)
        except NoSolution as error:
            made.failures[item] = str(error)
        except Undefined as error:
            made.left_out[item] = str(error)
        made.seconds[item] = time.thread_time() - start

    for name in run.paper.tables:
        with making(Item("table", name)):
            made.tables.append(checked_table(run, name))
    for name, figure in run.paper.figures.items():
        with making(Item("figure", name)):
            if quick and figure.transition:
                raise Undefined("A quick run draws no transition.")
            made.charts[name] = run.figure(name)
    made.peak_mb = _peak_mb()
    return made


def _peak_mb() -> float | None:
    """Return the most memory that this process has held so far."""
    if sys.platform == "win32":
        return None
    import resource

    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak / (2**20 if sys.platform == "darwin" else 2**10)
