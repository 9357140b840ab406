"""Sheets as aligned text.

rich's tables have no spanning header, and cut numbers that do not fit. Here words wrap, a table
that is still too wide continues below, and a number is never cut.
"""

import itertools
import textwrap
from collections.abc import Sequence

from repro.render.numbers import Number, unstarred
from repro.render.sheet import Line, Sheet

GAP = "  "
INDENT = "  "
_LEAST_TEXT_WIDTH = 22


def to_text(sheet: Sheet, width: int = 80, rule: str = "-") -> str:
    """Return a sheet as lines of at most `width` characters."""
    parts = [_paragraph(sheet.caption, width)]
    for panel in sheet.column_panels():
        parts += [
            _block(panel.with_columns(each), width, rule) for each in column_blocks(panel, width)
        ]
    notes = [_paragraph(note, width) for note in (*sheet.notes, *sheet.remarks)]
    return "\n\n".join(filter(None, [*parts, "\n".join(notes)])) + "\n"


def column_blocks(sheet: Sheet, width: int) -> list[list[int]]:
    """Share the columns out into blocks that fit, keeping a group together where it can be."""

    def fits(columns: list[int]) -> bool:
        return _total(_least_widths(sheet.with_columns(columns))) <= width

    blocks: list[list[int]] = [[]]
    for group, columns in sheet.spans():
        for piece in [columns] if group and fits(columns) else [[i] for i in columns]:
            if blocks[-1] and not fits(blocks[-1] + piece):
                blocks.append([])
            blocks[-1] += piece
    return blocks


def _block(sheet: Sheet, width: int, rule: str) -> str:
    widths = column_widths(sheet, width)
    right = [side == "right" for side in sheet.sides]
    marks = _mark_widths(sheet)
    header = _row(sheet.header, widths, right, marks, True)
    lines = [*_spanning_header(sheet, widths, rule), *header, rule * _total(widths)]
    for number, (group, panel) in enumerate(sheet.panels()):
        if number:
            lines.append("")
        if group:
            lines += _wrap(group.text, width)
        for line in panel:
            lines += _row(_texts(line, marks), widths, right, [0] * len(widths), False)
    return "\n".join(line.rstrip() for line in lines)


def _spanning_header(sheet: Sheet, widths: list[int], rule: str) -> list[str]:
    if not any(column.group for column in sheet.columns):
        return []
    spans = [(g, _total([widths[i + 1] for i in columns])) for g, columns in sheet.spans()]
    spans.insert(0, (None, widths[0]))
    stacks = [
        [*(text.center(w) for text in _wrap(group.text, w)), rule * w] if group else []
        for group, w in spans
    ]
    return _side_by_side(stacks, [w for _, w in spans], from_bottom=True)


def _row(
    texts: Sequence[str], widths: list[int], right: list[bool], margins: list[int], header: bool
) -> list[str]:
    stacks = []
    for text, width, to_right, margin in zip(texts, widths, right, margins, strict=True):
        parts = [text] if len(text) <= width - margin else _wrap(text, width - margin)
        stacks.append([part.rjust(width - margin) if to_right else part for part in parts])
    return _side_by_side(stacks, widths, from_bottom=header)


def _side_by_side(stacks: list[list[str]], widths: list[int], from_bottom: bool) -> list[str]:
    order = -1 if from_bottom else 1
    levels = itertools.zip_longest(*(stack[::order] for stack in stacks), fillvalue="")
    return [GAP.join(map(str.ljust, level, widths)) for level in levels][::order]


def _texts(line: Line, marks: list[int]) -> list[str]:
    """Return a line's label and entries, each entry padded to leave room for a mark."""
    indent = INDENT * (bool(line.heading.group) + line.aside)
    entries = [
        unstarred(entry) + _mark(line, i).ljust(marks[i + 1])
        for i, entry in enumerate(line.entries)
    ]
    return [indent + line.heading.label.text, *entries]


def _mark_widths(sheet: Sheet) -> list[int]:
    return [0, *(_mark_width(sheet, i) for i in range(len(sheet.columns)))]


def _mark_width(sheet: Sheet, column: int) -> int:
    return max((len(_mark(line, column)) for line in sheet.lines), default=0)


def _mark(line: Line, column: int) -> str:
    """Return what follows a number: its stars, its verdict's sign, and a near printed number."""
    entry, printed = line.entries[column], line.printed[column] if line.printed else ""
    stars = entry.stars if isinstance(entry, Number) else ""
    return stars + (line.marks[column] if line.marks else "") + (f"({printed})" if printed else "")


def _columns_of_text(sheet: Sheet) -> list[tuple[str, list[str]]]:
    """Return the header and the texts of each column, the row labels first."""
    marks = _mark_widths(sheet)
    body = [_texts(line, marks) for line in sheet.lines]
    return [(header, [texts[i] for texts in body]) for i, header in enumerate(sheet.header)]


def _least_widths(sheet: Sheet) -> list[int]:
    """Return how narrow each column can be and still read well."""
    widths = []
    for i, (header, texts) in enumerate(_columns_of_text(sheet)):
        longest = max(map(len, texts), default=0)
        numeric = i > 0 and sheet.is_numeric(i - 1)
        words = (word for text in (header, *texts) for word in text.split())
        longest_word = min(max(map(len, words), default=1), 34)
        room_for_mark = _mark_width(sheet, i - 1) if i else 0
        header_word = max(map(len, header.split()), default=0)
        body = longest if numeric else min(longest, max(_LEAST_TEXT_WIDTH, longest_word + 2))
        widths.append(max(body, header_word + room_for_mark, 1))
    for group, columns in sheet.spans():
        needed = max(map(len, group.text.split()), default=0) if group else 0
        widths[columns[-1] + 1] += max(0, needed - _total([widths[i + 1] for i in columns]))
    return widths


def column_widths(sheet: Sheet, width: int) -> list[int]:
    """Give spare room first to wrapped text, then to wrapped headers, a character at a time."""
    widths = _least_widths(sheet)
    columns = _columns_of_text(sheet)
    marks = _mark_widths(sheet)
    for wanted in (
        [max(map(len, texts), default=0) for _, texts in columns],
        [min(len(header) + mark, 15) for (header, _), mark in zip(columns, marks, strict=True)],
        [min(len(header) + 1, 15) for header, _ in columns],
    ):
        while _total(widths) < width:
            short = [i for i in range(len(widths)) if widths[i] < wanted[i]]
            if not short:
                break
            widths[min(short, key=lambda i: widths[i] / wanted[i] ** 0.5)] += 1
    return widths


def _total(widths: Sequence[int]) -> int:
    return sum(widths) + len(GAP) * (len(widths) - 1)


def _wrap(text: str, width: int) -> list[str]:
    indent = text[: len(text) - len(text.lstrip())]
    return textwrap.wrap(text, width, subsequent_indent=indent, break_on_hyphens=False) or [""]


def _paragraph(text: str, width: int) -> str:
    return textwrap.fill(text, min(width, 100), break_on_hyphens=False, break_long_words=False)
