"""The command `repro list`."""

from functools import partial

import repro
from repro.cli import options as opt
from repro.cli.output import deliver
from repro.render.formats import Format


def command(
    word: opt.AnyPaperArgument = None,
    paper: opt.PaperOption = None,
    format: opt.FormatOption = Format.TEXT,
    out: opt.UnusedOutOption = opt.OUTPUTS,
) -> None:
    """Show the papers, or one paper's tables, experiments and inputs."""
    deliver(partial(repro.describe, opt.one_paper(word, paper)), format, out, saves=False)
