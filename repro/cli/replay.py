"""The command `repro replay`."""

from functools import partial
from pathlib import Path
from typing import Annotated

import typer

import repro
from repro.api.replays import TOLERANCE
from repro.cli import options as opt
from repro.cli.output import deliver
from repro.errors import BadInput
from repro.render.formats import Format


def command(
    words: Annotated[
        list[str], typer.Argument(metavar="RECORD", help="A file that ends in .run.json.")
    ],
    paper: Annotated[
        str | None,
        opt.option("--paper", "FOLDER", "For a record of your own paper, that paper's folder."),
    ] = None,
    data: Annotated[
        list[Path] | None, opt.option("--data", "PATH", "Where the data files are now. Repeatable.")
    ] = None,
    tolerance: Annotated[
        float, opt.option("--tolerance", "X", "The largest relative difference that agrees.")
    ] = TOLERANCE,
    format: opt.FormatOption = Format.TEXT,
    digits: opt.DigitsOption = None,
    out: opt.UnusedOutOption = opt.OUTPUTS,
    jobs: opt.JobsOption = None,
    scheduler: opt.SchedulerOption = None,
) -> None:
    """Make a run again from its record, and say whether the numbers are the same.

    It exits with 1 if they are not, and names any data file or version that has changed.
    """
    paper, records = opt.paper_among(words, paper)
    if len(records) != 1:
        raise BadInput("Give one record, a file that ends in .run.json.")
    compute = partial(
        repro.replay,
        records[0],
        paper=paper,
        data=data,
        tolerance=tolerance,
        digits=digits,
        jobs=jobs,
        scheduler=scheduler,
    )
    deliver(compute, format, out, saves=False)
