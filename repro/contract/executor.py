"""Somewhere to run one function over many items."""

from collections.abc import Callable, Iterable, Iterator
from typing import Protocol, TypeVar

Item = TypeVar("Item")
Answer = TypeVar("Answer")


class Executor(Protocol):
    """Somewhere to run work. Items must be picklable, and functions importable by name."""

    @property
    def workers(self) -> int:
        """How many items can run at once."""

    def map(self, function: Callable[[Item], Answer], items: Iterable[Item]) -> Iterator[Answer]:
        """Yield the answers in the order of the items; an item's exception is raised here."""


class SerialExecutor:
    """Runs everything in this process."""

    workers = 1

    def map(self, function: Callable[[Item], Answer], items: Iterable[Item]) -> Iterator[Answer]:
        return map(function, items)
