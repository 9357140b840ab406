"""Every table of several papers."""

from collections.abc import Sequence
from dataclasses import dataclass

from repro.errors import NoSolution
from repro.parallel import Executor
from repro.progress import track
from repro.run import Run
from repro.tables.compare import checked_table
from repro.tables.table import Table


@dataclass(frozen=True)
class PaperTables:
    """A paper's tables, and the error of each one that has no solution."""

    tables: Sequence[Table]
    failures: Sequence[str]


def all_tables(runs: Sequence[Run], executor: Executor) -> list[PaperTables]:
    """Compute a paper's tables in one process, so that each equilibrium is solved once."""
    return list(track(executor.map(tables_of, runs), "Papers", len(runs)))


def tables_of(run: Run) -> PaperTables:
    tables, failures = [], []
    for table_id in run.paper.tables:
        try:
            tables.append(checked_table(run, table_id))
        except NoSolution as error:
            failures.append(f"Table {table_id} ({run.paper.key}): {error}")
    return PaperTables(tables, failures)


def require_all_solved(papers: Sequence[PaperTables]) -> None:
    """Raise one error for all the tables that have no solution."""
    failures = [failure for paper in papers for failure in paper.failures]
    if failures:
        more = [f"... and {len(failures) - 3} more tables."] if len(failures) > 3 else []
        raise NoSolution("\n".join([*failures[:3], *more]))
