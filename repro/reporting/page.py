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
    Card,
    Entries,
    Exhibit,
    Link,
    Outline,
    Paragraph,
    Picture,
    Section,
    TableOfContents,
)

_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
_SIGNS = {name: Sign(mark.sign, name) for name, mark in MARKS.items()}
_PHONE = "(max-width: 40rem)"


def to_page(outline: Outline) -> str:
    style = resources.files(__package__).joinpath("style.css").read_text(encoding="utf-8")
    sections = [x for x in outline.blocks if isinstance(x, Section) and x.level == 1]
    contents = "".join(f"<li>{_link(Link(x.text, x.anchor))}</li>" for x in sections)
    lines = [
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        '<link rel="icon" href="data:,">',
        f"<title>{escape(outline.title)}</title>\n<style>\n{style}</style>\n</head>\n<body>",
        f"<header><h1>{escape(outline.title)}</h1><p>{escape(outline.date)}</p></header>",
        f'<nav aria-label="Contents"><ul>{contents}</ul></nav>\n<main>',
        *map(_block, outline.blocks),
        "</main>\n</body>\n</html>\n",
    ]
    return "\n".join(lines)


def _block(block: Block) -> str:
    match block:
        case Section():
            tag = f"h{block.level + 1}"
            return f"<{tag}{_id(block.anchor)}>{escape(block.text)}</{tag}>"
        case Paragraph():
            return _paragraph(block, "p")
        case Entries():
            items = "\n".join(_paragraph(item, "li") for item in block.items)
            return f'<ul class="entries">\n{items}\n</ul>'
        case Card():
            return _card(block)
        case TableOfContents():
            return ""
        case Exhibit():
            table = html_table(block.sheet, _SIGNS, caption=False)
            body = f'<div class="scroll" tabindex="0">{table}</div>'
            return _figure(block, block.sheet.caption, body, html_notes(block.sheet.notes))
    image = (
        f'<picture><source media="{_PHONE}" srcset="{_inline(block.drawing.narrow_svg)}">'
        f'<img alt="{escape(block.caption)}" src="{_inline(block.drawing.svg)}"></picture>'
    )
    return _figure(block, block.caption, image, html_notes([block.note] if block.note else []))


def _paragraph(paragraph: Paragraph, tag: str) -> str:
    lead = f"<b>{escape(paragraph.lead)}</b> " if paragraph.lead else ""
    words = " ".join([_with_code(lead + escape(paragraph.text)), *map(_link, paragraph.links)])
    style = ' class="small"' if paragraph.small else ""
    return f"<{tag}{_id(paragraph.anchor)}{style}>{words}</{tag}>"


def _card(card: Card) -> str:
    tallies = "".join(
        f"<div><dt>{escape(x.label)}</dt><dd><b>{escape(x.value)}</b> "
        f"<small>{_unparted(escape(x.detail))}</small></dd></div>"
        for x in card.tallies
    )
    findings = "".join(f"<li>{_link(link)}</li>" for link in card.findings)
    return (
        f'<section class="card"><h3>{_link(card.name)} <cite>{escape(card.title)}</cite></h3>\n'
        f"<p>{escape(card.verdict)}</p>\n<dl>{tallies}</dl>\n<ul>{findings}</ul></section>"
    )


def _unparted(counts: str) -> str:
    """Keep each number on one line with its noun."""
    return re.sub(r"(?<=\d) ", "&nbsp;", counts)


def _inline(svg: bytes) -> str:
    return f"data:image/svg+xml;base64,{base64.b64encode(svg).decode()}"


def _id(anchor: str) -> str:
    return f' id="{escape(anchor)}"' if anchor else ""


def _figure(block: Exhibit | Picture, caption: str, body: str, notes: str) -> str:
    command = f"<p><code>{escape(block.command)}</code></p>" if block.command else ""
    return (
        f"<figure{_id(block.anchor)}><figcaption>{escape(caption)}</figcaption>\n"
        f"{body}\n{_with_code(notes)}{command}</figure>"
    )


def _with_code(escaped: str) -> str:
    return QUOTED.sub(r"<code>\1</code>", escaped)


def _link(link: Link) -> str:
    return f'<a href="#{escape(link.anchor)}">{_with_code(escape(link.text))}</a>'
