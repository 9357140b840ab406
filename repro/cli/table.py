"""The command `repro table`."""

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
        list[str] | None,
        typer.Argument(
            metavar="[PAPER] [ID]...",
            help="Tables by number, as in 17 18 or 1-8; `text` holds the numbers in the text.",
            autocompletion=completion.tables,
        ),
    ] = None,
    every: Annotated[bool, typer.Option("--all", help="Compute every table.")] = False,
    paper: opt.PaperOption = None,
    format: opt.FormatOption = Format.TEXT,
    out: opt.OutOption = opt.OUTPUTS,
    **shared: Any,
) -> None:
    """Compute a table, check it against print, and write it as CSV and LaTeX."""
    paper, ids = opt.paper_among(words, paper)
    compute = partial(repro.table, ",".join(ids) if ids else None, paper, all=every, **shared)
    deliver(compute, format, out)
