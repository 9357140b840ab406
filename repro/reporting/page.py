"""The report as one HTML file, with no script and nothing to fetch."""

import base64
import re
from html import escape
from importlib import resources

from repro.render.html import Sign, html_notes, html_table
from repro.reporting.blocks import (
    MARKS,
    QUOTED,
    Block,
    Document,
    Exhibit,
    Link,
    Paragraph,
    Picture,
    Section,
)

_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
_SIGNS = {name: Sign(mark.sign, name) for name, mark in MARKS.items()}
_LEAST_SCALE = 0.75
"""On a narrow screen a figure scrolls sideways rather than shrink further than this."""


def to_page(document: Document) -> str:
    style = resources.files(__package__).joinpath("style.css").read_text(encoding="utf-8")
    sections = [x for x in document.blocks if isinstance(x, Section) and x.level == 1]
    contents = "".join(f"<li>{_link(Link(x.text, x.anchor))}</li>" for x in sections)
    lines = [
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        '<link rel="icon" href="data:,">',
        f"<title>{escape(document.title)}</title>\n<style>\n{style}</style>\n</head>\n<body>",
        f"<header><h1>{escape(document.title)}</h1></header>",
        f'<nav aria-label="Contents"><ul>{contents}</ul></nav>\n<main>',
        *map(_block, document.blocks),
        "</main>\n</body>\n</html>\n",
    ]
    return "\n".join(lines)


def _block(block: Block) -> str:
    if isinstance(block, Section):
        tag = f"h{block.level + 1}"
        return f'<{tag} id="{escape(block.anchor)}">{escape(block.text)}</{tag}>'
    if isinstance(block, Paragraph):
        lead = f"<b>{escape(block.lead)}</b> " if block.lead else ""
        return (
            f"<p>{lead}{' '.join([_with_code(escape(block.text)), *map(_link, block.links)])}</p>"
        )
    if isinstance(block, Exhibit):
        table = html_table(block.sheet, _SIGNS, caption=False)
        return _figure(block, block.sheet.caption, table, html_notes(block.sheet.notes))
    width = re.search(rb'width="([\d.]+)pt"', block.svg)
    least = f' style="min-width:{_LEAST_SCALE * float(width[1]):.0f}pt"' if width else ""
    source = f"data:image/svg+xml;base64,{base64.b64encode(block.svg).decode()}"
    image = f'<img alt="{escape(block.caption)}"{least} src="{source}">'
    return _figure(block, block.caption, image, html_notes([block.note] if block.note else []))


def _figure(block: Exhibit | Picture, caption: str, body: str, notes: str) -> str:
    name = f' id="{escape(block.anchor)}"' if block.anchor else ""
    command = f"<p><code>{escape(block.command)}</code></p>" if block.command else ""
    return (
        f"<figure{name}><figcaption>{escape(caption)}</figcaption>\n"
        f'<div class="scroll" tabindex="0">{body}</div>\n{_with_code(notes)}{command}</figure>'
    )


def _with_code(escaped: str) -> str:
    return QUOTED.sub(r"<code>\1</code>", escaped)


def _link(link: Link) -> str:
    return f'<a href="#{escape(link.anchor)}">{escape(link.text)}</a>'
