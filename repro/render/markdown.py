"""Sheets as Markdown."""

import re

from tabulate import tabulate

from repro.render.sheet import Sheet


def to_markdown(sheet: Sheet) -> str:
    rows = []
    for group, lines in sheet.panels():
        if group:
            rows.append([f"**{_escape(group.text)}**", *[""] * len(sheet.columns)])
        for line in lines:
            label = _escape(line.heading.label.text)
            rows.append([f"*{label}*" if line.aside else label, *map(_escape, line.entries)])
    table = tabulate(
        rows,
        [_escape(text) for text in sheet.full_header],
        tablefmt="pipe",
        colalign=sheet.sides if rows else None,
        disable_numparse=True,  # or 1.50 becomes 1.5
    )
    return "\n\n".join([f"**{_escape(sheet.caption)}**", table, *map(_escape, sheet.notes)]) + "\n"


def _escape(text: str) -> str:
    return re.sub(r"([\\|*<\[$]|(?<!\w)_)", r"\\\1", " ".join(text.split()))
