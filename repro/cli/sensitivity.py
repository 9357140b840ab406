"""The command `repro sensitivity`."""

from functools import partial
from typing import Annotated, Any

import typer

import repro
from repro.cli import completion
from repro.cli import options as opt
from repro.cli.output import deliver
from repro.render.formats import Format


@opt.with_shared()
def command(
    words: Annotated[
        list[str],
        typer.Argument(
            metavar="[PAPER] ID",
            help="The table's number, or `text`.",
            autocompletion=completion.tables,
        ),
    ],
    paper: opt.PaperOption = None,
    inputs: Annotated[
        list[str] | None, opt.option("--input", "NAME", "Move only this input. Repeatable.")
    ] = None,
    step: Annotated[
        float, opt.option("--step", "SHARE", "Move each input by this share of its value.")
    ] = 0.001,
    format: opt.FormatOption = Format.TEXT,
    out: opt.OutOption = opt.OUTPUTS,
    **shared: Any,
) -> None:
    """Rank the inputs behind a table, and show what their rounding allows."""
    paper, ids = opt.paper_among(words, paper)
    compute = partial(repro.sensitivity, ",".join(ids), paper, input=inputs, step=step, **shared)
    deliver(compute, format, out)
