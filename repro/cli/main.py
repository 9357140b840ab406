"""The entry point: picks the command, and turns failures into messages and exit codes."""

import codecs
import gc
import importlib
import io
import os
import sys
import traceback
import warnings
from collections import Counter
from collections.abc import Sequence
from typing import Annotated, Any

import typer
from typer.core import TyperArgument, TyperCommand

from repro import __version__
from repro.cli import messages
from repro.errors import ReproError, unknown_name
from repro.progress import log, showing_progress
from repro.render.spelling import spell
from repro.threads import THREAD_VARIABLES

# Each is a module here, with a function `command`.
COMMANDS = (
    "table",
    "verify",
    "list",
    "solve",
    "experiment",
    "calibrate",
    "figure",
    "claims",
    "sweep",
    "sensitivity",
    "explain",
    "reconcile",
    "sample-data",
    "report",
    "replay",
    "export",
)
INTERNAL_ERROR = 70


def main() -> None:
    # One BLAS thread gives the same digits under any --jobs, and these matrices are small.
    for name in THREAD_VARIABLES:
        os.environ.setdefault(name, "1")
    # Looking for plugins means reading the metadata of every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")
    _prepare_streams()
    if "--debug" not in sys.argv:  # every answer is checked, so numpy's remarks are only noise
        warnings.simplefilter("ignore", RuntimeWarning)
    # Imports make many objects and little garbage: search for it seldom, and not again at exit.
    gc.set_threshold(500_000)
    code = run(sys.argv[1:])
    gc.freeze()
    sys.exit(code)


def _prepare_streams() -> None:
    """Write UTF-8 to pipes and files. Where the user chose otherwise, spell what will not fit."""
    codecs.register_error("spell", spell)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            chosen = stream.isatty() or os.environ.get("PYTHONIOENCODING", "").partition(":")[0]
            stream.reconfigure(encoding=None if chosen else "utf-8", errors="spell")


def run(arguments: Sequence[str]) -> int:
    """Run one command line, and return its exit code."""
    plain = [argument for argument in arguments if argument != "--debug"]
    with messages.on_stderr(plain):
        try:
            with showing_progress():
                _app(plain)(plain or ["--help"], prog_name="repro")
        except SystemExit as stop:
            return int(stop.code or 0)
        except Exception as error:
            if "--debug" in arguments:
                traceback.print_exc()
            if isinstance(error, ReproError):
                log.error(error)
                return error.exit_code
            log.error(f"a fault in repro itself: {error!r}. Please report it, run with --debug.")
            return INTERNAL_ERROR
    return 0


class _Command(TyperCommand):
    """Shows each argument as its `metavar` alone, with no Python type and no second brackets."""

    def collect_usage_pieces(self, ctx: Any) -> list[str]:
        arguments = [each for each in self.params if isinstance(each, TyperArgument)]
        for each in arguments:  # the usage is written before the list of arguments
            vars(each)["display_type_rich"] = lambda **_: ""
        return [*(str(each.metavar) for each in arguments), "[OPTIONS]"]


def _app(arguments: Sequence[str]) -> typer.Typer:
    """Return the application, having imported only the command that is asked for."""
    named = [name for name in arguments[:1] if not name.startswith("-")]
    app = typer.Typer(
        add_completion=not named,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    app.callback(epilog=_epilog("repro"))(_options)
    if named and named[0] not in COMMANDS:
        raise unknown_name("command", named[0], COMMANDS)
    for name in named or COMMANDS:
        module = importlib.import_module(f"repro.cli.{name.replace('-', '_')}")
        summary = (module.command.__doc__ or "").partition("\n")[0]
        app.command(name, short_help=summary, epilog=_epilog(name), cls=_Command)(module.command)
    if named:
        _warn_of_repeats(app, arguments)
    return app


def _warn_of_repeats(app: typer.Typer, arguments: Sequence[str]) -> None:
    """Say so if an option that takes one value has several, since only the last is used."""
    counts = Counter(word.partition("=")[0] for word in arguments if word.startswith("--"))
    if repeated := {flag for flag, count in counts.items() if count > 1}:
        group: Any = typer.main.get_command(app)
        for option in group.commands[arguments[0]].params:
            if not (option.multiple or getattr(option, "is_flag", False)):
                for flag in repeated.intersection(option.opts):
                    log.warning(f"{flag} takes one value, so all but the last were ignored.")


def _epilog(name: str) -> str:
    from repro.config.paper import CONFIGS, load_document  # loads numpy, so not before `main`

    examples = load_document(CONFIGS / "examples.yaml").content[name]
    return "\n".join(["\b", "Examples:", *(f"  {example}" for example in examples)])


def _show_version(asked: bool) -> None:
    if asked:
        print(f"repro {__version__}")
        raise typer.Exit


def _options(
    version: Annotated[
        bool,
        typer.Option("--version", help="Show the version.", callback=_show_version, is_eager=True),
    ] = False,
    debug: Annotated[
        bool, typer.Option("--debug", help="Show the traceback of an error. Works anywhere.")
    ] = False,
) -> None:
    """Recompute the tables of papers on innovation and growth, and check them against print.

    Exit codes: 0 done; 1 verify or replay found a difference; 2 bad input; 3 no equilibrium or no
    convergence; 70 a fault in repro itself.
    """
