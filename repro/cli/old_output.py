"""The old way out, for the commands that have no public function yet."""

import shutil
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path

from repro.files import require_writable, write_files
from repro.progress import command_line, log, stop_progress
from repro.record import run_record
from repro.render.formats import Displayable, Format, render_sheets, to_json
from repro.run import Run

_RULE = "\N{BOX DRAWINGS LIGHT HORIZONTAL}"


def show(results: Displayable | Sequence[Displayable], format: Format) -> None:
    """Print one result, or several one under another (in JSON, as a list)."""
    many = [results] if isinstance(results, Displayable) else results
    if format is Format.JSON:
        contents = [result.to_dict() for result in many]
        text = to_json(contents[0] if isinstance(results, Displayable) else contents)
    else:
        width = max(40, shutil.get_terminal_size().columns)
        unicode = sys.stdout.isatty() and sys.stdout.encoding.lower().startswith("utf")
        sheets = [sheet for result in many for sheet in result.sheets()]
        text = render_sheets(sheets, format, width, _RULE if unicode else "-")
    stop_progress()
    sys.stdout.write(text)
    sys.stdout.flush()


def output_folder(out: Path, run: Run, *, custom: bool = False) -> Path:
    """Return the folder for a run's files, having checked that it can take them.

    Whatever is not the paper's own goes under `custom/`, so it never replaces the paper's files.
    """
    folder = (out / "custom" if custom or run.custom else out) / run.paper.key
    require_writable(folder)
    return folder


def with_record(
    run: Run, folder: Path, stem: str, contents: Mapping[str, str | bytes]
) -> dict[Path, str | bytes]:
    """Return the files `stem.suffix` for some contents by suffix, and their record beside them."""
    contents = {**contents, "run.json": run_record(run, command_line.get() or "")}
    return {folder / f"{stem}.{suffix}": content for suffix, content in contents.items()}


def save(files: Mapping[Path, str | bytes]) -> None:
    """Write all the files or none, and say where they are."""
    write_files(files)
    results = [path for path in files if not path.name.endswith(".run.json")]
    if len(results) > 4:
        folders = dict.fromkeys(str(path.parent) for path in results)
        log.info(f"Wrote {len(results)} files in {', '.join(folders)}")
    elif results:
        log.info(f"Wrote {', '.join(map(str, results))}")
