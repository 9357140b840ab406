"""A paper's printed numbers, from `published.csv` and from the tables under `printed/`."""

import re
from collections.abc import Collection, Iterator
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import NamedTuple

from repro.config.paper import Paper
from repro.data.notation import Token
from repro.errors import unknown_name
from repro.tables.pasted import TypedGrid, notation_of, read_grid, read_lines, read_number, slip

Place = tuple[str, str, str]  # table, row, column

_HEADER = ("table", "row", "column", "printed")
_PLAIN = re.compile(r"-?[0-9]{1,20}(\.[0-9]{1,20})?")


class Printed(NamedTuple):
    text: str
    decimals: int


class _Found(NamedTuple):
    place: Place
    printed: Printed
    path: Path
    line: int


@cache
def printed_cells(paper: Paper) -> dict[Place, Printed]:
    """Return every printed number by (table, row, column)."""
    return {place: each.printed for place, each in _found(paper).items()}


@cache
def printed_grid(paper: Paper, table_id: str) -> TypedGrid | None:
    """Return a table as it was typed under `printed/`, if it was."""
    path = paper.printed_files.get(table_id)
    return read_grid(path) if path else None


def require_places(paper: Paper, table_id: str, places: Collection[tuple[str, str]]) -> None:
    """Refuse a printed number for which a table has no cell, since nothing would check it."""
    for (table, row, column), each in _found(paper).items():
        if table == table_id and (row, column) not in places:
            rows, columns = (dict.fromkeys(place[axis] for place in places) for axis in (0, 1))
            problem: object = f"Table {table} has no cell {row}/{column}."
            if row not in rows:
                problem = unknown_name(f"row of Table {table}:", row, rows)
            elif column not in columns:
                problem = unknown_name(f"column of Table {table}:", column, columns)
            raise slip(each.path, each.line, problem)


@cache
def _found(paper: Paper) -> dict[Place, _Found]:
    found: dict[Place, _Found] = {}
    tables = dict.fromkeys(paper.tables)
    for each in (*_listed(paper.folder / "published.csv"), *_typed(paper)):
        if each.place[0] not in tables:
            hint = "A table needs an entry in tables.yaml, or a file under printed/."
            raise slip(each.path, each.line, unknown_name("table", each.place[0], tables, hint))
        if (first := found.setdefault(each.place, each)) is not each:
            where = f"{first.path.name}, line {first.line}"
            cell = "/".join(each.place)
            raise slip(each.path, each.line, f"the cell {cell} appears twice (first in {where}).")
    return found


def _typed(paper: Paper) -> Iterator[_Found]:
    for table_id in paper.printed_files:
        if grid := printed_grid(paper, table_id):
            for place, entry in grid.entries.items():
                yield _Found((table_id, *place), _printed(entry.number), grid.path, entry.line)


def _listed(path: Path) -> Iterator[_Found]:
    """Yield the cells of a file that has one line for each."""
    lines, separator = read_lines(path) if path.exists() else ([], "")
    if not lines:
        return
    header = [name.lower() for name in lines[0].fields]
    if not set(_HEADER) <= set(header):
        raise slip(path, lines[0].number, f"the header must name {', '.join(_HEADER)}.")
    records = {}
    for line, fields in lines[1:]:
        if any(fields[len(header) :]) or len(fields) <= max(map(header.index, _HEADER)):
            raise slip(path, line, f"{len(fields)} cells stand under a header of {len(header)}.")
        records[line] = dict(zip(header, fields, strict=False))
    written = notation_of((Token(n, x["printed"]) for n, x in records.items()), separator, path)
    for line, x in records.items():
        text = x["printed"]
        plain = written.decimal == "." and _PLAIN.fullmatch(text)
        number = Decimal(text) if plain else read_number(text, written, path, line)
        if number is not None:
            printed = _printed(number)
            if decimals := x.get("decimals"):
                printed = printed._replace(decimals=_decimals(decimals, number, path, line))
            yield _Found((x["table"], x["row"], x["column"]), printed, path, line)


def _printed(number: Decimal) -> Printed:
    return Printed(f"{number:f}", -int(number.as_tuple().exponent))


def _decimals(text: str, number: Decimal, path: Path, line: int) -> int:
    if not re.fullmatch(r"-?[0-9]{1,2}", text):
        raise slip(path, line, f"decimals must be a whole number, not '{text[:40]}'.")
    if number and int(text) < -int(number.normalize().as_tuple().exponent):
        raise slip(path, line, f"{number} has more than the {text} decimals given for it.")
    return int(text)
