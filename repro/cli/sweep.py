"""The command `repro sweep`."""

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
    paper: opt.PaperArgument,
    vary: Annotated[
        list[str] | None,
        opt.option(
            "--vary",
            "NAME=LO:HI:N",
            "N even steps, or a list as in NAME=A,B,C. Write change.NAME to vary a policy. "
            "Repeatable.",
            autocompletion=completion.inputs,
        ),
    ] = None,
    table: Annotated[str | None, opt.option("--table", "ID", "Follow this table's cells.")] = None,
    experiment: Annotated[
        str | None,
        opt.option(
            "--experiment",
            "NAME|FILE",
            "Follow this experiment's results.",
            autocompletion=completion.experiments,
        ),
    ] = None,
    change: opt.ChangeOption = None,
    flip: Annotated[
        str | None, opt.option("--flip", "CLAIM", "Find the value at which this claim turns.")
    ] = None,
    quantities: Annotated[
        list[str] | None,
        opt.option(
            "--quantity",
            "NAME",
            "Follow only this quantity; with --table, a ROW/COLUMN, ROW or COLUMN. Repeatable.",
        ),
    ] = None,
    economy: opt.EconomyOption = None,
    variant: opt.VariantOption = None,
    transition: opt.TransitionOption = None,
    resume: Annotated[bool, typer.Option("--resume", help="Go on with a stopped sweep.")] = False,
    format: opt.FormatOption = Format.TEXT,
    out: opt.OutOption = opt.OUTPUTS,
    **shared: Any,
) -> None:
    """Follow quantities, cells or a claim over a grid of inputs or policies.

    It writes a CSV, a LaTeX table and a plot. A point with no equilibrium is a line with its error.
    """
    compute = partial(
        repro.sweep,
        paper,
        vary or (),
        table=table,
        experiment=experiment,
        change=opt.pairs(change, "--change"),
        flip=flip,
        quantity=quantities,
        economy=economy,
        variant=variant,
        transition=transition,
        checkpoint=out,
        resume=resume,
        **shared,
    )
    deliver(compute, format, out)
