"""Sheets as HTML."""

from collections.abc import Iterable, Iterator, Mapping
from html import escape
from typing import NamedTuple

from repro.render.sheet import Line, Sheet, split_stars

_PROSE = 60  # an entry this long wants a wide column
_UNBROKEN = 20  # and one this short wants one line


class Sign(NamedTuple):
    """How a mark is shown: a character after the entry, and a name for styles and tooltips."""

    text: str
    name: str


def to_html(sheet: Sheet) -> str:
    """Return a `<table>` and its notes, with no style but the alignment of each column."""
    return "\n".join([html_table(sheet, {}), html_notes(sheet.notes)])


def html_table(sheet: Sheet, signs: Mapping[str, Sign], *, caption: bool = True) -> str:
    """Return the `<table>` alone. Only the marks that have a sign are shown."""
    sides = sheet.sides[1:]
    signed = [any(x.marks and x.marks[i] in signs for x in sheet.lines) for i in range(len(sides))]
    rooms = [sheet.star_room[i] for i in range(len(sides))]
    parts = [f"<table><caption>{escape(sheet.caption)}</caption>" if caption else "<table>"]
    parts += ["<thead>", *_header(sheet), "</thead><tbody>"]
    for group, lines in sheet.panels():
        if group:
            parts.append(
                f'<tr><th colspan="{len(sides) + 1}" style="text-align:left">'
                f"{escape(group.text)}</th></tr>"
            )
        for line in lines:
            opening = '<tr class="aside" style="font-style:italic">' if line.aside else "<tr>"
            parts.append(f"{opening}{''.join(_cells(line, sides, rooms, signed, signs))}</tr>")
    return "\n".join([*parts, "</tbody></table>"])


def html_notes(notes: Iterable[str]) -> str:
    return "\n".join(f"<p><small>{escape(note)}</small></p>" for note in notes)


def _header(sheet: Sheet) -> Iterator[str]:
    if any(column.group for column in sheet.columns):
        spans = [
            f'<th colspan="{len(columns)}" style="text-align:center">'
            f"{escape(group.text if group else '')}</th>"
            for group, columns in sheet.spans()
        ]
        yield f"<tr><td></td>{''.join(spans)}</tr>"
    cells = [
        f'<th style="text-align:{side}">{escape(text)}</th>'
        for text, side in zip(sheet.header, sheet.sides, strict=True)
    ]
    yield f"<tr>{''.join(cells)}</tr>"


def _cells(
    line: Line, sides: list[str], rooms: list[int], signed: list[bool], signs: Mapping[str, Sign]
) -> Iterator[str]:
    label = line.heading.label.text
    prose = ' class="prose"' if len(label) > 2 * _PROSE else ""
    yield f'<td{prose} style="text-align:left">{escape(label)}</td>'
    for i, entry in enumerate(line.entries):
        sign = signs.get(line.marks[i] if line.marks else "", Sign("", ""))
        length = "prose" if len(entry) > _PROSE else "brief" if len(entry) <= _UNBROKEN else ""
        tip = f' title="{sign.name}"' if sign.name else ""
        after = f'<span class="sign"{tip}>{escape(sign.text)}</span>' if signed[i] else ""
        classes = f"{length} {sign.name}".strip()
        text = _starred(entry, rooms[i])
        yield f'<td class="{classes}" style="text-align:{sides[i]}">{text}{after}</td>'


def _starred(entry: str, room: int) -> str:
    """Return an entry whose stars hang to the right, so that the column's digits line up."""
    if not room:
        return escape(entry)
    number, stars = split_stars(entry)
    style = f"display:inline-block;width:{0.5 * room:g}em;text-align:left"
    return f'{escape(number)}<span style="{style}">{stars}</span>'
