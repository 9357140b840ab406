"""What a command says on stderr, and the command line that it was given."""

import logging
import shlex
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from repro.progress import command_line, log

_PREFIXES = {logging.WARNING: "Warning: ", logging.ERROR: "Error: "}


class _Stderr(logging.Handler):
    """Says each thing once, however many tables have cause to."""

    def __init__(self) -> None:
        super().__init__()
        self.said: set[str] = set()

    def emit(self, record: logging.LogRecord) -> None:
        text = _PREFIXES.get(record.levelno, "") + record.getMessage()
        if text not in self.said:
            self.said.add(text)
            print(text, file=sys.stderr)


@contextmanager
def on_stderr(arguments: Sequence[str]) -> Iterator[None]:
    """Show hints, warnings and errors while one command runs."""
    typed = command_line.set(shlex.join(["repro", *arguments]))
    handler, level = _Stderr(), log.level
    log.addHandler(handler)
    log.setLevel(logging.INFO)
    try:
        yield
    finally:
        command_line.reset(typed)
        log.removeHandler(handler)
        log.setLevel(level)
