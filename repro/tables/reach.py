"""Finding changed inputs that make no difference to a table."""

import math
from collections.abc import Iterable
from dataclasses import replace

from repro.errors import ReproError
from repro.run import Run
from repro.tables.build import fill
from repro.tables.cell import Cell
from repro.tables.table import Table


def reaches(run: Run, keys: Iterable[str], tables: Iterable[Table]) -> bool:
    """Say whether leaving out some overrides may move any cell.

    The search stops at the first cell that moves, which is usually the first one solved. An
    estimate is taken to move: the override may be all that keeps it from running for hours.
    """
    cells = [cell for table in tables for cell in table.cells]
    if any(cell.source.kind == "empirical" and cell.value is not None for cell in cells):
        return True
    left_out = set(keys)
    kept = {key: value for key, value in run.overrides.items() if key not in left_out}
    without = replace(run, overrides=kept)
    try:
        return any(_moved(cell, fill(without, cell.source)) for cell in cells)
    except ReproError:
        return True


def _moved(ours: Cell, other: Cell) -> bool:
    if isinstance(ours.value, float) and isinstance(other.value, float):
        return not math.isclose(ours.value, other.value, rel_tol=1e-12, abs_tol=1e-14)
    return ours.value != other.value
