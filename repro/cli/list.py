"""`repro list`."""

from typing import Annotated

import typer

from repro.cli import options as opt
from repro.cli.output import show
from repro.config.paper import load_paper
from repro.outcomes.listing import Contents, Papers
from repro.render.formats import Format


def command(
    paper: Annotated[
        str | None, typer.Argument(metavar="[PAPER]", help="Show all that this paper offers.")
    ] = None,
    format: opt.FormatOption = Format.TEXT,
    out: opt.UnusedOutOption = opt.OUTPUTS,
) -> None:
    """Show the papers, or one paper's tables, experiments and inputs."""
    show(Papers() if paper is None else Contents(load_paper(paper)), format)
