"""`repro experiment`."""

from functools import partial
from typing import Annotated

import typer

import repro
from repro.cli import completion
from repro.cli import options as opt
from repro.cli.output import deliver
from repro.render.formats import Format


def command(
    paper: opt.PaperArgument,
    name: Annotated[
        str | None,
        typer.Argument(
            metavar="[NAME|FILE]",
            help="A shipped experiment, or your own file. With --change you need neither.",
            autocompletion=completion.experiments,
        ),
    ] = None,
    change: opt.ChangeOption = None,
    economy: Annotated[
        str | None, opt.option("--economy", "NAME", "Run in this economy, or in `all`.")
    ] = None,
    variant: opt.VariantOption = None,
    transition: opt.TransitionOption = None,
    assignments: opt.SetOption = None,
    configs: opt.ConfigOption = None,
    format: opt.FormatOption = Format.TEXT,
    digits: opt.DigitsOption = None,
    label: opt.LabelOption = None,
    out: opt.OutOption = opt.OUTPUTS,
    jobs: opt.JobsOption = None,
    scheduler: opt.SchedulerOption = None,
) -> None:
    """Compare an economy before and after a change, with its welfare and its path.

    --change gives a value after the change, while --set gives one for both before and after.
    """
    compute = partial(
        repro.experiment,
        paper,
        name,
        change=opt.pairs(change, "--change"),
        economy=economy,
        variant=variant,
        transition=transition,
        set=opt.pairs(assignments),
        config=configs,
        label=label,
        digits=digits,
        jobs=jobs,
        scheduler=scheduler,
    )
    deliver(compute, format, out)
