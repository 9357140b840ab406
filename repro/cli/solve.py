"""The command `repro solve`."""

from functools import partial
from typing import Annotated, Any

import typer

import repro
from repro.cli import options as opt
from repro.cli.output import deliver
from repro.render.formats import Format


@opt.with_shared(without=["data", "jobs"])
def command(
    paper: opt.PaperArgument,
    word: Annotated[
        str | None, typer.Argument(metavar="[ECONOMY]", help="By default, the paper's first.")
    ] = None,
    economy: Annotated[str | None, typer.Option("--economy", hidden=True)] = None,
    arrays: Annotated[
        bool,
        typer.Option(
            "--arrays", help="Write the value function, the policies and the distribution as CSV."
        ),
    ] = False,
    format: opt.FormatOption = Format.TEXT,
    out: opt.OutOption = opt.OUTPUTS,
    **shared: Any,
) -> None:
    """Solve one equilibrium, and show its quantities and residuals."""
    compute = partial(
        repro.solve, paper, opt.once("economies", word, economy), arrays=arrays, **shared
    )
    deliver(compute, format, out, saves=arrays)
