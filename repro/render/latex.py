"""Sheets as LaTeX. A table on its own needs only the booktabs package."""

import textwrap
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from repro.render.latex_text import escape
from repro.render.sheet import Heading, Label, Line, Sheet, is_number, split_stars

_LINE_CHARACTERS = 68  # about what a line of an article holds at \small
_NARROW_LETTERS = 12  # how many more it holds if most of them are letters, not digits
_WRAP_TEXT_AT = 36
_WRAP_HEADER_AT = 13

# The box is scaled to the line if the document loads graphicx, and centred on it otherwise.
_FIT_TO_LINE = r"""\ifdim\wd0>\linewidth \ifdefined\resizebox
  \sbox0{\resizebox{\linewidth}{!}{\usebox0}}%
\fi\fi
\makebox[\linewidth]{\usebox0}"""

MEASURED_PREAMBLE = r"""\usepackage{array,booktabs,longtable,xcolor}
% Columns are measured in characters, two of which stand between neighbours. A wide word may
% reach into that gap.
\newlength{\unit}\setlength{\unit}{4.7pt}\setlength{\tabcolsep}{\unit}
\newcolumntype{L}[1]{>{\hfuzz=4pt\raggedright\arraybackslash}p{#1\unit}}
\newcolumntype{R}[1]{>{\hfuzz=4pt\raggedleft\arraybackslash}p{#1\unit}}
\newcommand{\head}[3]{\parbox[b]{#1\unit}{\hfuzz=4pt#2\strut#3\strut\par}}
\newcommand{\sign}[1]{\makebox[2\unit][r]{\upshape\bfseries\scriptsize#1}}"""
"""What a document must say before it holds a table with a `Measure`."""
_ALIGNMENT = {"l": r"\raggedright", "c": r"\centering", "r": r"\raggedleft"}


class Sign(NamedTuple):
    """How a mark is shown: LaTeX after the entry, and a colour for both."""

    tex: str
    colour: str = ""


class Measure(NamedTuple):
    """How a table is set in a document of ours, where we know the width of the page."""

    widths: Sequence[int]
    """In characters, the row labels' first."""
    signs: Mapping[str, Sign]
    long: bool
    """Whether the table may go on over the page."""


def to_latex(sheet: Sheet) -> str:
    r"""Return a `table` environment, ready to `\input`."""
    lines = [r"\begin{table}[htbp]", r"\centering", rf"\caption{{{escape(sheet.title)}}}"]
    if sheet.key:
        lines.append(rf"\label{{tab:{sheet.key}}}")
    lines.append(r"\footnotesize" if len(sheet.lines) > 25 else r"\small")
    lines.append("\n\\par\\medskip\n".join(map(_fitted, sheet.column_panels())))
    if sheet.notes:
        lines += [r"\par\smallskip", r"\begin{minipage}{\linewidth}\footnotesize"]
        lines += [rf"{escape(note)}\par" for note in sheet.notes]
        lines.append(r"\end{minipage}")
    return "\n".join([*lines, r"\end{table}"]) + "\n"


def to_tabular(sheet: Sheet, measure: Measure | None = None) -> str:
    """Return the rows and columns alone. Without a measure, each column takes what it needs."""
    kinds = _column_kinds(sheet, measure)
    long = bool(measure and measure.long)
    name = "longtable" if long else "tabular"
    lines = [rf"\begin{{{name}}}{{{''.join(kinds)}}}", r"\toprule", *_header(sheet, measure)]
    lines.append(r"\midrule\endhead" if long else r"\midrule")
    for number, (group, panel) in enumerate(sheet.panels()):
        if number:
            lines.append(r"\addlinespace")
        if group:
            title = rf"\multicolumn{{{len(kinds)}}}{{l}}{{\emph{{{_label(group)}}}}}"
            lines.append(title + (r" \\*" if long else r" \\"))
        for line, following in zip(panel, [*panel[1:], None], strict=True):
            cells = [
                rf"\raggedright {cell}" if kind.startswith("p") else cell
                for cell, kind in zip(_cells(sheet, line, measure), kinds, strict=True)
            ]
            # \raggedright takes over \\ in its own cell.
            end = r"\tabularnewline" if kinds[-1].startswith("p") else r"\\"
            if measure:  # an aside stays close under its line, and on the same page
                end += "*" if following and following.aside else "[2pt]" if line.aside else ""
            lines.append(f"{' & '.join(cells)} {end}")
    return "\n".join([*lines, r"\bottomrule", rf"\end{{{name}}}"])


def _fitted(sheet: Sheet) -> str:
    """Return the `tabular`, fitted to the line if it may be wider."""
    if sum(_widths(sheet)) <= _LINE_CHARACTERS:
        return to_tabular(sheet)
    return f"\\setlength{{\\tabcolsep}}{{4pt}}\n\\sbox0{{{to_tabular(sheet)}}}\n{_FIT_TO_LINE}"


