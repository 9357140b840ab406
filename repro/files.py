"""The one writer of files, which writes all of them or none, and the reader of small ones."""

import os
import re
import shutil
import stat
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from repro.errors import BadInput

Content = str | bytes | Iterable[str] | None
"""A file's content, whole or in pieces. None removes a file that an earlier run left."""


def write_files(contents: Mapping[Path, Content]) -> None:
    """Write every file, or leave all of them as they were."""
    drafts = {path: _beside(path, "part") for path in contents}
    copies = {path: _beside(path, "old") for path in contents}
    replaced: list[Path] = []
    try:
        for path, content in contents.items():
            if _exists_and_may_go(path):
                _keep(path, copies[path])
            if content is not None:
                path.parent.mkdir(parents=True, exist_ok=True)
                _write(drafts[path], content)
        for path, content in contents.items():
            if content is None:
                path.unlink(missing_ok=True)
            else:
                drafts[path].replace(path)
            replaced.append(path)
    except BaseException as error:
        for each in replaced:
            with suppress(OSError):
                copies[each].replace(each) if copies[each].exists() else each.unlink()
        if isinstance(error, OSError):
            raise _unwritable(path, error.strerror) from error
        raise
    finally:
        for leftover in (*drafts.values(), *copies.values()):
            with suppress(OSError):
                leftover.unlink()


def read_bytes(path: Path, most: int = -1) -> bytes:
    """Return a file's content, or at `most` so many bytes of it, or refuse the file by name."""
    try:
        with path.open("rb") as file:
            return file.read(most)
    except OSError as error:
        raise BadInput(f"Cannot read {path}: {error.strerror}.") from error


def file_name(text: str) -> str:
    """Return a name that stays in its folder, and that every system allows."""
    return re.sub(r'[\x00-\x1f<>:"/\\|?*]', "_", text)


def require_writable(folder: Path) -> None:
    """Refuse, before any work, a folder that could not take the results."""
    nearest = next(each for each in (folder, *folder.absolute().parents) if os.path.lexists(each))
    if not nearest.is_dir():
        raise _unwritable(folder, f"{nearest} is not a folder")
    if not os.access(nearest, os.W_OK | os.X_OK):
        raise _unwritable(folder, "Permission denied")


def _exists_and_may_go(path: Path) -> bool:
    if path.is_dir():
        raise BadInput(f"Cannot write {path}: a folder has that name. Move it away.")
    if path.exists() and not path.stat().st_mode & stat.S_IWUSR:
        raise _unwritable(path, "the file is read-only")
    return path.exists()


def _beside(path: Path, kind: str) -> Path:
    return path.with_name(f".{path.name}.{os.getpid()}.{kind}")


def _keep(path: Path, copy: Path) -> None:
    try:
        copy.hardlink_to(path)
    except OSError:  # some drives have no links
        shutil.copy2(path, copy)


def _write(path: Path, content: str | bytes | Iterable[str]) -> None:
    if isinstance(content, str | bytes):
        path.write_bytes(content.encode() if isinstance(content, str) else content)
    else:
        with path.open("w", encoding="utf-8", newline="") as file:
            file.writelines(content)


def _unwritable(path: Path, reason: str | None) -> BadInput:
    return BadInput(
        f"Cannot write {path}: {reason}. No file was changed. If it is open in another program, "
        "close it; or choose another folder with --out."
    )
