"""The arguments and options that mean the same in every command."""

from pathlib import Path
from typing import Annotated

import typer

from repro.render.formats import Format

OUTPUTS = Path("outputs")

PaperArgument = Annotated[
    str, typer.Argument(metavar="PAPER", help="A paper's key; `repro list` shows them.")
]
PaperOption = Annotated[
    str | None, typer.Option("--paper", metavar="KEY", help="The paper; `repro list` shows them.")
]
EconomyOption = Annotated[
    str | None,
    typer.Option("--economy", metavar="NAME", help="Run in this economy instead of the usual one."),
]
SetOption = Annotated[
    list[str] | None,
    typer.Option(
        "--set", metavar="NAME=VALUE", help="Change an input, or ECONOMY.NAME for one. Repeatable."
    ),
]
ConfigOption = Annotated[
    list[str] | None,
    typer.Option(
        "--config",
        metavar="FILE|OVERLAY",
        help="A YAML file of changed inputs, or a shipped overlay. Repeatable; --set wins.",
    ),
]
FormatOption = Annotated[
    Format, typer.Option("--format", case_sensitive=False, help="What goes to stdout.")
]
OutOption = Annotated[Path, typer.Option("--out", metavar="DIR", help="Where files are written.")]
DataOption = Annotated[
    list[Path] | None,
    typer.Option("--data", metavar="PATH", help="A data file or a folder of them. Repeatable."),
]
JobsOption = Annotated[
    int | None,
    typer.Option(
        "--jobs", metavar="N", min=1, help="Processes for parallel work. [default: all cores]"
    ),
]
SchedulerOption = Annotated[
    str | None,
    typer.Option("--scheduler", metavar="ADDRESS", help="Do parallel work on this Dask cluster."),
]
# Scripts may pass --out to every command, including those that write nothing.
UnusedOutOption = Annotated[Path, typer.Option("--out", hidden=True)]
