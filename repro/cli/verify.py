"""The command `repro verify`."""

from functools import partial
from typing import Any

import repro
from repro.cli import options as opt
from repro.cli.output import deliver
from repro.render.formats import Format


@opt.with_shared()
def command(
    word: opt.AnyPaperArgument = None,
    paper: opt.PaperOption = None,
    format: opt.FormatOption = Format.TEXT,
    out: opt.UnusedOutOption = opt.OUTPUTS,
    **shared: Any,
) -> None:
    """Compare every cell with print.

    It exits with 1 if a cell differs without a listed cause, or if a listed cell has moved or now
    matches. With changed inputs it only counts the cells that still match.
    """
    compute = partial(repro.verify, opt.one_paper(word, paper), **shared)
    deliver(compute, format, out, saves=False)
