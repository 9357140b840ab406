"""One item's work as it travels: the same on a local worker and on a cluster's."""

import functools
import logging
import pickle
import threading
import traceback
from collections.abc import Callable
from typing import Any, NamedTuple

from repro.errors import ReproError
from repro.progress import log


class Task(NamedTuple):
    """A function and an item, each pickled."""

    function: bytes
    item: bytes


class Line(NamedTuple):
    """Something that a worker logged."""

    level: int
    text: str


class Outcome(NamedTuple):
    answer: Any = None
    error: BaseException | None = None


def perform(task: Task, report: Callable[[Line], None]) -> bytes:
    """Do a task, hand each line that it logs to `report`, and return its pickled `Outcome`."""
    handler = _Reporter(report)
    log.setLevel(logging.INFO)
    log.addHandler(handler)
    try:
        return pickle.dumps(Outcome(_function(task.function)(pickle.loads(task.item))))
    except Exception as error:
        return pickle.dumps(Outcome(error=_portable(error)))
    finally:
        log.removeHandler(handler)


@functools.lru_cache(maxsize=2)
def _function(pickled: bytes) -> Callable[[Any], Any]:
    """Unpickle a function once, so that what it remembers lasts from item to item."""
    return pickle.loads(pickled)


def _portable(error: Exception) -> Exception:
    """Return an error that survives pickling, with the worker's traceback for `--debug`."""
    origin = "".join(traceback.format_exception(error))
    try:
        copy = pickle.loads(pickle.dumps(error))
    except Exception:  # its constructor does not take its own `args`
        kind = ReproError if isinstance(error, ReproError) else RuntimeError
        copy = kind(str(error))
    copy.add_note(f"In the worker:\n{origin}")
    return copy


class _Reporter(logging.Handler):
    """Takes the lines of this thread alone: a cluster's worker may run several tasks at once."""

    def __init__(self, report: Callable[[Line], None]) -> None:
        super().__init__()
        self._report = report
        self._thread = threading.get_ident()

    def emit(self, record: logging.LogRecord) -> None:
        if record.thread == self._thread:
            self._report(Line(record.levelno, record.getMessage()))
