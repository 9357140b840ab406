"""The file in which a sweep keeps each point as it arrives."""

import json
from collections.abc import Iterator
from contextlib import suppress
from typing import IO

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
        heading = self._file.readline()
        end, self.is_of_format_1 = len(heading), not heading.startswith(b"{")
        with suppress(ValueError, TypeError, AttributeError):
            while (line := self._file.readline()).endswith(b"\n"):
                _parsed(line)
                end += len(line)
                self.size += 1
        self._file.truncate(end)


def _parsed(line: bytes) -> Reading:
    values, errors, blanks, warnings, *notes = json.loads(line)
    errors, blanks = ({int(k): text for k, text in each.items()} for each in (errors, blanks))
    return Reading(values, errors, blanks, warnings, *notes)
