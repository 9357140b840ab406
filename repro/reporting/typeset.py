"""The report as a LaTeX document, for pdflatex with a basic TeX Live."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from repro.render.latex import MEASURED_PREAMBLE, Measure, Sign, to_tabular
from repro.render.latex_text import escape
from repro.render.sheet import Label, Sheet
from repro.render.terminal import column_blocks, column_widths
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

_LINE_CHARACTERS = 100  # at \unit each, with room for the margins of the outer columns
_UNBROKEN_LINES = 56  # with its notes; a longer table may go on over the page

_PREAMBLE = r"""\documentclass[10pt]{article}
\usepackage[a4paper,margin=20mm]{geometry}
\usepackage{amsmath,graphicx,multicol}
%TABLES
\usepackage[colorlinks,allcolors=blue!50!black]{hyperref}
\setlength{\parindent}{0pt}
\setlength{\parskip}{5pt}
\setlength{\emergencystretch}{4em}
\setlength{\LTleft}{0pt}
\setlength{\LTpre}{2pt}
\setlength{\LTpost}{2pt}
\setcounter{secnumdepth}{0}
\setcounter{tocdepth}{2}
\raggedbottom
\newenvironment{entries}{\list{\footnotesize$\bullet$}{\setlength{\leftmargin}{1.2em}%
  \setlength{\topsep}{0pt}\setlength{\partopsep}{0pt}\setlength{\parsep}{0pt}%
  \setlength{\itemsep}{\parskip}}}{\endlist}
