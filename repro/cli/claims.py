"""The command `repro claims`."""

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
    transition: Annotated[
        bool | None,
        typer.Option(
            "--transition/--no-transition",
            help="Try the claims that need a transition at every set of inputs, or at none. By "
            "default they are tried at the shipped inputs only, as paths are costly.",
            show_default=False,
        ),
    ] = None,
    format: opt.FormatOption = Format.TEXT,
    out: opt.UnusedOutOption = opt.OUTPUTS,
    **shared: Any,
) -> None:
    """Test each paper's main conclusions, as shipped and under each overlay.

    With --set or --config, your changes take the place of the overlays. A claim that fails is an
    answer and not an error, so the command still exits with 0.
    """
    compute = partial(repro.claims, opt.one_paper(word, paper), transition=transition, **shared)
    deliver(compute, format, out, saves=False)
