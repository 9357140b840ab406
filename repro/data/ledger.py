"""Which data files a computation took its numbers from, for its notes and its record."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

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
