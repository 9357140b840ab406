"""Where a command's result goes: stdout, and files under `--out`."""

import shutil
import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TypeVar

import typer

from repro.files import require_writable
from repro.progress import log, stop_progress
from repro.render.csv import csv_chunks
from repro.render.formats import Format, render_sheets
from repro.render.spelling import spelt
from repro.results.base import Result

R = TypeVar("R", bound=Result)
_RULE = "\N{BOX DRAWINGS LIGHT HORIZONTAL}"


def deliver(compute: Callable[[], R], format: Format | None, out: Path, saves: bool = True) -> R:
    """Call a public function, save its result, show it, and end as the result demands.

    Without a format, nothing is shown. If not `saves`, a workbook is the only file there can be.
    """
    if saves or format is Format.XLSX:
        require_writable(out)  # before the work, which may be long
    result = compute()
    folder = result.presentation.folder(out)
    if saves or format is Format.XLSX:
        _say_where(result.write(result.contents(folder, format or Format.TEXT)))
    if format:
        show(result, Format.TEXT if format is Format.XLSX else format)
    if result.failure:
        raise result.failure
    for problem in result.problems:
        log.error(problem)
    if result.problems:
        raise typer.Exit(1)
    return result


def show(result: Result, format: Format) -> None:
    """Print a result, and say on stderr what the format has no place for."""
    for sentence in result.asides(format):
        log.info(sentence)
    if format is Format.CSV and result.csv_is_tidy:
        write(csv_chunks(result.rows()))
    elif format is Format.TEXT:
        encoding = sys.stdout.encoding or "utf-8"
        unicode = encoding.lower().startswith("utf")
        sheets = result.sheets_for(format)
        width = max(40, shutil.get_terminal_size().columns)
        rule = _RULE if unicode and sys.stdout.isatty() else "-"
        write([render_sheets(sheets if unicode else spelt(sheets, encoding), format, width, rule)])
    else:
        write([result.render(format)])


def write(pieces: Iterable[str]) -> None:
    stop_progress()
    sys.stdout.writelines(pieces)
    sys.stdout.flush()


def _say_where(paths: list[Path]) -> None:
    results = [path for path in paths if not path.name.endswith(".run.json")]
    if len(results) > 5:
        folders = dict.fromkeys(str(path.parent) for path in results)
        log.info(f"Wrote {len(results)} files in {', '.join(folders)}")
    elif results:
        log.info(f"Wrote {', '.join(map(str, results))}")
