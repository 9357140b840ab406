"""The command `repro figure`."""

from functools import partial
from typing import Annotated, Any

import typer

import repro
from repro.cli import completion
from repro.cli import options as opt
from repro.cli.output import deliver


@opt.with_shared(without=["digits"])
def command(
    words: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[PAPER] [ID]...",
            help="Figures by number or by short name.",
            autocompletion=completion.figures,
        ),
    ] = None,
    every: Annotated[bool, typer.Option("--all", help="Draw every figure.")] = False,
    paper: opt.PaperOption = None,
    out: opt.OutOption = opt.OUTPUTS,
    **shared: Any,
) -> None:
    """Draw a figure as PDF and PNG, and write its numbers as CSV."""
    paper, ids = opt.paper_among(words, paper)
    compute = partial(repro.figure, ",".join(ids) if ids else None, paper, all=every, **shared)
    deliver(compute, None, out)
