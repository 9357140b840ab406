"""`repro solve`."""

from functools import partial
from typing import Annotated

import typer

import repro
from repro.cli import options as opt
from repro.cli.output import deliver
from repro.render.formats import Format


def command(
    paper: opt.PaperArgument,
    word: Annotated[
        str | None, typer.Argument(metavar="[ECONOMY]", help="By default, the paper's first.")
    ] = None,
    economy: Annotated[str | None, typer.Option("--economy", hidden=True)] = None,
    arrays: Annotated[
        bool,
        typer.Option(
            "--arrays", help="Write the value function, the policies and the distribution as CSV."
        ),
    ] = False,
    assignments: opt.SetOption = None,
    configs: opt.ConfigOption = None,
    format: opt.FormatOption = Format.TEXT,
    digits: opt.DigitsOption = None,
    label: opt.LabelOption = None,
    out: opt.OutOption = opt.OUTPUTS,
) -> None:
    """Solve one equilibrium, and show its quantities and residuals."""
    compute = partial(
        repro.solve,
        paper,
        opt.once("economies", word, economy),
        set=opt.pairs(assignments),
        config=configs,
        arrays=arrays,
        label=label,
        digits=digits,
    )
    deliver(compute, format, out, saves=arrays)
