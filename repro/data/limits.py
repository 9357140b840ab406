"""The largest data that are read, measured after unpacking and before parsing."""

from collections.abc import Iterator
from contextlib import contextmanager

from repro.errors import BadInput

MAX_BYTES = 10**9
MAX_ROWS = 5_000_000
MAX_BYTES_AT_ONCE = 10**8
"""For the formats that can only be parsed whole, which takes ten times their size in memory."""

_SMALLER = "Save a copy with only the columns and rows that are needed."


def require_bytes(name: str, size: int, *, unpacked: bool = False) -> None:
    if size > MAX_BYTES:
        has = "unpacks to at least" if unpacked else "has"
        raise BadInput(
            f"{name} {has} {size / 1e9:.2f} GB, and the limit is {MAX_BYTES / 1e9:g} GB. {_SMALLER}"
        )


def require_bytes_at_once(name: str, size: int) -> None:
    if size > MAX_BYTES_AT_ONCE:
        raise BadInput(
            f"{name} holds {size / 1e6:,.0f} MB, and the limit for its format is "
            f"{MAX_BYTES_AT_ONCE / 1e6:g} MB. Save it as CSV."
        )


def require_rows(name: str, rows: int, *, so_far: bool = False) -> None:
    if rows > MAX_ROWS:
        raise BadInput(
            f"{name} has {'at least ' * so_far}{rows:,} rows, and the limit is {MAX_ROWS:,}. "
            "Save a sample of it."
        )


@contextmanager
def within_memory(name: str) -> Iterator[None]:
    """Refuse a file that is within the limits, but not within this process's memory."""
    try:
        yield
    except MemoryError as error:
        raise BadInput(f"There is not enough memory to read {name}. {_SMALLER}") from error
