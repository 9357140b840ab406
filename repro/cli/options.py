"""The arguments and options that mean the same in every command."""

import inspect
from collections.abc import Callable, Collection, Sequence
from functools import wraps
from pathlib import Path
from typing import Annotated, Any

import typer

from repro.cli import completion
from repro.config.catalog import names_a_paper
from repro.config.overrides import parse_assignments
from repro.errors import BadInput
from repro.render.formats import Format

Command = Callable[..., None]

OUTPUTS = Path("outputs")
_PAPER = "A paper's key, which `repro list` shows, or the folder of your own paper."


def option(name: str, metavar: str, help: str, **more: Any) -> Any:
    return typer.Option(name, metavar=metavar, help=help, **more)


def pairs(assignments: Sequence[str] | None, flag: str = "--set") -> dict[str, str]:
    """Return the NAME=VALUE words of a repeated option as a mapping."""
    return parse_assignments(assignments or (), flag)


def once(kind: str, word: str | None, flag: str | None) -> str | None:
    """Return what may be given either as a word or with an option."""
    if word is not None and flag is not None and word.lower() != flag.lower():
        raise BadInput(f"Two {kind} are named, {word} and {flag}. Keep one of them.")
    return flag if word is None else word


def one_paper(word: str | None, flag: str | None) -> str | None:
    return once("papers", word, flag)


def paper_among(words: Sequence[str] | None, flag: str | None) -> tuple[str | None, list[str]]:
    """Return the paper and the other words of a command such as `table PAPER 4`."""
    others = []
    for word in words or ():
        if names_a_paper(word):
            flag = one_paper(word, flag)
        else:
            others.append(word)
    return flag, others


def _format(text: str) -> Format:
    try:
        return Format(text)
    except BadInput as error:
        raise typer.BadParameter(str(error)) from None


PaperArgument = Annotated[
    str, typer.Argument(metavar="PAPER", help=_PAPER, autocompletion=completion.papers)
]
AnyPaperArgument = Annotated[
    str | None,
    typer.Argument(
        metavar="[PAPER]", help=f"{_PAPER} By default, all.", autocompletion=completion.papers
    ),
]
PaperOption = Annotated[
    str | None, option("--paper", "KEY|FOLDER", _PAPER, autocompletion=completion.papers)
]
EconomyOption = Annotated[
    str | None, option("--economy", "NAME", "Run in this economy instead of the usual one.")
]
VariantOption = Annotated[
    str | None, option("--variant", "NAME", "Run only this variant of the experiment.")
]
SetOption = Annotated[
    list[str] | None,
    option(
        "--set",
        "NAME=VALUE",
        "Change an input, or write ECONOMY.NAME to change it in one economy. Repeatable.",
        autocompletion=completion.inputs,
    ),
]
ChangeOption = Annotated[
    list[str] | None,
    option(
        "--change",
        "NAME=VALUE",
        "The policy: an input's or an instrument's value after the change. Repeatable.",
        autocompletion=completion.inputs,
    ),
]
TransitionOption = Annotated[
    bool | None,
    typer.Option(
        "--transition/--no-transition",
        help="Solve the path between the two steady states, or leave it out. By default it is "
        "solved, unless the experiment's file says otherwise.",
        show_default=False,
    ),
]
ConfigOption = Annotated[
    list[str] | None,
    option(
        "--config",
        "FILE|OVERLAY",
        "A YAML file of changed inputs, or a shipped overlay. Repeatable; --set wins over it.",
    ),
]
FormatOption = Annotated[
    Format,
    option(
        "--format",
        "FORMAT",
        "What is printed: text, csv, latex (tex), markdown (md) or json. With xlsx, the text is "
        "printed and a workbook is written.",
        parser=_format,
        autocompletion=completion.formats,
    ),
]
LabelOption = Annotated[
    str | None,
    option("--label", "LABEL", "Put this word in the files' names and in the LaTeX label."),
]
DigitsOption = Annotated[
    int | None, option("--digits", "N", "Show this many decimals of each number.")
]
OutOption = Annotated[Path, option("--out", "DIR", "The folder in which files are written.")]
DataOption = Annotated[
    list[Path] | None, option("--data", "PATH", "A data file or a folder of them. Repeatable.")
]
JobsOption = Annotated[
    int | None,
    option("--jobs", "N", "How many processes share the work. [default: all cores]", min=1),
]
SchedulerOption = Annotated[
    str | None, option("--scheduler", "ADDRESS", "Share the work out on this Dask cluster.")
]
# For the commands that write no file but a workbook. Scripts may pass --out to every command.
UnusedOutOption = Annotated[Path, typer.Option("--out", hidden=True)]


_SHARED: dict[str, Any] = {
    "set": SetOption,
    "config": ConfigOption,
    "data": DataOption,
    "digits": DigitsOption,
    "label": LabelOption,
    "jobs": JobsOption,
    "scheduler": SchedulerOption,
}
_LAST_IN_HELP = ("set", "config", "data", "format", "digits", "label", "out", "jobs", "scheduler")


def with_shared(without: Collection[str] = ()) -> Callable[[Command], Command]:
    """Give a command the options that it passes straight to its public function, as `**shared`.

    A command without `jobs` has no `scheduler` either.
    """
    lacking = {*without, "scheduler"} if "jobs" in without else without

    def decorate(command: Command) -> Command:
        @wraps(command)
        def with_options(**given: Any) -> None:
            command(**given | {"set": pairs(given["set"])})

        *own, _ = inspect.signature(command).parameters.values()
        by_name = {each.name: each for each in own} | {
            name: inspect.Parameter(name, own[0].kind, default=None, annotation=annotation)
            for name, annotation in _SHARED.items()
            if name not in lacking
        }
        last = [by_name.pop(name) for name in _LAST_IN_HELP if name in by_name]
        vars(with_options)["__signature__"] = inspect.Signature([*by_name.values(), *last])
        return with_options

    return decorate
