"""`repro sensitivity`."""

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
    """Rank the inputs behind a table, and show what their rounding allows."""
    paper, ids = opt.paper_among(words, paper)
    compute = partial(
        repro.sensitivity,
        ",".join(ids),
        paper,
        input=inputs,
        step=step,
        set=opt.pairs(assignments),
        config=configs,
        data=data,
        label=label,
        digits=digits,
        jobs=jobs,
        scheduler=scheduler,
    )
    deliver(compute, format, out)
