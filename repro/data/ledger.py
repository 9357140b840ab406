"""Which data files a computation took its numbers from, for its notes and its record."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from repro.errors import BadInput

_ledgers: ContextVar[tuple[list[Path], ...]] = ContextVar("ledgers", default=())


@contextmanager
def files_used() -> Iterator[list[Path]]:
    """Give a list that gains each data file which is used while the block runs."""
    used: list[Path] = []
    token = _ledgers.set((*_ledgers.get(), used))
    try:
        yield used
    finally:
        _ledgers.reset(token)


def note_used(path: Path) -> None:
    """Enter a file whose numbers were taken, as opposed to one that was only looked at."""
    for used in _ledgers.get():
        if path not in used:
            used.append(path)


@contextmanager
def all_or_none() -> Iterator[None]:
    """Enter the block's files only if it ends well: without the second, the first is of no use."""
    used: list[Path] = []
    token = _ledgers.set((used,))
    try:
        yield
    finally:
        _ledgers.reset(token)
    for path in used:
        note_used(path)


def require_present(paths: Iterable[Path]) -> None:
    """Refuse a path given with `--data` that is neither a file nor a folder."""
    for path in paths:
        if not path.exists():
            raise BadInput(f"Cannot read the data at {path}: no such file or folder.")


def files_among(paths: Iterable[Path]) -> list[Path]:
    """Return the files that were given with `--data`, and those in the folders that were."""
    return [x for path in paths for x in (path, *sorted(path.glob("*"))) if x.is_file()]