def _widths(sheet: Sheet) -> list[int]:
    """Return about how many characters each column takes, with the gap after it."""
    headers = [min(len(column.full_text), _WRAP_HEADER_AT) for column in sheet.columns]
    return [max(*pair) + 3 for pair in zip(_lengths(sheet), [0, *headers], strict=True)]


def _lengths(sheet: Sheet) -> list[int]:
    """Return the length of each column's longest text, the row labels' first."""
    rows = [[line.heading.label.text, *line.entries] for line in sheet.lines]
    return [max((len(row[i]) for row in rows), default=0) for i in range(len(sheet.columns) + 1)]


def _sides(sheet: Sheet) -> list[str]:
    return [side[0] for side in sheet.sides]


def _column_kinds(sheet: Sheet, measure: Measure | None) -> list[str]:
    if measure:
        return [f"{x.upper()}{{{w}}}" for x, w in zip(_sides(sheet), measure.widths, strict=True)]
    lengths = _lengths(sheet)
    kinds = [
        "p{17em}" if side == "l" and length > _WRAP_TEXT_AT else side
        for side, length in zip(_sides(sheet), lengths, strict=True)
    ]
    # A table with no printed layout to follow gives its labels the room that the numbers leave.
    ungrouped = replace(sheet, columns=[Heading(column.label) for column in sheet.columns])
    room = _LINE_CHARACTERS + _NARROW_LETTERS - sum(_widths(ungrouped)[1:])
    if not sheet.number and kinds[0] != "l" and room > _WRAP_TEXT_AT:
        kinds[0] = "l" if lengths[0] <= room else f"p{{{round(room * 17 / _WRAP_TEXT_AT)}em}}"
    return kinds


def _header(sheet: Sheet, measure: Measure | None) -> Iterator[str]:
    def over(label: Label | None, columns: Sequence[int], side: str) -> str:
        if measure is None:
            return _stacked(label, len(columns), side) if label else ""
        width = sum(measure.widths[i + 1] + 2 for i in columns) - 2
        return rf"\head{{{width}}}{{{_ALIGNMENT[side]}}}{{{_label(label or Label(''))}}}"

    if any(column.group for column in sheet.columns):
        spans = [rf"\multicolumn{{{len(c)}}}{{c}}{{{over(g, c, 'c')}}}" for g, c in sheet.spans()]
        yield " & ".join(["", *spans]) + r" \\"
        yield " ".join(rf"\cmidrule(lr){{{c[0] + 2}-{c[-1] + 2}}}" for g, c in sheet.spans() if g)
    stub = over(Label(sheet.stub), [-1], "l") if measure else escape(sheet.stub)
    if not (measure or sheet.number) and len(sheet.stub) > _lengths(sheet)[0]:
        stub = _stacked(Label(sheet.stub), 1, "l")
    sides = _sides(sheet)[1:]
    labels = [over(column.label, [i], sides[i]) for i, column in enumerate(sheet.columns)]
    yield " & ".join([stub, *labels]) + r" \\"


def _stacked(label: Label, columns: int, side: str) -> str:
    """Return a header, on several lines if it is plain text and long."""
    parts = textwrap.wrap(label.text, _WRAP_HEADER_AT * columns, break_long_words=False)
    if label.tex or len(parts) < 2:
        return _label(label)
    stack = r" \\ ".join(map(escape, parts))
    return rf"\begin{{tabular}}[b]{{@{{}}{side}@{{}}}}{stack}\end{{tabular}}"


def _cells(sheet: Sheet, line: Line, measure: Measure | None) -> Iterator[str]:
    def styled(text: str) -> str:
        return rf"\emph{{{text}}}" if line.aside and text else text

    yield r"\quad " * (bool(line.heading.group) + line.aside) + styled(_label(line.heading.label))
    for i, entry in enumerate(line.entries):
        text, stars = split_stars(entry)
        if is_number(text) and "e" in text:
            digits, _, exponent = text.partition("e")
            text = rf"${digits}\times10^{{{int(exponent)}}}$"
        elif is_number(text) and text.startswith("-"):
            text = "$-$" + styled(text[1:]) if line.aside else f"${text}$"
        else:
            text = styled(escape(text))
        if room := sheet.star_room[i]:  # the stars hang to the right, and the digits line up
            signs = stars.replace("\N{DAGGER}", r"\dagger ")
            text += rf"\makebox[{0.45 * room:.2f}em][l]{{{f'$^{{{signs}}}$' if stars else ''}}}"
        if measure and any(x.marks and x.marks[i] in measure.signs for x in sheet.lines):
            sign = measure.signs.get(line.marks[i] if line.marks else "", Sign(""))
            text += rf"\sign{{{sign.tex}}}"
            text = rf"\textcolor{{{sign.colour}}}{{{text}}}" if sign.colour else text
        yield text


def _label(label: Label) -> str:
    return label.tex or escape(label.text)
