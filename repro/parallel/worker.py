"""How a worker on this machine is set up, before and after its interpreter starts."""

import gc
import os
import signal
import sys
import threading
import time
from contextlib import suppress
from pathlib import Path

import psutil

from repro.threads import THREAD_VARIABLES


def environment() -> dict[str, str]:
    """Return the variables that a worker needs beside this process's own."""
    return {
        **dict.fromkeys(THREAD_VARIABLES, "1"),
        "PYTHONPATH": os.pathsep.join(str(Path(each).absolute()) for each in sys.path),
        "PYTHONSAFEPATH": "1",  # a user's queue.py must not replace Python's
        "LOKY_MAX_MEMORY_LEAK_SIZE": "1e12",  # remembered equilibria are no leak
    }


def prepare(parent: int) -> None:
    """Leave Ctrl-C and stdout to the parent, and end when the parent does."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with suppress(OSError):
        os.dup2(2, 1)
    gc.set_threshold(500_000)  # imports make many objects and little garbage
    threading.Thread(target=_end_with, args=(parent,), daemon=True).start()


def _end_with(parent: int) -> None:
    with suppress(psutil.NoSuchProcess):
        process = psutil.Process(parent)
        while process.is_running() and process.status() != psutil.STATUS_ZOMBIE:
            time.sleep(0.5)
    os._exit(0)
