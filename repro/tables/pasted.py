"""A table typed or pasted as it is printed, and the numbers in it."""

import csv
import io
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from repro.config.text import decode
from repro.data import notation
from repro.errors import BadInput
from repro.files import read_bytes

MAX_BYTES = 5 * 10**6
MAX_DIGITS = 40

_SEPARATORS = "\t;,|"
_DASHES = "\N{MINUS SIGN}\N{EN DASH}\N{EM DASH}\N{FIGURE DASH}\N{HYPHEN}\N{NON-BREAKING HYPHEN}"
_ORNAMENTS = re.compile(r"[*\N{ASTERISK OPERATOR}\N{STAR OPERATOR}†‡%$€£¥\\^{}]")
_BRACKETS = re.compile(r"\((.*\d.*)\)|\[(.*\d.*)\]")
_MARKDOWN = re.compile(r"(?m)^\|(?=[-:| ]*---)[-:| ]+(?=\r?$)|^\|(?=.*\| *\r?$)")  # rule, left edge
_RUN_TOGETHER = re.compile(r"[\t;|]\W*\d")
_ENDS_IN_A_DECIMAL = re.compile(r"\W\d*[.,]\d+[*%)\]]*$")


class TypedLine(NamedTuple):
    number: int
    fields: list[str]


class Entry(NamedTuple):
    """One printed number."""

    number: Decimal
    """With the decimals that were typed."""
    percent: bool
    line: int


@dataclass(frozen=True)
class TypedGrid:
    """The content of one file under `printed/`."""

    path: Path
    title: str
    corner: str
    header_line: int
    columns: tuple[str, ...]
    rows: Mapping[str, int]
    """The line of each row that has a number."""
    entries: Mapping[tuple[str, str], Entry]
    headings: Mapping[int, str]
    """By line, what stands under the header and has no number: a panel's name, or a note."""


def slip(path: Path, line: int, message: object) -> BadInput:
    """Return an error that names a file and a line."""
    return BadInput(f"{path}, line {line}: {message}")


def read_grid(path: Path) -> TypedGrid:
    """Read a header and the rows under it. A title may stand above, and notes in between."""
    lines, separator = read_lines(path)
    titles = []
    while len(lines) > 1 and not any(lines[0].fields[1:]) and not _has_number(lines[1]):
        titles.append(lines.pop(0).fields[0])
    if not any(any(line.fields[1:]) for line in lines[1:]):
        raise BadInput(
            f"{path} holds no table. It needs a header, and under it one line for each row: "
            "the row's name and then its numbers, with commas between them."
        )
    header, body = lines[0], [line for line in lines[1:] if _is_row(path, line)]
    columns = _columns(path, header, body)
    cells = [notation.Token(line.number, text) for line in body for text in line.fields[1:]]
    written = notation_of(cells, separator, path)
    rows: dict[str, int] = {}
    entries = {}
    for line, (row, *texts) in body:
        if row in rows:
            raise slip(path, line, f"the row '{row}' appears twice (first on line {rows[row]}).")
        for position, text in enumerate(texts, 1):
            if (number := read_number(text, written, path, line)) is not None:
                entries[row, columns[position]] = Entry(number, "%" in text, line)
                rows[row] = line
    title, corner = " ".join(titles), header.fields[0]
    headings = {x.number: x.fields[0] for x in lines[1:] if x.number not in rows.values()}
    return TypedGrid(
        path, title, corner, header.number, tuple(columns.values()), rows, entries, headings
    )


