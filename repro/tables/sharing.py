"""Sharing the cells of some tables among workers, by the equilibrium that they are read from."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

from repro.config.remarks import SLOW_SOLVE, WORTH_A_WORKER, remarks
from repro.contract.executor import Executor
from repro.errors import NoSolution
from repro.parallel.local import LocalPool
from repro.progress import task
from repro.run import Run
from repro.tables.build import Filled, filled
from repro.tables.layout import Source, load_layout

Place = tuple[int, str, str, str]  # the run's place in the list, table, row, column


class _Piece(NamedTuple):
    """Cells that one process fills, so that what they have in common is solved once."""

    run: Run
    sources: dict[Place, Source]
    seconds: float


def fill_tables(
    wanted: Sequence[tuple[Run, Sequence[str]]], executor: Executor
) -> dict[Place, Filled | NoSolution]:
    """Fill every cell of each run's tables. No number depends on how the work is shared out."""
    here: list[_Piece] = []
    shared: list[_Piece] = []
    for number, (run, tables) in enumerate(wanted):
        said = remarks(run.paper)
        for key, sources in _groups(run, number, tables).items():
            name = next(iter(sources.values())).name
            # An estimate shares out its own work, and a repeated number needs none.
            piece = _Piece(run, sources, said.longer.get(name, said.seconds))
            (here if key is None else shared).append(piece)
    if executor.workers == 1 or sum(piece.seconds for piece in shared) < WORTH_A_WORKER:
        here, shared = here + shared, []
    shared = _in_order(shared)
    share = executor.share if isinstance(executor, LocalPool) else executor.map
    cells: dict[Place, Filled | NoSolution] = {}
    with task("Cells", sum(len(piece.sources) for piece in (*shared, *here))) as advance:
        for answers in (share(_fill, shared), map(_fill, here)):
            for each in answers:
                cells |= each
                for _ in each:
                    advance()
    return cells


def _groups(run: Run, number: int, tables: Sequence[str]) -> dict[Hashable, dict[Place, Source]]:
    groups: dict[Hashable, dict[Place, Source]] = {}
    for table in tables:
        for x in load_layout(run.paper, table).sources.values():
            key = (x.kind, x.name, x.economy, x.variant, *x.inputs.items(), *x.hold.items())
            solved = x.computed and x.kind != "empirical"
            groups.setdefault(key if solved else None, {})[number, table, x.row, x.column] = x
    return groups


def _in_order(pieces: Sequence[_Piece]) -> list[_Piece]:
    """Put the slow solves at the front and the quick papers at the back, the longest outermost.

    A quick paper stays in one piece, since loading its solver twice costs more than it saves.
    """
    slow: list[_Piece] = []
    quick: dict[Hashable, _Piece] = {}
    for piece in pieces:
        if remarks(paper := piece.run.paper).seconds >= SLOW_SOLVE:
            slow.append(piece)
        else:
            _, sources, seconds = quick.get(paper, (None, {}, 0.0))
            quick[paper] = _Piece(piece.run, sources | piece.sources, seconds + piece.seconds)
    return [*sorted(slow, key=_length, reverse=True), *sorted(quick.values(), key=_length)]


def _length(piece: _Piece) -> tuple[float, int]:
    return piece.seconds, len(piece.sources)


def _fill(piece: _Piece) -> dict[Place, Filled | NoSolution]:
    cells: dict[Place, Filled | NoSolution] = {}
    for place, source in piece.sources.items():
        try:
            cells[place] = filled(piece.run, source)
        except NoSolution as error:
            cells[place] = error
    return cells
