"""Sheets as HTML."""

from html import escape

from repro.render.sheet import Line, Sheet


def to_html(sheet: Sheet) -> str:
    """Return a `<table>` and its notes, with no style but the alignment of each column."""
    sides = ["right" if sheet.is_numeric(i) else "left" for i in range(len(sheet.columns))]
    parts = [f"<table><caption>{escape(sheet.caption)}</caption><thead>"]
    if any(column.group for column in sheet.columns):
        spans = [
            f'<th colspan="{len(columns)}" style="text-align:center">'
            f"{escape(group.text if group else '')}</th>"
            for group, columns in sheet.spans()
        ]
        parts.append(f"<tr><td></td>{''.join(spans)}</tr>")
    header = [_cell("th", c.label.text, side) for c, side in zip(sheet.columns, sides, strict=True)]
    parts.append(f"<tr>{_cell('th', sheet.stub, 'left')}{''.join(header)}</tr></thead><tbody>")
    for group, lines in sheet.panels():
        if group:
            parts.append(
                f'<tr><th colspan="{len(sides) + 1}" style="text-align:left">'
                f"{escape(group.text)}</th></tr>"
            )
        parts += [_row(line, sides) for line in lines]
    parts.append("</tbody></table>")
    parts += [f"<p><small>{escape(note)}</small></p>" for note in sheet.notes]
    return "\n".join(parts)


def _row(line: Line, sides: list[str]) -> str:
    texts = [line.heading.label.text, *line.entries]
    cells = "".join(_cell("td", *pair) for pair in zip(texts, ["left", *sides], strict=True))
    return f'<tr style="font-style:italic">{cells}</tr>' if line.aside else f"<tr>{cells}</tr>"


def _cell(tag: str, text: str, side: str) -> str:
    return f'<{tag} style="text-align:{side}">{escape(text)}</{tag}>'
