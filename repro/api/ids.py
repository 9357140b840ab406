"""The tables or figures that a user means by `17`, `Table 17`, `17 18` or `1-8`."""

import re
from collections.abc import Callable, Iterator, Sequence

from repro.api.call import Where, listed
from repro.config.catalog import find_figure, find_table
from repro.config.paper import Paper
from repro.errors import BadInput

Ids = str | int | Sequence[str | int] | None
Finder = Callable[[str, Where | None], tuple[Paper, str]]


def find_all(kind: str, ids: Ids, paper: Where | None) -> dict[Paper, list[str]]:
    """Return the exact ids of a `table` or a `figure`, by paper, in the order given."""
    found: dict[Paper, list[str]] = {}
    for word in listed(ids):
        for name in _names(kind, str(word)):
            owner, names = _one_or_range(kind, name, paper)
            found[owner] = list(dict.fromkeys([*found.get(owner, ()), *names]))
    if not found:
        raise BadInput(f"Give either an id, as in `repro {kind} 5`, or --all.")
    return found


def is_single(ids: Ids, found: dict[Paper, list[str]]) -> bool:
    """Say whether the user asked for one thing, and not for a list that happens to hold one."""
    return not isinstance(ids, list | tuple | range) and sum(map(len, found.values())) == 1


def _names(kind: str, word: str) -> Iterator[str]:
    for part in word.replace("\N{EN DASH}", "-").split(","):
        if name := re.sub(rf"(?i)^\s*({kind}s?|{kind[:3]}\.?)(?![a-z])[\s_]*", "", part).strip():
            yield name


def _one_or_range(kind: str, name: str, paper: Where | None) -> tuple[Paper, list[str]]:
    find: Finder = find_table if kind == "table" else find_figure
    try:
        owner, exact = find(name, paper)
    except BadInput:
        for dash in re.finditer("-", name):
            first, last = name[: dash.start()], name[dash.end() :]
            try:
                return _range(find, kind, first, last, paper)
            except BadInput:
                if first.isdigit() and last.isdigit():
                    raise  # plainly a range, so name the end that is unknown
        raise
    return owner, [exact]


def _range(
    find: Finder, kind: str, first: str, last: str, paper: Where | None
) -> tuple[Paper, list[str]]:
    owner, first = find(first, paper)
    if last.strip().isdigit():
        last = first.rstrip("0123456789") + last.strip()  # OA-2-5 runs to OA-5
    every = list(owner.tables if kind == "table" else owner.figures)
    start, end = sorted((every.index(first), every.index(find(last, owner.reference)[1])))
    return owner, every[start : end + 1]


def find_one_table(id: Ids, paper: Where | None) -> tuple[Paper, str]:
    """Return the paper and the exact id, for a command that takes a single table."""
    found = find_all("table", id, paper) if id not in (None, "") else {}
    tables = [(owner, name) for owner, names in found.items() for name in names]
    if len(tables) != 1:
        raise BadInput("Give the id of one table, such as 17.")
    return tables[0]
