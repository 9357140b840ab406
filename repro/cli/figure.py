"""`repro figure`."""

from functools import partial
from typing import Annotated

import typer

import repro
from repro.cli import completion
from repro.cli import options as opt
from repro.cli.output import deliver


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
    assignments: opt.SetOption = None,
    configs: opt.ConfigOption = None,
    data: opt.DataOption = None,
    label: opt.LabelOption = None,
    out: opt.OutOption = opt.OUTPUTS,
    jobs: opt.JobsOption = None,
    scheduler: opt.SchedulerOption = None,
) -> None:
    """Draw a figure as PDF and PNG, and write its numbers as CSV."""
    paper, ids = opt.paper_among(words, paper)
    compute = partial(
        repro.figure,
        ",".join(ids) if ids else None,
        paper,
        all=every,
        set=opt.pairs(assignments),
        config=configs,
        data=data,
        label=label,
        jobs=jobs,
        scheduler=scheduler,
    )
    deliver(compute, None, out)
