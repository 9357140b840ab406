"""`repro table`."""

from functools import partial
from typing import Annotated

import typer

import repro
from repro.cli import completion
from repro.cli import options as opt
from repro.cli.output import deliver
from repro.render.formats import Format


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
    assignments: opt.SetOption = None,
    configs: opt.ConfigOption = None,
    data: opt.DataOption = None,
    format: opt.FormatOption = Format.TEXT,
    digits: opt.DigitsOption = None,
    label: opt.LabelOption = None,
    out: opt.OutOption = opt.OUTPUTS,
    jobs: opt.JobsOption = None,
    scheduler: opt.SchedulerOption = None,
) -> None:
    """Compute a table, check it against print, and write it as CSV and LaTeX."""
    paper, ids = opt.paper_among(words, paper)
    compute = partial(
        repro.table,
        ",".join(ids) if ids else None,
        paper,
        all=every,
        set=opt.pairs(assignments),
        config=configs,
        data=data,
        label=label,
        digits=digits,
        jobs=jobs,
        scheduler=scheduler,
    )
    deliver(compute, format, out)
