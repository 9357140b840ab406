"""`repro reconcile`."""

from functools import partial
from typing import Annotated

import typer

import repro
from repro.cli import options as opt
from repro.cli.output import deliver
from repro.render.formats import Format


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
    assignments: opt.SetOption = None,
    configs: opt.ConfigOption = None,
    format: opt.FormatOption = Format.TEXT,
    digits: opt.DigitsOption = None,
    label: opt.LabelOption = None,
    out: opt.OutOption = opt.OUTPUTS,
    jobs: opt.JobsOption = None,
    scheduler: opt.SchedulerOption = None,
) -> None:
    """Ask whether the rounding of the inputs explains the misses.

    It looks for inputs that round to their printed values and give the printed cells, and counts
    the cells that such inputs predict without having seen them. An input that you set is taken as
    exact. No verdict and no shipped input changes.
    """
    compute = partial(
        repro.reconcile,
        opt.one_paper(word, paper),
        controls=controls,
        set=opt.pairs(assignments),
        config=configs,
        label=label,
        digits=digits,
        jobs=jobs,
        scheduler=scheduler,
    )
    deliver(compute, format, out)
