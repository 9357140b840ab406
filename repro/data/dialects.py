"""The ways in which programs lay out a table as text, and how each becomes a regular CSV file.

Every rewriting keeps each line where it was, so that messages name the user's own lines.
"""

import csv
import re
from collections.abc import Iterator
from typing import NamedTuple

SEPARATORS = ",;\t|"
_QUOTED_LINE = re.compile(rb'(?m)^"((?:[^"\n]|"")*+)"[,;\t]*$')
_ROW_NAME = re.compile(rb'"[^"]*"|\d+')


class Dialect(NamedTuple):
    separator: str
    quoted_lines: bool = False
    """A spreadsheet took each line for one cell, and saved it so."""
    short_header: int | None = None
    """The line, from 0, of a header that has no field above R's row names."""

    def regular(self, text: bytes) -> bytes:
        if self.quoted_lines:
            text = _QUOTED_LINE.sub(lambda line: line[1].replace(b'""', b'"'), text)
        if self.separator == " ":
            text = re.sub(rb"(?m)^ +|(?<! ) +$", b"", text)
        if self.short_header is not None:
            *above, rest = text.split(b"\n", self.short_header)
            text = b"\n".join([*above, b'""' + self.separator.encode() + rest])
        return text

    def possible_headers(self, head: list[list[str]]) -> list[list[str]]:
        """Spaces do not cut a line into headings if it has a likelier separator."""
        if self.separator != " ":
            return head
        return [[" ".join(row)] if set("".join(row)) & set(SEPARATORS) else row for row in head]


def dialects(start: bytes) -> Iterator[Dialect]:
    """Yield the dialects that the first lines of a file may be in."""
    lines = [line for line in start.split(b"\n") if line.strip()]
    quoted = 2 * sum(bool(_QUOTED_LINE.fullmatch(line)) for line in lines) > len(lines)
    for separator in [each for each in SEPARATORS + " " if each.encode() in start] or [","]:
        dialect = Dialect(separator, quoted)
        yield dialect._replace(short_header=_short_header(dialect.regular(start), separator))


def _short_header(start: bytes, separator: str) -> int | None:
    """Find the header of R's `write.table`: each row below has one more field, which names it."""
    lines = [(at, line) for at, line in enumerate(start.split(b"\n")[:-1]) if line.strip()]
    try:
        rows = [
            next(csv.reader([line.decode()], delimiter=separator, skipinitialspace=True))
            for _, line in lines
        ]
    except csv.Error:
        return None
    first = len(rows)
    while first and len(rows[first - 1]) == len(rows[-1]):
        first -= 1
    if not 0 < first < len(rows) - 1 or len(rows[first - 1]) != len(rows[-1]) - 1:
        return None
    names = [line.split(separator.encode())[0] for _, line in lines[first:]]
    if not all(map(_ROW_NAME.fullmatch, names)) or len(set(names)) < len(names):
        return None
    if any(row[-1] for row in rows[first:]):
        is_named = names[0].startswith(b'"') or len(names[0]) < 4  # and so not a year
    else:  # the extra field may be a separator that ends each row
        is_named = names[0] == b'"1"'
    return lines[first - 1][0] if is_named else None
