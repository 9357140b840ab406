"""The command `repro calibrate`."""

from functools import partial
from typing import Annotated, Any

import typer

import repro
from repro.cli import options as opt
from repro.cli.output import deliver
from repro.render.formats import Format


@opt.with_shared(without=["data"])
def command(
    paper: opt.PaperArgument,
    name: Annotated[
        str | None,
        typer.Argument(metavar="[NAME|FILE]", help="A shipped calibration, or your own file."),
    ] = None,
    targets: Annotated[
        list[str] | None, opt.option("--target", "NAME=VALUE", "Change a target. Repeatable.")
    ] = None,
    options: Annotated[
        list[str] | None, opt.option("--option", "NAME=VALUE", "Change an option of the method.")
    ] = None,
    resume: Annotated[bool, typer.Option("--resume", help="Go on with a stopped search.")] = False,
    economy: opt.EconomyOption = None,
    format: opt.FormatOption = Format.TEXT,
    out: opt.OutOption = opt.OUTPUTS,
    **shared: Any,
) -> None:
    """Fit the free inputs to their targets, and write them as a file for --config."""
    compute = partial(
        repro.calibrate,
        paper,
        name,
        economy=economy,
        target=opt.pairs(targets, "--target"),
        option=opt.pairs(options, "--option"),
        checkpoint=out,
        resume=resume,
        **shared,
    )
    deliver(compute, format, out)
