"""What local processes and a cluster share: answers in order, with few items in flight."""

import functools
import itertools
import pickle
from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any, Generic, TypeVar

from repro.contract.executor import Answer, Item, SerialExecutor
from repro.errors import NoSolution
from repro.parallel.task import Message, Reply, Task
from repro.progress import log

AHEAD = 32
"""Items handed out per worker before the first is collected, so one slow item idles nobody."""

Ticket = TypeVar("Ticket")


class WorkerLost(Exception):
    """A task's worker died each time that it was tried. The message says how."""


@contextmanager
def lost_as_failure(item: str) -> Iterator[None]:
    try:
        yield
    except WorkerLost as loss:
        raise NoSolution(
            f"{item} of the work ended its worker each time it was tried ({loss}). If memory ran "
            "out, choose smaller inputs or fewer workers."
        ) from None


class Pool(ABC, Generic[Ticket]):
    """An `Executor` over other processes."""

    def __init__(self) -> None:
        # Every worker says that it is compiling; the user needs to hear it once.
        self._relay: Callable[[Message], None] = functools.lru_cache(maxsize=1024)(_say)

    @property
    @abstractmethod
    def workers(self) -> int:
        """How many items can run at once."""

    @abstractmethod
    def _submit(self, task: Task) -> Ticket:
        """Queue a task."""

    @abstractmethod
    def _collect(self, ticket: Ticket) -> Reply:
        """Wait for a task's reply, or raise `WorkerLost`."""

    @abstractmethod
    def _withdraw(self, ticket: Ticket) -> None:
        """Drop a task whose answer is no longer wanted."""

    def map(self, function: Callable[[Item], Answer], items: Iterable[Item]) -> Iterator[Answer]:
        """Yield the answers in the order of the items; an item's exception is raised here."""
        pickled, remaining = pickle.dumps(function), iter(items)
        waiting: deque[Ticket] = deque()
        try:
            for position in itertools.count():
                if position % AHEAD == 0:  # a cluster may grow meanwhile
                    window = AHEAD * self.workers
                for item in itertools.islice(remaining, max(0, window - len(waiting))):
                    waiting.append(self._submit(Task(pickled, pickle.dumps(item))))
                if not waiting:
                    return
                with lost_as_failure(f"Item {position + 1}"):
                    answer = self._opened(self._collect(waiting[0]))
                waiting.popleft()
                yield answer
        finally:
            for ticket in waiting:
                self._withdraw(ticket)

    def _opened(self, reply: Reply) -> Any:
        for message in reply.messages:
            self._relay(message)
        answer, error = pickle.loads(reply.outcome)
        if error is not None:
            raise error
        return answer

    def __reduce__(self) -> tuple[type[SerialExecutor], tuple[()]]:
        """Arrive in a worker as a serial executor, so that work within work starts no more."""
        return SerialExecutor, ()


def _say(message: Message) -> None:
    log.log(message.level, message.text)
