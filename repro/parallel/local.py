"""Workers on this machine, which loky starts without running the user's script again.

When a worker dies, a loky pool fails every item that it holds. So each worker is a pool of its
own, fed by a thread here: a death costs one item's work, and it is known which item that was.
"""

import functools
import itertools
import os
import pickle
import re
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Future, ThreadPoolExecutor
from contextlib import suppress
from typing import Any

from repro.contract.executor import Answer, Item
from repro.errors import ReproError
from repro.parallel.pool import Pool, WorkerLost, lost_as_failure
from repro.parallel.task import Reply, Task, perform
from repro.progress import log

ATTEMPTS = 3


class LocalPool(Pool[Future[Reply]]):
    """Starts a worker only when there is an item for it, and replaces one that dies."""

    def __init__(self, workers: int) -> None:
        super().__init__()
        self._size = workers
        self._feeders = ThreadPoolExecutor(workers)
        self._running: dict[int, Any] = {}
        self._lock = threading.Lock()
        self._closed = False

    @property
    def workers(self) -> int:
        return self._size

    def map(self, function: Callable[[Item], Answer], items: Iterable[Item]) -> Iterator[Answer]:
        remaining = iter(items)
        first = list(itertools.islice(remaining, 2))
        if len(first) < 2:
            yield from map(function, first)
        else:
            yield from super().map(function, itertools.chain(first, remaining))

    def share(self, function: Callable[[Item], Answer], items: Iterable[Item]) -> Iterator[Answer]:
        """Yield the answers in any order, with this process in the place of one worker.

        The workers take items from the front, and this process takes them from the back. That
        saves a start-up, which counts when all the work takes a few seconds.
        """
        pickled, waiting = pickle.dumps(function), deque(items)

        def taken(take: Callable[[], Item]) -> Iterator[Item]:
            with suppress(IndexError):
                while True:
                    yield take()

        def feed() -> list[Reply]:
            tasks = (Task(pickled, pickle.dumps(item)) for item in taken(waiting.popleft))
            return list(map(self._see_through, tasks))

        feeders = [self._feeders.submit(feed) for _ in range(min(self._size, len(waiting)) - 1)]
        try:
            yield from map(function, taken(waiting.pop))
            for feeder in feeders:
                with lost_as_failure("An item"):
                    replies = feeder.result()
                yield from map(self._opened, replies)
        finally:
            waiting.clear()

    def close(self) -> None:
        """End every worker at once, whatever it is doing."""
        with self._lock:
            self._closed = True
        for worker in list(self._running.values()):
            worker.shutdown(kill_workers=True)
        self._feeders.shutdown(cancel_futures=True)

    def _submit(self, task: Task) -> Future[Reply]:
        return self._feeders.submit(self._see_through, task)

    def _collect(self, ticket: Future[Reply]) -> Reply:
        return ticket.result()

    def _withdraw(self, ticket: Future[Reply]) -> None:
        ticket.cancel()

    def _see_through(self, task: Task) -> Reply:
        """Have this thread's worker do a task, and try again on a new one if it dies."""
        for attempt in range(1, ATTEMPTS + 1):
            try:
                return self._hand_over(task).result()
            except BrokenExecutor as error:
                fate = _fate(error)
            self._running.pop(threading.get_ident()).shutdown()
            if attempt == 1 and not self._closed:
                log.warning(f"A worker died ({fate}); a new one takes over its work.")
        raise WorkerLost(fate)

    def _hand_over(self, task: Task) -> Future[Reply]:
        with self._lock:
            if self._closed:
                raise WorkerLost("the run was stopped")
            try:
                if threading.get_ident() not in self._running:
                    self._running[threading.get_ident()] = _new_worker()
                return self._running[threading.get_ident()].submit(perform, task)
            except (OSError, NotImplementedError) as error:
                raise ReproError(f"Cannot start a worker: {error}. Try --jobs 1.") from error


def _new_worker() -> Any:
    from loky import ProcessPoolExecutor

    from repro.parallel.worker import environment, prepare

    _start_trackers()
    if hasattr(signal, "pthread_sigmask"):  # inherited, so Ctrl-C cannot break a worker's start
        signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    return ProcessPoolExecutor(1, initializer=prepare, initargs=(os.getpid(),), env=environment())


@functools.cache
def _start_trackers() -> None:
    """Start the helpers that clear a killed run's locks, such that they do it in silence."""
    import multiprocessing.resource_tracker

    from loky.backend import resource_tracker

    quiet = {"PYTHONWARNINGS": "ignore", "PYTHONSAFEPATH": "1"}
    added = {name: value for name, value in quiet.items() if name not in os.environ}
    os.environ.update(added)
    try:
        resource_tracker.ensure_running()
        if os.name == "posix":
            multiprocessing.resource_tracker.ensure_running()
    finally:
        for name in added:
            del os.environ[name]


def _fate(error: BrokenExecutor) -> str:
    """Return how a worker ended, which loky tells only in its message."""
    if not (code := re.search(r"\((-?)(\d+)\)\}", str(error))):
        return "cause unknown"
    return f"killed by signal {code[2]}" if code[1] else f"exit code {code[2]}"
