"""The command `repro reconcile`."""

from functools import partial
from typing import Annotated, Any

import typer

import repro
from repro.cli import options as opt
from repro.cli.output import deliver
from repro.render.formats import Format


@opt.with_shared(without=["data"])
def command(
    word: opt.AnyPaperArgument = None,
    paper: opt.PaperOption = None,
    controls: Annotated[
        bool,
        typer.Option(
            "--controls",
            help="Repeat the work on a flawless and on a noisy paper, to compare the counts with.",
        ),
    ] = False,
    format: opt.FormatOption = Format.TEXT,
    out: opt.OutOption = opt.OUTPUTS,
    **shared: Any,
) -> None:
    """Ask whether the rounding of the inputs explains the misses.

    It looks for inputs that round to their printed values and give the printed cells, and counts
    the cells that such inputs predict without having seen them. An input that you set is taken as
    exact. No verdict and no shipped input changes.
    """
    compute = partial(repro.reconcile, opt.one_paper(word, paper), controls=controls, **shared)
    deliver(compute, format, out)
