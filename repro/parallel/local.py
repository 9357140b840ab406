"""Workers on this machine, each a fresh interpreter with a thread here that feeds it.

The standard library's process pools do not fit: one hangs and the other drops every item when a
worker is killed, and both run the user's script again in each worker.
"""

import itertools
import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

from repro.contract.executor import Answer, Item
from repro.errors import ReproError
from repro.parallel.pool import Pool, WorkerLost
from repro.parallel.task import Line, Task
from repro.parallel.worker import send
from repro.progress import log
from repro.threads import THREAD_VARIABLES

ATTEMPTS = 3


class LocalPool(Pool[Future[bytes]]):
    """Starts a worker only when there is an item for it, and replaces one that dies."""

    def __init__(self, workers: int) -> None:
        super().__init__()
        self._size = workers
        self._feeders = ThreadPoolExecutor(workers)
        self._running: dict[int, _Worker] = {}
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

    def close(self) -> None:
        """End every worker at once, whatever it is doing."""
        with self._lock:
            self._closed = True
            for worker in self._running.values():
                worker.kill()
        self._feeders.shutdown(cancel_futures=True)
        for worker in self._running.values():
            worker.bury()

    def _submit(self, task: Task) -> Future[bytes]:
        return self._feeders.submit(self._see_through, task)

    def _collect(self, ticket: Future[bytes]) -> bytes:
        return ticket.result()

    def _withdraw(self, ticket: Future[bytes]) -> None:
        ticket.cancel()

    def _see_through(self, task: Task) -> bytes:
        """Have this thread's worker do a task, and try again on a new one if it dies."""
        for attempt in range(1, ATTEMPTS + 1):
            worker = self._own_worker()
            with suppress(EOFError, OSError, pickle.UnpicklingError):
                return worker.perform(task, self._relay)
            with self._lock:
                del self._running[threading.get_ident()]
            fate = worker.bury()
            if attempt == 1 and not self._closed:
                log.warning(f"A worker died ({fate}); a new one takes over its work.")
        raise WorkerLost(fate)

    def _own_worker(self) -> "_Worker":
        with self._lock:
            if self._closed:
                raise WorkerLost("the run was stopped")
            if threading.get_ident() not in self._running:
                self._running[threading.get_ident()] = _Worker()
            return self._running[threading.get_ident()]


class _Worker:
    """A process on one thread. It has a session of its own, so Ctrl-C reaches the parent alone."""

    def __init__(self) -> None:
        search_path = os.pathsep.join(str(Path(each).absolute()) for each in sys.path)
        try:
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-m", "repro.parallel.worker"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                env={
                    **os.environ,
                    **dict.fromkeys(THREAD_VARIABLES, "1"),
                    "PYTHONPATH": search_path,
                },
                start_new_session=True,
            )
        except OSError as error:
            raise ReproError(f"Cannot start a worker: {error.strerror}. Try --jobs 1.") from error
        assert self._process.stdin and self._process.stdout
        self._tasks, self._replies = self._process.stdin, self._process.stdout

    def perform(self, task: Task, relay: Callable[[Line], None]) -> bytes:
        send(self._tasks, task)
        while isinstance(reply := pickle.load(self._replies), Line):
            relay(reply)
        return reply

    def kill(self) -> None:
        self._process.kill()

    def bury(self) -> str:
        """Wait for the process to end, and say how it did."""
        with suppress(OSError):  # a task may be stuck in the pipe's buffer
            self._tasks.close()
        self._replies.close()
        code = self._process.wait()
        return f"killed by signal {-code}" if code < 0 else f"exit code {code}"
