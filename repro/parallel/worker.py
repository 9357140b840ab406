"""A local worker: it reads tasks on stdin, and writes log lines and outcomes on stdout."""

import os
import pickle
import queue
import threading
from contextlib import suppress
from typing import IO

from repro.parallel.task import Line, Task, perform


def send(pipe: IO[bytes], message: Task | Line | bytes) -> None:
    pipe.write(pickle.dumps(message))
    pipe.flush()


def serve() -> None:
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # a stray print must not land among the replies
    tasks: queue.SimpleQueue[Task] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(tasks,), daemon=True).start()
    with suppress(BrokenPipeError):
        while True:
            send(replies, perform(tasks.get(), lambda line: send(replies, line)))


def _listen(tasks: queue.SimpleQueue[Task]) -> None:
    """Queue the tasks, and end the process, even in the middle of one, when the parent is gone."""
    pipe = os.fdopen(os.dup(0), "rb")
    try:
        while True:
            tasks.put(pickle.load(pipe))
    finally:
        os._exit(0)


if __name__ == "__main__":
    serve()
