"""`repro solve`."""

from typing import Annotated

import typer

from repro.cli import options as opt
from repro.cli.output import show
from repro.cli.runs import make_run
from repro.outcomes.solution import solution_of
from repro.progress import warn_all
from repro.render.formats import Format


def command(
    paper: opt.PaperArgument,
    economy: Annotated[
        str | None, typer.Argument(metavar="[ECONOMY]", help="By default, the paper's first.")
    ] = None,
    assignments: opt.SetOption = None,
    configs: opt.ConfigOption = None,
    format: opt.FormatOption = Format.TEXT,
    out: opt.UnusedOutOption = opt.OUTPUTS,
) -> None:
    """Solve one equilibrium; show its quantities and residuals."""
    solution = solution_of(make_run(paper, assignments, configs), economy)
    warn_all(solution.warnings)
    show(solution, format)
