"""Everything that the report says of a paper, computed afresh and timed."""

import sys
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import NamedTuple

from repro.errors import NeedsData, NoSolution
from repro.parallel import Executor
from repro.progress import track, warn_all
from repro.render.figure import draw
from repro.run import Run
from repro.studies.claims.survival import Survival, survival_of
from repro.tables.compare import checked_table
from repro.tables.table import Table


class Item(NamedTuple):
    """A table or a figure."""

    kind: str
    id: str

    def __str__(self) -> str:
        return f"{self.kind.capitalize()} {self.id}"


class Drawing(NamedTuple):
    note: str
    svg: bytes
    pdf: bytes


@dataclass(frozen=True)
class Products:
    """A paper's tables and figures, as one process made them."""

    tables: Sequence[Table]
    figures: Mapping[str, Drawing]
    absent: Mapping[Item, str]
    """What each figure that needs data is missing."""
    failures: Mapping[Item, str]
    """The error of each table or figure that has no solution."""
    seconds: Mapping[Item, float]
    peak_mb: float | None


@dataclass(frozen=True)
class Replication:
    run: Run
    products: Products
    survival: Survival


def replicate(runs: Sequence[Run], executor: Executor) -> list[Replication]:
    products = list(track(executor.map(_products, runs), "Papers", len(runs)))
    parts = zip(runs, products, survival_of(runs, executor), strict=True)
    return [Replication(*each) for each in parts]


def _products(run: Run) -> Products:
    tables, figures = [], {}
    absent: dict[Item, str] = {}
    failures: dict[Item, str] = {}
    seconds: dict[Item, float] = {}

    @contextmanager
    def making(item: Item) -> Iterator[None]:
        start = time.thread_time()
        try:
            yield
        except NeedsData as error:
            absent[item] = str(error)
        except NoSolution as error:
            failures[item] = str(error)
        seconds[item] = time.thread_time() - start

    for name in run.paper.tables:
        with making(Item("table", name)):
            tables.append(checked_table(run, name))
    for name in run.paper.figures:
        with making(Item("figure", name)):
            figure = run.figure(name)
            warn_all(figure.warnings)
            figures[name] = Drawing(figure.note, **draw(figure, "", ("svg", "pdf")))
    return Products(tables, figures, absent, failures, seconds, _peak_mb())


def _peak_mb() -> float | None:
    """Return the most memory that this process has held so far."""
    if sys.platform == "win32":
        return None
    import resource

    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak / (2**20 if sys.platform == "darwin" else 2**10)
