"""The bytes of a file, or of what is packed in it."""

import bz2
import gzip
import lzma
import shutil
import tempfile
import warnings
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path, PurePosixPath
from typing import Any

from repro.data import limits
from repro.errors import BadInput, ReproError

HEAD_BYTES = 2**18
CHUNK_BYTES = 2**22
ZIP = b"PK\x03\x04"
_CODECS: dict[bytes, Callable[[Any], Any]] = {
    b"\x1f\x8b": gzip.open,
    b"\xfd7zXZ": lzma.open,
    **{b"BZh%d1AY" % level: bz2.open for level in range(1, 10)},
}


@dataclass(frozen=True)
class FileSource:
    path: Path
    """The file on disk."""
    layers: tuple[str | bytes, ...] = ()
    """The way in: a name for the member of a zip archive, or the signature of a compression."""

    @property
    def name(self) -> str:
        """For messages."""
        return f"{self.path}{self._members}"

    @property
    def file(self) -> str:
        """For the notes under a result, which travel without the user's folders."""
        return f"{self.path.name}{self._members}"

    @property
    def stem(self) -> str:
        names = [self.path.name, *(each for each in self.layers if isinstance(each, str))]
        return PurePosixPath(names[-1]).name.partition(".")[0]

    @property
    def _members(self) -> str:
        return "".join(f" ({each})" for each in self.layers if isinstance(each, str))

    @contextmanager
    def open(self) -> Iterator[Any]:
        """Give a stream of the unpacked bytes."""
        if not self.layers:
            try:
                with self.path.open("rb") as file:
                    yield file
            except OSError as error:
                raise BadInput(f"Cannot read {self.path}: {error.strerror or error}.") from error
            return
        layer = self.layers[-1]
        with replace(self, layers=self.layers[:-1]).open() as outer:
            unpack = _CODECS[layer] if isinstance(layer, bytes) else partial(_member, layer)
            with parsing(self.name, "a compressed"), unpack(outer) as stream:
                yield stream

    def start(self) -> bytes:
        with self.open() as stream:
            return stream.read(HEAD_BYTES)

    def size(self, *, lines: bool = False) -> int:
        """Return the unpacked size. Nothing is held, and unpacking stops once a limit is passed."""
        if not self.layers:
            limits.require_bytes(self.name, self.path.stat().st_size)
            if not lines:
                return self.path.stat().st_size
        size = feeds = returns = 0
        with self.open() as stream:
            while chunk := stream.read(CHUNK_BYTES):
                size += len(chunk)
                limits.require_bytes(self.name, size, unpacked=True)
                if lines:
                    feeds, returns = feeds + chunk.count(b"\n"), returns + chunk.count(b"\r")
                    if (rows := (feeds or returns) - 100) > limits.MAX_ROWS:  # less any titles
                        limits.require_rows(self.name, rows, so_far=True)
        return size

    def content(self, *, lines: bool = False) -> bytes:
        size = self.size(lines=lines)
        with self.open() as stream:
            return stream.read(size)

    @contextmanager
    def on_disk(self) -> Iterator[Path]:
        """Give a path to the unpacked bytes, for a library that needs one."""
        self.size()
        if not self.layers:
            yield self.path
            return
        with tempfile.TemporaryDirectory() as folder:
            with self.open() as stream, Path(folder, "unpacked").open("wb") as copy:
                shutil.copyfileobj(stream, copy)
            yield Path(folder, "unpacked")

    def inside(self, layer: str | bytes) -> "FileSource":
        if len(self.layers) == 2:
            raise BadInput(f"{self.name} is packed more than twice. Unpack it.")
        return replace(self, layers=(*self.layers, layer))

    def members(self) -> dict[str, int]:
        """Return the unpacked size of each file in a zip archive."""
        with (
            self.on_disk() if self.layers else nullcontext(self.path) as path,
            parsing(self.name, "an Excel or zip"),
            zipfile.ZipFile(path) as archive,
        ):
            return {each.filename: each.file_size for each in archive.infolist()}


def compression(start: bytes) -> bytes | None:
    """Return the signature of a file that gzip, bzip2 or xz has compressed."""
    return next((signature for signature in _CODECS if start.startswith(signature)), None)


@contextmanager
def parsing(name: str, kind: str) -> Iterator[None]:
    """Turn a library's failures, which are of many types, into one that names the file."""
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and other decoration
            yield
    except (ReproError, MemoryError):
        raise
    except ImportError as error:
        raise BadInput(
            f"The library that reads {name} does not load here ({error}). Install it again, or "
            "save the data as CSV."
        ) from error
    except BaseException as error:
        # A library written in Rust reports a damaged file with an error outside `Exception`.
        if not isinstance(error, Exception) and type(error).__name__ != "PanicException":
            raise
        locked = any(word in str(error).lower() for word in ("password", "encrypted"))
        mend = "Save a copy without a password." if locked else "Save or download it again."
        raise BadInput(f"{name} cannot be read as {kind} file ({error}). {mend}") from error


def _member(name: str, archive: Any) -> Any:
    return zipfile.ZipFile(archive).open(name)
