"""The file in which a sweep keeps each point as it arrives."""

import json
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from repro.errors import BadInput
from repro.progress import log
from repro.studies.readings import Reading


class Journal:
    """A line that identifies the sweep, then a line of JSON per point, in the grid's order."""

    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        self.size = 0
        self._recover()

    def append(self, reading: Reading) -> None:
        self._file.write(json.dumps(reading, allow_nan=False).encode() + b"\n")
        self._file.flush()
        self.size += 1

    def __iter__(self) -> Iterator[Reading]:
        """Read the points back one at a time. Only one pass can be under way."""
        self._file.seek(0)
        self._file.readline()
        for _ in range(self.size):
            yield _parsed(self._file.readline())

    def _recover(self) -> None:
        """Count the whole lines, and drop one that a crash cut short."""
        self._file.seek(0)
        end = len(self._file.readline())
        with suppress(ValueError, TypeError, AttributeError):
            while (line := self._file.readline()).endswith(b"\n"):
                _parsed(line)
                end += len(line)
                self.size += 1
        self._file.truncate(end)


@contextmanager
def open_journal(path: Path, identity: str, resume: bool) -> Iterator[Journal]:
    """Give a sweep's journal. The file is removed once the block has ended well."""
    heading = f"{identity}\n".encode()
    try:
        if resume and path.exists():
            _require_same_sweep(path, heading)
        else:
            if resume:
                log.info("No stopped sweep was found, so this one starts from its first point.")
            path.parent.mkdir(parents=True, exist_ok=True)
            path.unlink(missing_ok=True)  # a sweep that is still running keeps its own file
            path.write_bytes(heading)
        file = path.open("a+b")
    except OSError as error:
        raise BadInput(f"Cannot write {path}: {error.strerror}.") from error
    with file:
        journal = Journal(file)
        try:
            yield journal
        except BaseException:
            if journal.size:
                log.info(f"{journal.size} points are saved. Add --resume to go on from there.")
            raise
    path.unlink(missing_ok=True)


def _require_same_sweep(path: Path, heading: bytes) -> None:
    with path.open("rb") as file:
        if file.readline() != heading:
            raise BadInput(
                f"Cannot resume: {path} belongs to a sweep with another grid, other inputs or "
                "other quantities. Repeat that command, or leave out --resume to start again."
            )


def _parsed(line: bytes) -> Reading:
    values, errors, blanks, warnings = json.loads(line)
    errors, blanks = ({int(k): text for k, text in each.items()} for each in (errors, blanks))
    return Reading(values, errors, blanks, warnings)
