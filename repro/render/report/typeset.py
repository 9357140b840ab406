"""The report as a LaTeX document, for pdflatex with a basic TeX Live."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from repro.render.latex import entry_tex, escape, label_tex
from repro.render.report.blocks import MARKS, Block, Document, Exhibit, Paragraph, Picture, Section
from repro.render.sheet import Label, Line, Sheet
from repro.render.terminal import column_blocks, column_widths

FIGURES = "figures"
_LINE_CHARACTERS = 100  # at \unit each, with room for the margins of the outer columns
_UNBROKEN_LINES = 42  # a longer table may go on over the page

_PREAMBLE = r"""\documentclass[10pt]{article}
\usepackage[a4paper,margin=20mm]{geometry}
\usepackage{amsmath,array,booktabs,graphicx,longtable,xcolor}
\usepackage[colorlinks,allcolors=blue!50!black]{hyperref}
\setlength{\parindent}{0pt}
\setlength{\parskip}{5pt}
\setlength{\emergencystretch}{4em}
\setlength{\LTleft}{0pt}
\setlength{\LTpre}{2pt}
\setlength{\LTpost}{2pt}
\setcounter{secnumdepth}{0}
\raggedbottom
\hfuzz=4pt % a wide word may reach into the gap between two columns
% Columns are measured in characters, two of which stand between neighbours.
\newlength{\unit}\setlength{\unit}{4.7pt}\setlength{\tabcolsep}{\unit}
\newcolumntype{L}[1]{>{\raggedright\arraybackslash}p{#1\unit}}
\newcolumntype{R}[1]{>{\raggedleft\arraybackslash}p{#1\unit}}
\newcommand{\head}[3]{\parbox[b]{#1\unit}{#2\strut#3\strut}}
\newcommand{\sign}[1]{\makebox[2\unit][r]{\upshape\bfseries\scriptsize#1}}
% Start a new page unless there is room for so many more lines.
\newcommand{\room}[1]{\par\penalty-100\begingroup
  \dimen0=\pagegoal \advance\dimen0 by -\pagetotal
  \ifdim\dimen0<#1\baselineskip \ifdim\dimen0>0pt \newpage\fi\fi\endgroup}
\newsavebox{\plot}
\newcommand{\fitted}[1]{\sbox{\plot}{\includegraphics[scale=0.9]{#1}}%
  \ifdim\wd\plot>\linewidth \sbox{\plot}{\resizebox{\linewidth}{!}{\usebox{\plot}}}\fi
  \ifdim\ht\plot>0.8\textheight \sbox{\plot}{\resizebox{!}{0.8\textheight}{\usebox{\plot}}}\fi
  \usebox{\plot}}
"""
_COLOURS = {"near": "orange!70!black", "differs": "red!75!black", "erratum": "violet"}


def to_document(document: Document) -> str:
    title = rf"{{\LARGE\bfseries {escape(document.title)}\par}}\bigskip"
    parts = [_PREAMBLE, r"\begin{document}", title, *map(_block, document.blocks)]
    return "\n\n".join([*parts, r"\end{document}"]) + "\n"


def picture_files(document: Document) -> dict[str, bytes]:
    """Return the files that the document includes, by their paths from it."""
    return {_path(x): x.pdf for x in document.blocks if isinstance(x, Picture)}


def _path(picture: Picture) -> str:
    return f"{FIGURES}/{picture.anchor}.pdf"


def _block(block: Block) -> str:
    if isinstance(block, Section):
        name, room = ("section", 24) if block.level == 1 else ("subsection", 14)
        return rf"\room{{{room}}}\{name}{{{escape(block.text)}}}{_target(block.anchor)}"
    if isinstance(block, Paragraph):
        lead = [rf"\textbf{{{_text(block.lead)}}}"] if block.lead else []
        links = [rf"\hyperlink{{{x.anchor}}}{{{escape(x.text)}}}" for x in block.links]
        return " ".join([*lead, _text(block.text), ", ".join(links)]).rstrip()
    if isinstance(block, Picture):
        body = [_caption(block.caption, block.anchor), rf"\fitted{{{_path(block)}}}\par"]
        body.append(_notes([block.note], block.command))
        return "\n".join([r"\bigskip\begin{minipage}{\linewidth}", *body, r"\end{minipage}"])
    return "\n".join(_exhibit(block))


def _exhibit(exhibit: Exhibit) -> Iterator[str]:
    sheet = exhibit.sheet
    # Measured as the terminal would, with two characters for each sign.
    sized = replace(sheet, lines=[_with_room_for_signs(line) for line in sheet.lines])
    height = len(sheet.lines) + len(sheet.panels()) + 7
    yield rf"\medskip\room{{{0.9 * height if height <= _UNBROKEN_LINES else 12:.0f}}}"
    yield _caption(sheet.caption, exhibit.anchor)
    for columns in column_blocks(sized, _LINE_CHARACTERS):
        widths = column_widths(sized.with_columns(columns), _LINE_CHARACTERS)
        yield from _longtable(sheet.with_columns(columns), widths)
    yield _notes(sheet.notes, exhibit.command)


def _with_room_for_signs(line: Line) -> Line:
    return replace(line, marks=["--" if mark else "" for mark in line.marks])


def _longtable(sheet: Sheet, widths: Sequence[int]) -> Iterator[str]:
    numeric = [False, *map(sheet.is_numeric, range(len(sheet.columns)))]
    signed = [any(x.marks and x.marks[i] for x in sheet.lines) for i in range(len(sheet.columns))]
    kinds = "".join(f"{'LR'[right]}{{{w}}}" for right, w in zip(numeric, widths, strict=True))
    yield rf"{{\footnotesize\begin{{longtable}}{{{kinds}}}"
    yield r"\toprule"
    yield from _header(sheet, widths, numeric)
    yield r"\midrule\endhead"
    for group, lines in sheet.panels():
        if group:
            yield r"\addlinespace[3pt]"
            yield rf"\multicolumn{{{len(widths)}}}{{l}}{{\bfseries {label_tex(group)}}} \\*"
        for line, following in zip(lines, [*lines[1:], None], strict=True):
            held = following is not None and following.aside
            end = r"\\*" if held else r"\\[2pt]" if line.aside else r"\\"
            yield f"{' & '.join(_cells(line, signed))} {end}"
    yield r"\bottomrule\end{longtable}}"


def _header(sheet: Sheet, widths: Sequence[int], numeric: Sequence[bool]) -> Iterator[str]:
    if any(column.group for column in sheet.columns):
        spans, rules = [""], []
        for group, columns in sheet.spans():
            width = sum(widths[i + 1] + 2 for i in columns) - 2
            text = rf"\head{{{width}}}{{\centering}}{{{label_tex(group or Label(''))}}}"
            spans.append(rf"\multicolumn{{{len(columns)}}}{{c}}{{{text}}}")
            if group:
                rules.append(rf"\cmidrule(lr){{{columns[0] + 2}-{columns[-1] + 2}}}")
        yield " & ".join(spans) + r" \\ " + "".join(rules)
    labels = [Label(sheet.stub), *(column.label for column in sheet.columns)]
    heads = [
        rf"\head{{{width}}}{{\ragged{'left' if right else 'right'}}}{{{label_tex(label)}}}"
        for label, width, right in zip(labels, widths, numeric, strict=True)
    ]
    yield " & ".join(heads) + r" \\"


def _cells(line: Line, signed: Sequence[bool]) -> Iterator[str]:
    style = r"\itshape " if line.aside else ""
    yield (r"\quad " if line.aside else "") + style + label_tex(line.heading.label)
    for entry, mark, has_signs in zip(
        line.entries, line.marks or [""] * len(signed), signed, strict=True
    ):
        text = entry_tex(entry)
        if line.aside and text.startswith("$-"):
            text = f"$-${entry[1:]}"  # or the digits would stand upright
        if has_signs:
            text += rf"\sign{{{MARKS[mark].tex if mark else ''}}}"
        yield rf"\textcolor{{{_COLOURS[mark]}}}{{{text}}}" if mark in _COLOURS else style + text


def _caption(text: str, anchor: str) -> str:
    return rf"{_target(anchor)}\textbf{{{_text(text)}}}\par\nopagebreak"


def _target(anchor: str) -> str:
    return rf"\hypertarget{{{anchor}}}{{}}" if anchor else ""


def _notes(notes: Sequence[str], command: str) -> str:
    lines = [rf"{_text(note)}\par" for note in notes if note]
    if command:
        lines.append(rf"\texttt{{{_text(command)}}}\par")
    return "\n".join([r"{\footnotesize\raggedright\setlength{\parskip}{2pt}", *lines, "}"])


def _text(text: str) -> str:
    """Return running text, in which a long path or address may break."""
    return re.sub(r"(/|\\_)(?=\w{3})", r"\1\\allowbreak{}", escape(text))
