"""Messages and progress bars. Both go to stderr, and never into a result."""

import logging
import sys
import threading
from collections.abc import Callable, Iterable, Iterator, Sized
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    from rich.progress import Progress

T = TypeVar("T")

log = logging.getLogger("repro")

command_line: ContextVar[str | None] = ContextVar("command_line", default=None)
"""What the user typed, while a command runs."""

QUIET_SECONDS = 2.0

_displays: list[tuple["Progress", threading.Timer]] = []


def warn_all(warnings: Iterable[str]) -> None:
    for warning in warnings:
        log.warning(warning)


def track(items: Iterable[T], description: str, total: int | None = None) -> Iterator[T]:
    """Yield the items, under a progress bar that counts them if they take long."""
    with task(description, len(items) if isinstance(items, Sized) else total) as advance:
        for item in items:
            yield item
            advance()


@contextmanager
def task(description: str, total: int | None = None) -> Iterator[Callable[[], None]]:
    """Show a bar while the block runs, and give the block a function that advances it."""
    if not _displays:
        yield lambda: None
        return
    display, _ = _displays[-1]
    bar = display.add_task(description, total=total)
    waiting = display.task_ids[0]  # which counts nothing, and gives way to any bar that does
    display.update(waiting, visible=bar == waiting)
    try:
        yield lambda: display.advance(bar)
    finally:
        display.update(waiting, visible=len(display.task_ids) <= 2)
        display.remove_task(bar)


@contextmanager
def showing_progress() -> Iterator[None]:
    """Let tasks draw their bars once the block has run two seconds, if stderr is a terminal."""
    if not sys.stderr.isatty():
        yield
        return
    from rich import progress
    from rich.console import Console

    display = progress.Progress(
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(),
        progress.TaskProgressColumn("{task.completed:,.0f}/{task.total:,.0f}"),
        progress.TimeElapsedColumn(),
        console=Console(stderr=True),
        transient=True,
        redirect_stdout=False,
    )
    timer = threading.Timer(QUIET_SECONDS, display.start)
    _displays.append((display, timer))
    timer.start()
    try:
        with task("Working"):
            yield
    finally:
        stop_progress()


def stop_progress() -> None:
    """Clear the bars for good, before a result is printed."""
    while _displays:
        display, timer = _displays.pop()
        timer.cancel()
        timer.join()
        if display.live.is_started:
            display.stop()
