"""Computing tables, of one paper or of several, and setting them beside print."""

from collections.abc import Sequence
from dataclasses import dataclass

from repro.contract.executor import Executor
from repro.errors import NoSolution
from repro.run import Run
from repro.tables.build import assemble
from repro.tables.compare import compare
from repro.tables.layout import load_layout
from repro.tables.sharing import fill_tables
from repro.tables.table import Table


@dataclass(frozen=True)
class PaperTables:
    """Some tables of a paper, and the error of each one that has no solution."""

    tables: list[Table]
    failures: dict[str, NoSolution]
    paper: str


def checked_tables(
    wanted: Sequence[tuple[Run, Sequence[str]]], executor: Executor
) -> list[PaperTables]:
    """Compute the tables that are named beside each run."""
    cells = fill_tables(wanted, executor)
    papers = [PaperTables([], {}, run.paper.key) for run, _ in wanted]
    for number, (run, ids) in enumerate(wanted):
        for name in ids:
            own = [cells[number, name, *place] for place in load_layout(run.paper, name).sources]
            solved = [each for each in own if not isinstance(each, NoSolution)]
            if errors := [each for each in own if isinstance(each, NoSolution)]:
                papers[number].failures[name] = errors[0]
            else:
                papers[number].tables.append(compare(assemble(run, name, solved)))
    return papers


def all_tables(runs: Sequence[Run], executor: Executor) -> list[PaperTables]:
    return checked_tables([(run, run.paper.tables) for run in runs], executor)


def failure_of(papers: Sequence[PaperTables]) -> NoSolution | None:
    """Return one error for all the tables that have no solution."""
    lines = [f"Table {k} ({x.paper}): {error}" for x in papers for k, error in x.failures.items()]
    more = [f"... and {len(lines) - 3} more tables."] if len(lines) > 3 else []
    return NoSolution("\n".join([*lines[:3], *more])) if lines else None