def read_lines(path: Path) -> tuple[list[TypedLine], str]:
    """Return the lines that are not empty, and the separator that sets the most numbers apart."""
    content = read_bytes(path, MAX_BYTES + 1)
    if len(content) > MAX_BYTES:
        raise BadInput(f"{path} is larger than the limit of 5 MB for printed tables.")
    text = decode(content)
    if "\0" in text:
        raise BadInput(f"{path} is not a text file. Save the table as CSV.")
    text = re.sub(r"\A\"?sep=.\"?", "", text)  # Excel's hint
    text = _MARKDOWN.sub("", text)

    def merit(separator: str) -> tuple[int, int]:
        head = _split(text[:2000], separator, path)
        # Split at its commas, a line of 1,234 and 5,678 between tabs would seem to hold numbers.
        whole = [x for x in head if not any(map(_RUN_TOGETHER.search, x.fields))]
        numbers = sum(_is_number(field) for line in whole for field in line.fields[1:])
        return numbers, sum(len(line.fields) for line in head)

    present = [each for each in _SEPARATORS if each in text[:2000]] or [","]
    separator = max(present, key=merit) if len(present) > 1 else present[0]
    return _split(text, separator, path), separator


def notation_of(cells: Iterable[notation.Token], separator: str, path: Path) -> notation.Notation:
    """Return whether a file writes its decimals with a point or with a comma."""
    bare = (notation.Token(cell.line, _bare(cell.text)) for cell in cells)
    return notation.detect(bare, separator, str(path))


def read_number(text: str, written: notation.Notation, path: Path, line: int) -> Decimal | None:
    """Return a number with the decimals that were typed, or None for a blank cell."""
    bare = _bare(text)
    if notation.is_missing(bare):
        return None
    if written.parse(bare) is not None:
        digits = re.sub(rf"[^-+\deE{written.decimal}]", "", bare)
        number = Decimal(digits.replace(written.decimal, "."))
        if len(digits) <= MAX_DIGITS and abs(number.adjusted()) <= MAX_DIGITS:
            return number
    raise slip(path, line, f"'{text[:40]}' is not a number. Leave a cell blank if it has none.")


def _bare(text: str) -> str:
    """Return a cell without its stars, percent sign, currency and brackets."""
    text = _ORNAMENTS.sub("", text).strip()
    if inside := _BRACKETS.fullmatch(text):
        text = (inside[1] or inside[2]).strip()
    return re.sub(rf"[-{_DASHES}]+\s*", "-", text)


def _is_number(text: str) -> bool:
    bare = _bare(text)
    readings = (each.parse(bare) for each in (notation.POINT, notation.COMMA))
    return not notation.is_missing(bare) and any(each is not None for each in readings)


def _has_number(line: TypedLine) -> bool:
    return any(map(_is_number, line.fields[1:]))


def _split(text: str, separator: str, path: Path) -> list[TypedLine]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    lines, number = [], 1
    try:
        for raw in reader:
            if any(fields := [field.strip() for field in raw]):
                lines.append(TypedLine(number, fields))
            number = reader.line_num + 1
    except csv.Error as error:
        raise slip(path, number, 'a quotation mark (") is not closed.') from error
    return lines


def _is_row(path: Path, line: TypedLine) -> bool:
    """Tell a row from a panel's heading or a note, and refuse one whose cells ran together."""
    name, *cells = line.fields
    if not any(cells) and "=" not in name and _ENDS_IN_A_DECIMAL.search(name):
        raise slip(
            path,
            line.number,
            f"'{name[:40]}' is all one cell. Set the numbers apart as the other lines do, and "
            "close any quotation mark.",
        )
    return any(cells)


def _columns(path: Path, header: TypedLine, body: list[TypedLine]) -> dict[int, str]:
    """Return the header of each column that is in use, by its position."""
    used = {at for line in body for at, text in enumerate(line.fields) if at and text}
    for line in body:
        if any(line.fields[len(header.fields) :]):
            raise slip(
                path,
                line.number,
                "this row has more cells than the header. The header starts with a cell over the "
                'names of the rows, which may be empty, and a number such as "1,234" needs '
                "quotation marks.",
            )
    columns: dict[int, str] = {}
    for position in sorted(used):
        name = header.fields[position]
        if not name:
            raise slip(path, header.number, f"column {position + 1} has numbers but no header.")
        if name in columns.values():
            raise slip(path, header.number, f"the column '{name}' appears twice.")
        columns[position] = name
    return columns
