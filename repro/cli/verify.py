"""`repro verify`."""

from functools import partial

import repro
from repro.cli import options as opt
from repro.cli.output import deliver
from repro.render.formats import Format


def command(
    word: opt.AnyPaperArgument = None,
    paper: opt.PaperOption = None,
    assignments: opt.SetOption = None,
    configs: opt.ConfigOption = None,
    data: opt.DataOption = None,
    format: opt.FormatOption = Format.TEXT,
    digits: opt.DigitsOption = None,
    label: opt.LabelOption = None,
    out: opt.UnusedOutOption = opt.OUTPUTS,
    jobs: opt.JobsOption = None,
    scheduler: opt.SchedulerOption = None,
) -> None:
    """Compare every cell with print.

    It exits with 1 if a cell differs without a listed cause, or if a listed cell has moved or now
    matches. With changed inputs it only counts the cells that still match.
    """
    compute = partial(
        repro.verify,
        opt.one_paper(word, paper),
        set=opt.pairs(assignments),
        config=configs,
        data=data,
        label=label,
        digits=digits,
        jobs=jobs,
        scheduler=scheduler,
    )
    deliver(compute, format, out, saves=False)
