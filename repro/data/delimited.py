"""Text files with a separator between fields, in the encodings that people's machines write."""

import csv
import io
import warnings
from collections import Counter
from collections.abc import Collection, Iterator
from itertools import islice
from typing import TYPE_CHECKING

import numpy as np

from repro.config.text import decode, marked_encoding
from repro.data import limits, notation
from repro.data.dialects import Dialect, dialects
from repro.data.raw import HEAD_ROWS, Body, RawTable
from repro.data.source import HEAD_BYTES, FileSource
from repro.errors import BadInput

if TYPE_CHECKING:
    import pandas as pd


def text_tables(source: FileSource, start: bytes) -> list[RawTable]:
    """Return the file as each dialect would cut it. Only the right one shows a header."""
    if len(start) == HEAD_BYTES and b"\0" not in start:  # UTF-8 must not end inside a letter
        start = start[: max(start.rfind(b"\n"), start.rfind(b"\r")) + 1]
    text = _utf8(start)
    if 100 * text.count(b"\0") > len(text):
        raise BadInput(f"{source.name} has NUL bytes, and is not a CSV file or a known format.")
    text = b"\n".join(text.split(b"\n", 4 * HEAD_ROWS)[: 4 * HEAD_ROWS])
    tables: list[RawTable] = []
    faults = []
    for dialect in dialects(text):
        try:
            rows = _rows(dialect.regular(text), dialect.separator, source.name)
            tables.append(TextTable(source, [row for _, row in islice(rows, HEAD_ROWS)], dialect))
        except BadInput as error:
            faults.append(error)
    if not tables:
        raise faults[0]
    return tables


class TextTable(RawTable):
    def __init__(self, source: FileSource, head: list[list[str]], dialect: Dialect) -> None:
        super().__init__(source, dialect.possible_headers(head))
        self.dialect = dialect
        self.separator = dialect.separator

    def body(self, header: int, numbers: Collection[int], texts: Collection[int]) -> Body:
        text = self.dialect.regular(_utf8(self.source.content(lines=True)))
        first_line = next(islice(_rows(text, self.separator, self.name), header, None))[0]
        limits.require_rows(self.name, text.count(b"\n", 0, -1) + 1 - first_line)
        if b"\0" in text:
            line = text.count(b"\n", 0, text.index(b"\0")) + 1
            raise BadInput(
                f"{self.name}, line {line}: a NUL byte shows that the file is damaged. "
                "Save it again."
            )
        text = text.split(b"\n", first_line - 1)[-1]

        width = len(self.head[header])
        lines, widths = self._shape(text, first_line, width)
        written = self._notation(text, first_line, numbers, set(range(width)) - {*numbers, *texts})
        cells = self._parse(text, width, written.decimal, numbers, texts)
        return Body(cells.set_axis(lines), written, widths)

    def _parse(
        self,
        text: bytes,
        width: int,
        decimal: str,
        numbers: Collection[int],
        texts: Collection[int],
    ) -> "pd.DataFrame":
        import pandas as pd

        try:
            # A column with some text comes back as a mixture, which the caller sorts out.
            with warnings.catch_warnings(action="ignore", category=pd.errors.DtypeWarning):
                cells = pd.read_csv(
                    io.BytesIO(text),
                    sep=self.separator,
                    header=0,
                    names=list(map(str, range(width))),
                    index_col=False,
                    usecols=sorted({*numbers, *texts}),
                    dtype=dict.fromkeys(map(str, texts), object),
                    decimal=decimal,
                    na_values=dict.fromkeys(map(str, numbers), notation.MISSING),
                    keep_default_na=False,
                    skip_blank_lines=False,
                    skipinitialspace=True,
                )
        except pd.errors.ParserError as error:
            if "out of memory" in str(error):
                raise MemoryError from error
            raise BadInput(f"{self.name} cannot be parsed: {str(error).strip()}") from error
        return cells.rename(columns=int)

    def _notation(
        self, text: bytes, first: int, numbers: Collection[int], unused: Collection[int]
    ) -> notation.Notation:
        telltales = [b'"'] if self.separator == "," else [b",", b"."]
        if not any(mark in text for mark in telltales):
            return notation.POINT

        def cells(positions: Collection[int]) -> Iterator[notation.Token]:
            for line, row in islice(_rows(text, self.separator, self.name, first), 1, None):
                yield from (notation.Token(line, row[at], at) for at in positions if at < len(row))

        return notation.detect(cells(numbers), self.separator, self.name, cells(unused))

    def _shape(self, text: bytes, first: int, width: int) -> tuple["pd.Index", "pd.Series | None"]:
        """Return each row's line, and the widths that are not the header's.

        pandas pads and cuts such rows in silence, though their cells may have shifted.
        """
        import pandas as pd

        if rows := _count_if_regular(text, self.separator, width):
            return pd.RangeIndex(first + 1, first + rows), None
        lines, widths, padded = [], {}, set()
        for line, row in islice(_rows(text, self.separator, self.name, first), 1, None):
            lines.append(line)
            if len(row) != width:
                widths[line] = len(row)
                if len(row) > width and not "".join(row[width:]).strip():
                    padded.add(line)
        self._require_closed_quotes(text, first, np.array(lines), width)
        # Some programs end every row but the header with a separator.
        for usual, count in Counter(widths[line] for line in padded).most_common(1):
            if 2 * count > len(lines):
                widths = {at: n for at, n in widths.items() if at not in padded or n != usual}
        return pd.Index(lines), pd.Series(widths, dtype=int)

    def _require_closed_quotes(
        self, text: bytes, first: int, lines: np.ndarray, width: int
    ) -> None:
        """Refuse a cell that runs over several lines and has swallowed whole rows."""
        end = first + text.count(b"\n", 0, -1) + 1
        long = set(lines[np.diff(lines, append=end) > 1].tolist())
        for line, row in _rows(text, self.separator, self.name, first) if long else ():
            if line in long and any(
                "\n" in cell and cell.count(self.separator) >= width - 1 for cell in row
            ):
                raise _open_quote(self.name, line)


