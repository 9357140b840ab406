"""The command `repro explain`."""

from functools import partial
from typing import Annotated, Any

import typer

import repro
from repro.cli import completion
from repro.cli import options as opt
from repro.cli.output import deliver, write
from repro.errors import BadInput
from repro.render.formats import Format


@opt.with_shared()
def command(
    words: Annotated[
        list[str],
        typer.Argument(
            metavar="[PAPER] ID ROW/COLUMN",
            help="A table's number and one of its cells. A row or a column may go by its label.",
            autocompletion=completion.tables,
        ),
    ],
    paper: opt.PaperOption = None,
    format: opt.FormatOption = Format.TEXT,
    out: opt.UnusedOutOption = opt.OUTPUTS,
    **shared: Any,
) -> None:
    """Show where one cell of a table comes from, and what moves it."""
    paper, others = opt.paper_among(words, paper)
    if len(others) not in (1, 2):
        raise BadInput(
            "Give a table and one cell, as ID ROW/COLUMN. Put quotes round a label with spaces."
        )
    table, cell = [*others, ""][:2]
    compute = partial(repro.explain, table, cell, paper, **shared)
    result = deliver(compute, format, out, saves=False)
    if format in (Format.TEXT, Format.XLSX):
        write([result.closing])
