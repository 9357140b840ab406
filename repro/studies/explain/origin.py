"""What stands behind a cell: the solve that gives it, and the inputs that move it."""

import shlex
from collections.abc import Iterator
from typing import NamedTuple

from repro.config.overrides import Overrides, as_text, layered, parse_override
from repro.config.recipes import load_experiment
from repro.contract.executor import Executor
from repro.run import Run
from repro.studies.sensitivity.responses import (
    STEP,
    Response,
    Slope,
    continuous_inputs,
    responses_of,
)
from repro.tables.build import inputs_of
from repro.tables.cell import Cell
from repro.tables.layout import Source


class Origin(NamedTuple):
    """A cell's source, by the names that the other commands take."""

    economy: str | None
    variant: str | None
    set_by_table: Overrides
    command: str
    """The command that shows the cell's quantity."""


class Mover(NamedTuple):
    """An input that moves a cell."""

    name: str
    slope: Slope
    printed: str | None
    origin: str
    """As `paper.yaml` declares it, or `set` where the user or the table gives the value."""
    source: str

    @property
    def inferred(self) -> bool:
        """Whether we chose the value, or some of its digits, and did not read it in the paper."""
        return self.origin in ("inferred", "assumed")


def origin_of(run: Run, table_id: str, source: Source) -> Origin:
    paper = run.paper
    default, held = (
        {key: parse_override(paper, key, raw) for key, raw in given.items()}
        for given in (source.inputs, source.hold)
    )
    changed = layered(default, run.overrides, held)
    by_table = {key: x for key, x in changed.items() if key in held or key not in run.overrides}
    economy = None if source.kind == "data" else inputs_of(run, source)[0]
    variant = source.variant
    if source.kind == "experiment":
        variant = variant or next(iter(load_experiment(paper, source.name).spec.variants), None)
    named = [economy] if economy and len(paper.about.economies) > 1 else []
    if source.kind == "solve":
        words = ["solve", paper.in_commands, *named]
    elif source.kind in ("experiment", "calibration"):
        words = ["experiment" if source.kind == "experiment" else "calibrate"]
        words += [paper.in_commands, source.name, *(["--economy", *named] if named else [])]
        words += ["--variant", variant] if variant else []
    else:
        words, changed = ["table", table_id, "--paper", paper.in_commands], run.overrides
        words += [word for path in run.context.data for word in ("--data", str(path))]
    words += [word for key, x in changed.items() for word in ("--set", f"{key}={as_text(x)}")]
    return Origin(economy, variant, by_table, shlex.join(["repro", *words]))


def response_of(run: Run, cell: Cell, executor: Executor) -> Response | None:
    """Return how a cell moves with each input. An estimate from data is not repeated for that."""
    if cell.source.kind == "empirical":
        return None
    return next(iter(responses_of(run, [cell], continuous_inputs(run), STEP, executor)), None)


def movers_of(run: Run, response: Response) -> list[Mover]:
    """Return the inputs that move a cell, those with the largest elasticity first."""

    def size(mover: Mover) -> tuple[float, ...]:
        slope = mover.slope
        return tuple(abs(x or 0) for x in (slope.elasticity, slope.derivative, slope.jump))

    return sorted(_movers(run, response), key=size, reverse=True)


def _movers(run: Run, response: Response) -> Iterator[Mover]:
    economy, _ = inputs_of(run, response.cell.source)
    for name, slope in response.slopes.items():
        if not (slope.derivative or slope.jump):
            continue
        declared = run.paper.declaration(name)
        origin, printed = str(declared.origin), declared.printed_text(economy)
        interval = declared.interval(economy)
        if printed and interval and slope.at == interval.centre:
            origin = "printed"
        elif slope.at != run.paper.shipped_values(economy)[name]:
            origin = "set"
        elif interval and origin == "printed":  # it has digits, or a value, that print lacks
            origin = "inferred"
        yield Mover(name, slope, printed, origin, declared.source)
