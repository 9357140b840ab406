"""Writing a CSV that may be too long to hold in memory."""

import itertools
import os
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from repro.errors import BadInput
from repro.render.csv import csv_text

Rows = Iterable[Sequence[object]]


def csv_chunks(rows: Rows) -> Iterator[str]:
    remaining = iter(rows)
    while chunk := csv_text(itertools.islice(remaining, 1000)):
        yield chunk


def write_csv(path: Path, rows: Rows) -> None:
    """Write the file whole, or leave it as it was."""
    draft = path.with_name(f".{path.name}.{os.getpid()}.part")
    try:
        with draft.open("w", encoding="utf-8", newline="") as file:
            file.writelines(csv_chunks(rows))
        draft.replace(path)
    except OSError as error:
        raise BadInput(f"Cannot write {path}: {error.strerror}.") from error
    finally:
        draft.unlink(missing_ok=True)
