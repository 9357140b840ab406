"""What a heading says: the name of a column, and perhaps its units."""

import re
from collections.abc import Iterator, Sequence
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from repro.data.layout import folded


class Likeness(IntEnum):
    """How a heading stands to a name. The lower, the surer."""

    EXACT = 0
    WITH_UNITS = 1
    """As in `R&D (USD millions)`."""
    PERCENT = 2
    """As in `R&D (% of output)`, which is not R&D."""


class Candidate(NamedTuple):
    """A column whose heading may stand for a name."""

    likeness: Likeness
    position: int


# Words after a name that leave it the same quantity. `log`, `growth` or `per worker` would not.
_UNITS = re.compile(
    r"usd|eur|gbp|jpy|chf|cad|aud|cny|us|u|s|dollars?|euros?|pounds|yen|national|local|currency|lcu"
    r"|xdc|ppps?|(thousand|million|billion|unit|level)s?|mn|mln|mill?|mio|mm?|bn|bln|k|current"
    r"|constant|chained|real|nominal|deflated|in|of|at|scale|to|fiscal|calendar|code|id|name|iso"
    r"|isic|nace|naics|rev|digit|fips|\d+"
)
_PRICES = re.compile(r"(current|constant|basic|\d{4})[\W_]+prices")
_HEADS = re.compile(r"(?<=[\W_])(number|persons|people|employees|workers|hours|fte)\b")
_SYMBOL = re.compile(r"[^\w\s.&:'\"\[\]-]")
_LAG_OR_INDEX = re.compile(r"\(\s*[-+]\d|=\s*1(00)?\b")
_PERCENT = {"%", "\u2030", "pct", "percent", "percentage"}
_WORD = re.compile(r"[^\W\d_]+|\d+|[%\u2030\u2206]")
_LABEL_AND_CODE = re.compile(r".{4,} \(([A-Z][A-Z\d_]{2,}|time)\)")  # as data.census.gov writes
_DERIVED = re.compile(r"\b(log|ln|lag|lagged|growth|change|per)\b", re.IGNORECASE)
_CODE_AND_LABEL = re.compile(r"([A-Z][A-Z\d_]*): \S.*")


def index_headings(own: Sequence[str], above: Sequence[str]) -> dict[str, list[Candidate]]:
    """Return the columns that may go by each name.

    A column also goes by its name after the heading above, which spans blanks to its right.
    """
    headings: dict[str, list[Candidate]] = {}
    spanning = ""
    for position, cell in enumerate(own):
        if position < len(above):
            spanning = folded(above[position]) or spanning
        for name, likeness in _names(cell[:200]):
            for each in {name, spanning + name}:
                headings.setdefault(each, []).append(Candidate(likeness, position))
    if len(own) > 1 and own[1].strip() and own[0].strip() in ("", "Unnamed: 0"):
        # pandas and R write the names of rows, such as a series' dates, under no heading.
        headings.setdefault("index", []).append(Candidate(Likeness.WITH_UNITS, 0))
    return headings


def says_percent(text: str) -> bool:
    return not _PERCENT.isdisjoint(_words(text))


def keeps_meaning(units: str) -> bool:
    """Say whether a text gives only units, such as `USD millions`."""
    return all(map(_UNITS.fullmatch, _words(units)))


def code_of(text: str) -> str:
    """Return the code alone, where SDMX writes its label after it: `AUS: Australia`."""
    both = _CODE_AND_LABEL.fullmatch(text)
    return both[1] if both else text


@lru_cache(maxsize=4096)
def _names(heading: str) -> tuple[tuple[str, Likeness], ...]:
    found = dict(_readings(heading))
    if (code := code_of(heading.strip())) != heading.strip() and not says_percent(heading):
        found.setdefault(folded(code), Likeness.WITH_UNITS)
    if (both := _LABEL_AND_CODE.fullmatch(heading.strip())) and not _DERIVED.search(heading):
        found.setdefault(
            folded(both[1]), Likeness.PERCENT if says_percent(heading) else Likeness.WITH_UNITS
        )
    return tuple(each for each in found.items() if each[0])


def _readings(heading: str) -> Iterator[tuple[str, Likeness]]:
    # A byte-order mark that was read in the wrong encoding, and saved again.
    words = _words(heading.removeprefix("\u00ef\u00bb\u00bf").removeprefix("\u00ef.."))
    if not _PERCENT.isdisjoint(words):
        sign = next(at for at, word in enumerate(words) if word in _PERCENT)
        name = words[:sign] or words[1:]
        while name:
            yield "".join(name), Likeness.PERCENT
            if not (_UNITS.fullmatch(name[-1]) or name[-1] in ("as", "a")):
                break
            name = name[:-1]
        return
    yield "".join(words), Likeness.WITH_UNITS if _SYMBOL.search(heading) else Likeness.EXACT
    if _LAG_OR_INDEX.search(heading):
        return
    # `R&D (workers)` is not R&D, but `labor (workers)` is labor.
    if heading.casefold().lstrip().startswith(("labo", "emp")):
        words = _words(_HEADS.sub("units", heading.casefold()))
    for end in range(len(words) - 1, 0, -1):
        if not _UNITS.fullmatch(words[end]):
            break
        # A bare number or letter makes another column, as in `rd2` or `rd_k`, unless in brackets.
        if "(" in heading or any(len(word) > 1 and word.isalpha() for word in words[end:]):
            yield "".join(words[:end]), Likeness.WITH_UNITS


def _words(text: str) -> list[str]:
    return _WORD.findall(_PRICES.sub("currency", text.casefold().replace("per cent", "%")))