def _utf8(raw: bytes) -> bytes:
    """Return text as UTF-8, with `\\n` for every end of line."""
    if marked_encoding(raw):
        text = decode(raw).encode()
    elif raw.isascii():
        text = raw
    else:  # line by line: a file pasted together from two sources may mix UTF-8 and cp1252
        lines = raw.splitlines(keepends=True)
        text = b"".join(line if line.isascii() else decode(line).encode() for line in lines)
    if b"\r" in text:
        text = text.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    return text.removesuffix(b"\x1a")  # the end-of-file mark of DOS programs


def _rows(
    text: bytes, separator: str, name: str, first: int = 1
) -> Iterator[tuple[int, list[str]]]:
    """Yield each row with the line on which it starts."""
    stream = io.TextIOWrapper(io.BytesIO(text), encoding="utf-8", newline="")
    reader = csv.reader(stream, delimiter=separator, skipinitialspace=True)
    line = first
    try:
        for row in reader:
            yield line, row
            line = first + reader.line_num
    except csv.Error as error:
        raise _open_quote(name, line) from error


def _count_if_regular(text: bytes, separator: str, width: int) -> int:
    """Return the count of lines if each is plainly one row of that width, and else 0."""
    others = bytes(set(range(256)) - set(f'{separator}\n"'.encode()))
    skeleton = text.translate(None, others).replace(b'""', b"")
    skeleton += b"" if text.endswith(b"\n") else b"\n"
    rows = skeleton.count(b"\n")
    regular = len(skeleton) == rows * width
    return rows if regular and skeleton == f"{separator * (width - 1)}\n".encode() * rows else 0


def _open_quote(name: str, line: int) -> BadInput:
    return BadInput(f'{name}, line {line}: a quotation mark (") is not closed. Close or remove it.')
