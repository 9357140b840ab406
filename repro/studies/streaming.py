"""Writing a CSV that may be too long to hold in memory."""

import itertools
import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from repro.errors import BadInput
from repro.progress import stop_progress
from repro.render.csv import csv_text

Rows = Iterable[Sequence[object]]


def show_csv(rows: Rows) -> None:
    stop_progress()
    sys.stdout.writelines(_chunks(rows))
    sys.stdout.flush()


def write_csv(path: Path, rows: Rows) -> None:
    """Write the file whole, or leave it as it was."""
    draft = path.with_name(f".{path.name}.{os.getpid()}.part")
    try:
        with draft.open("w", encoding="utf-8", newline="") as file:
            file.writelines(_chunks(rows))
        draft.replace(path)
    except OSError as error:
        raise BadInput(f"Cannot write {path}: {error.strerror}.") from error
    finally:
        draft.unlink(missing_ok=True)


def _chunks(rows: Rows) -> Iterator[str]:
    remaining = iter(rows)
    while chunk := csv_text(itertools.islice(remaining, 1000)):
        yield chunk