% The text font has no underscore, and the rule drawn in its place cannot be searched or copied.
\DeclareTextCommand{\textunderscore}{OT1}{\texttt{\char95}}
% Start a new page unless there is room for so many more lines.
\newcommand{\room}[1]{\par\penalty0\begingroup
  \dimen0=\pagegoal \advance\dimen0 by -\pagetotal
  \ifdim\dimen0<#1\baselineskip \ifdim\dimen0>0pt \newpage\fi\fi\endgroup}
\newenvironment{unbroken}{\medskip\minipage{\linewidth}}{\endminipage\par}
\newsavebox{\plot}
\newcommand{\fitted}[1]{\sbox{\plot}{\includegraphics[scale=0.9]{#1}}%
  \ifdim\wd\plot>\linewidth \sbox{\plot}{\resizebox{\linewidth}{!}{\usebox{\plot}}}\fi
  \ifdim\ht\plot>0.8\textheight \sbox{\plot}{\resizebox{!}{0.8\textheight}{\usebox{\plot}}}\fi
  \usebox{\plot}}
""".replace("%TABLES", MEASURED_PREAMBLE)
_CONTENTS = r"""\room{24}\section*{Contents}
\begin{multicols}{2}\small\setlength{\parskip}{0pt}\hypersetup{linkcolor=black}
\makeatletter\@starttoc{toc}\makeatother
\end{multicols}\newpage"""
_SECTIONS = {1: ("section", 36), 2: ("subsection", 12), 3: ("subsubsection", 5)}
"""The command of each level, and the lines that must fit under it."""
_TALLY_WIDTHS = (0.18, 0.17, 0.27, 0.37)
_COLOURS = {"near": "orange!70!black", "differs": "red!75!black", "erratum": "violet"}
_SIGNS = {name: Sign(mark.tex, _COLOURS.get(name, "")) for name, mark in MARKS.items()}


def to_document(outline: Outline, figures: str = "figures") -> str:
    """Return the LaTeX source, which takes its pictures from the folder `figures`."""
    title = rf"{{\LARGE\bfseries {escape(outline.title)}}}\hfill {escape(outline.date)}\par"
    blocks = [_block(block, figures) for block in outline.blocks]
    parts = [_PREAMBLE, r"\begin{document}", title, *blocks]
    return "\n\n".join([*parts, r"\end{document}"]) + "\n"


def included_files(outline: Outline, figures: str) -> dict[str, bytes]:
    """Return the files that the document includes, by their paths from it."""
    return {_path(x, figures): x.drawing.pdf for x in outline.blocks if isinstance(x, Picture)}


def _path(picture: Picture, figures: str) -> str:
    return f"{figures}/{picture.anchor}.pdf"


def _block(block: Block, figures: str) -> str:
    match block:
        case Section():
            name, room = _SECTIONS[block.level]
            text = escape(block.text)
            return rf"\room{{{room}}}\{name}[{text}]{{{_target(block.anchor)}{text}}}"
        case Paragraph():
            return _paragraph(block)
        case Entries():
            return _entries(map(_paragraph, block.items))
        case Card():
            return "\n".join(_card(block))
        case TableOfContents():
            return _CONTENTS
        case Exhibit():
            return "\n".join(_exhibit(block))
    body = [_caption(block.caption, block.anchor), rf"\fitted{{{_path(block, figures)}}}\par"]
    body.append(_notes([block.note], block.command))
    return "\n".join([r"\begin{unbroken}", *body, r"\end{unbroken}"])


def _paragraph(paragraph: Paragraph) -> str:
    lead = rf"\textbf{{{_text(paragraph.lead)}}}" if paragraph.lead else ""
    parts = [lead, _text(paragraph.text), ", ".join(map(_link, paragraph.links))]
    words = _target(paragraph.anchor) + " ".join(filter(None, parts))
    return rf"{{\small {words}\par}}" if paragraph.small else words


def _entries(items: Iterable[str]) -> str:
    return "\n".join([r"\begin{entries}", *(rf"\item {x}" for x in items), r"\end{entries}"])


def _link(link: Link) -> str:
    return rf"\hyperlink{{{link.anchor}}}{{{_text(link.text).replace('Table ', 'Table~')}}}"


def _card(card: Card) -> Iterator[str]:
    yield r"\begin{unbroken}\setlength{\parskip}{2pt}\hrule\medskip"
    yield rf"{{\large\bfseries {_link(card.name)}}}\par"
    if card.title:
        yield rf"\emph{{{escape(card.title)}}}\par"
    yield rf"{_text(card.verdict)}\par\smallskip"
    for i, (label, value, detail) in enumerate(card.tallies):
        yield (
            rf"\parbox[t]{{{_TALLY_WIDTHS[i]}\linewidth}}{{\raggedright"
            rf"{{\footnotesize {escape(label)}\par}}\textbf{{{escape(value)}}}\par"
            rf"{{\footnotesize\strut {escape(detail)}\par}}}}%"
        )
    yield r"\par\smallskip"
    if card.findings:
        yield r"\hypersetup{linkcolor=black}" + _entries(map(_link, card.findings))
    yield r"\end{unbroken}"


def _exhibit(exhibit: Exhibit) -> Iterator[str]:
    sheet = exhibit.sheet
    sized = _as_measured(sheet)
    parts = [
        (sheet.with_columns(each), column_widths(sized.with_columns(each), _LINE_CHARACTERS))
        for each in column_blocks(sized, _LINE_CHARACTERS)
    ]
    notes = sum(math.ceil(len(note) / _LINE_CHARACTERS) for note in sheet.notes)
    long = notes + sum(_height(*part) for part in parts) > _UNBROKEN_LINES
    yield r"\medskip\room{8}" if long else r"\begin{unbroken}"
    yield _caption(sheet.caption, exhibit.anchor)
    for part, widths in parts:
        yield rf"{{\footnotesize{to_tabular(part, Measure(widths, _SIGNS, long))}\par}}\smallskip"
    yield _notes(sheet.notes, exhibit.command)
    if not long:
        yield r"\end{unbroken}"


def _as_measured(sheet: Sheet) -> Sheet:
    """Return the sheet as a terminal must measure it: signs take room, formulas stay whole."""
    lines = [replace(x, marks=["--" if mark else "" for mark in x.marks]) for x in sheet.lines]
    columns = [
        replace(x, label=Label(x.label.text.replace(" ", "~")))
        if re.fullmatch(r"\$[^$]*\$", x.label.tex)
        else x
        for x in sheet.columns
    ]
    return replace(sheet, columns=columns, lines=lines)


def _height(sheet: Sheet, widths: Sequence[int]) -> int:
    """Return about how many lines a table takes, with its header."""
    rows = ([line.heading.label.text, *line.entries] for line in sheet.lines)
    wrapped = (max(math.ceil(len(x) / w) for x, w in zip(row, widths, strict=True)) for row in rows)
    return sum(wrapped) + len(sheet.panels()) + 3


def _caption(text: str, anchor: str) -> str:
    return rf"{{\raggedright\bfseries {_target(anchor)}{_text(text)}\par}}\nopagebreak\smallskip"


def _target(anchor: str) -> str:
    return rf"\hypertarget{{{anchor}}}{{}}" if anchor else ""


def _notes(notes: Sequence[str], command: str) -> str:
    lines = [rf"{_text(note)}\par" for note in notes if note]
    if command:
        lines.append(rf"\texttt{{{_text(command)}}}\par")
    return "\n".join([r"{\footnotesize\raggedright\setlength{\parskip}{2pt}", *lines, "}"])


def _text(text: str) -> str:
    """Return running text, in which a long path or address may break."""
    quoted = [escape(words) for words in QUOTED.findall(text)]
    text = escape(text)
    for words in dict.fromkeys(quoted):
        text = text.replace(escape("`") + words + escape("`"), rf"\texttt{{{words}}}")
    text = re.sub(r"(?<![^\s(])''(?=\w)", "``", text)  # an opening quotation mark
    return re.sub(r"(/|\\_)(?=\w{3})", r"\1\\allowbreak{}", text)
