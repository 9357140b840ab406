"""The largest data file that is read. A larger one is refused before it is parsed."""

from pathlib import Path

from repro.errors import BadInput

MAX_BYTES = 10**9
MAX_ROWS = 5_000_000


def require_bytes(path: Path) -> None:
    size = path.stat().st_size
    if size > MAX_BYTES:
        raise BadInput(
            f"{path} has {size / 1e9:.2f} GB, and the limit is {MAX_BYTES / 1e9:g} GB. "
            "Save a copy with only the columns and rows that are needed."
        )


def require_rows(name: str, rows: int) -> None:
    if rows > MAX_ROWS:
        raise BadInput(
            f"{name} has {rows:,} rows, and the limit is {MAX_ROWS:,}. Save a sample of it."
        )
