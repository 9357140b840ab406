"""The command `repro export`."""

from functools import partial
from typing import Annotated, Any

import typer

import repro
from repro.cli import completion
from repro.cli import options as opt
from repro.cli.output import deliver, write


@opt.with_shared(without=["data", "digits", "jobs"])
def command(
    paper: opt.PaperArgument,
    word: Annotated[
        str | None,
        typer.Argument(
            metavar="[NAME|FILE]",
            help="An experiment, which becomes a perfect-foresight run.",
            autocompletion=completion.experiments,
        ),
    ] = None,
    to: Annotated[str, opt.option("--to", "PROGRAM", "The program to write for.")] = "dynare",
    experiment: Annotated[
        str | None, opt.option("--experiment", "NAME|FILE", "The same as the second argument.")
    ] = None,
    change: opt.ChangeOption = None,
    economy: opt.EconomyOption = None,
    variant: opt.VariantOption = None,
    out: opt.OutOption = opt.OUTPUTS,
    **shared: Any,
) -> None:
    """Write a paper's model as a Dynare file, at the current inputs, and print it."""
    compute = partial(
        repro.export,
        paper,
        opt.once("experiments", word, experiment),
        to=to,
        change=opt.pairs(change, "--change"),
        economy=economy,
        variant=variant,
        **shared,
    )
    write([deliver(compute, None, out).text])
