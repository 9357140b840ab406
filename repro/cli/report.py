"""The command `repro report`."""

from functools import partial
from typing import Annotated, Any

import typer

import repro
from repro.cli import options as opt
from repro.cli.output import deliver
from repro.render.formats import Format


@opt.with_shared(without=["digits"])
def command(
    word: opt.AnyPaperArgument = None,
    paper: opt.PaperOption = None,
    quick: Annotated[
        bool, typer.Option("--quick", help="Leave out the reconciling and the transitions.")
    ] = False,
    format: opt.FormatOption = Format.TEXT,
    out: opt.OutOption = opt.OUTPUTS,
    **shared: Any,
) -> None:
    """Write the whole replication as HTML and as LaTeX, and print its summary.

    For a PDF, run pdflatex twice on report.tex, in its folder. The full report of all papers takes
    a few minutes.
    """
    compute = partial(repro.report, opt.one_paper(word, paper), quick=quick, **shared)
    deliver(compute, format, out)
