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


class Message(NamedTuple):
    """Something that a worker logged."""

    level: int
    text: str


class Outcome(NamedTuple):
    answer: Any = None
    error: BaseException | None = None


class Reply(NamedTuple):
    """What a task logged, and its pickled `Outcome`."""

    messages: list[Message]
    outcome: bytes


def perform(task: Task) -> Reply:
    """Do a task. Whatever it raises travels back in the reply."""
    handler = _Reporter()
    log.setLevel(logging.INFO)
    log.addHandler(handler)
    try:
        outcome = pickle.dumps(Outcome(_function(task.function)(pickle.loads(task.item))))
    except Exception as error:
        outcome = pickle.dumps(Outcome(error=_portable(error)))
    finally:
        log.removeHandler(handler)
    return Reply(handler.messages, outcome)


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
    """Takes the messages of this thread alone: a cluster's worker may run several tasks at once."""

    def __init__(self) -> None:
        super().__init__()
        self.messages: list[Message] = []
        self._thread = threading.get_ident()

    def emit(self, record: logging.LogRecord) -> None:
        if record.thread == self._thread:
            self.messages.append(Message(record.levelno, record.getMessage()))
