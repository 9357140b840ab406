"""`repro report`."""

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
    quick: Annotated[
        bool, typer.Option("--quick", help="Leave out the reconciling and the transitions.")
    ] = False,
    assignments: opt.SetOption = None,
    configs: opt.ConfigOption = None,
    data: opt.DataOption = None,
    format: opt.FormatOption = Format.TEXT,
    label: opt.LabelOption = None,
    out: opt.OutOption = opt.OUTPUTS,
    jobs: opt.JobsOption = None,
    scheduler: opt.SchedulerOption = None,
) -> None:
    """Write the whole replication as HTML and as LaTeX, and print its summary.

    For a PDF, run pdflatex twice on report.tex, in its folder. The full report of all papers takes
    a few minutes.
    """
    compute = partial(
        repro.report,
        opt.one_paper(word, paper),
        quick=quick,
        set=opt.pairs(assignments),
        config=configs,
        data=data,
        label=label,
        jobs=jobs,
        scheduler=scheduler,
    )
    deliver(compute, format, out)
