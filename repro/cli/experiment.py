"""The command `repro experiment`."""

from functools import partial
from typing import Annotated, Any

import typer

import repro
from repro.cli import completion
from repro.cli import options as opt
from repro.cli.output import deliver
from repro.render.formats import Format


@opt.with_shared(without=["data"])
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
    format: opt.FormatOption = Format.TEXT,
    out: opt.OutOption = opt.OUTPUTS,
    **shared: Any,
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
        **shared,
    )
    deliver(compute, format, out)
