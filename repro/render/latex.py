"""Sheets as LaTeX that needs only the booktabs package."""

import re
import textwrap
import unicodedata

from repro.render.sheet import Label, Line, Sheet, is_number

_ESCAPES = {
    **{character: f"\\{character}" for character in "&%$#_{}"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "[": "{[}",  # after \\ or \toprule, a bare [ or * would be read as an argument
    "]": "{]}",
    "*": "{*}",
    '"': "''",
    "`": "'",
    "\N{EN DASH}": "--",
    "\N{EM DASH}": "---",
    "\N{MINUS SIGN}": "$-$",
    "\N{MULTIPLICATION SIGN}": r"$\times$",
    "\N{RIGHT SINGLE QUOTATION MARK}": "'",
}
_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
    "phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
)
_LINE_CHARACTERS = 68  # about what a line of an article holds at \small
_WRAP_TEXT_AT = 36
_WRAP_HEADER_AT = 13

# The box is scaled to the line if the document loads graphicx, and centred on it otherwise.
_FIT_TO_LINE = r"""\ifdim\wd0>\linewidth \ifdefined\resizebox
  \sbox0{\resizebox{\linewidth}{!}{\usebox0}}%
\fi\fi
\makebox[\linewidth]{\usebox0}"""


def to_latex(sheet: Sheet) -> str:
    r"""Return a `table` environment, ready to `\input`."""
    lines = [r"\begin{table}[htbp]", r"\centering", rf"\caption{{{escape(sheet.title)}}}"]
    if sheet.key:
        lines.append(rf"\label{{tab:{sheet.key}}}")
    lines.append(r"\footnotesize" if len(sheet.lines) > 25 else r"\small")
    lines.append("\n\\par\\medskip\n".join(map(to_tabular, sheet.column_panels())))
    if sheet.notes:
        lines += [r"\par\smallskip", r"\begin{minipage}{\linewidth}\footnotesize"]
        lines += [rf"{escape(note)}\par" for note in sheet.notes]
        lines.append(r"\end{minipage}")
    return "\n".join([*lines, r"\end{table}"]) + "\n"


def to_tabular(sheet: Sheet) -> str:
    """Return the `tabular` alone, fitted to the line if it may be wider."""
    lengths = [max((len(line.heading.label.text) for line in sheet.lines), default=0)]
    lengths += [
        max(map(len, texts)) for texts in zip(*(x.entries for x in sheet.lines), strict=True)
    ]
    kinds = [
        "r" if i and sheet.is_numeric(i - 1) else "l" if length <= _WRAP_TEXT_AT else "p{17em}"
        for i, length in enumerate(lengths)
    ]
    lines = [rf"\begin{{tabular}}{{{''.join(kinds)}}}", r"\toprule", *_header(sheet), r"\midrule"]
    for number, (group, panel) in enumerate(sheet.panels()):
        if number:
            lines.append(r"\addlinespace")
        if group:
            lines.append(rf"\multicolumn{{{len(kinds)}}}{{l}}{{\emph{{{label_tex(group)}}}}} \\")
        lines += [_row(line, kinds) for line in panel]
    tabular = "\n".join([*lines, r"\bottomrule", r"\end{tabular}"])
    headers = [min(len(column.full_text), _WRAP_HEADER_AT) for column in sheet.columns]
    width = sum(max(*pair) + 3 for pair in zip(lengths, [0, *headers], strict=False))
    if width <= _LINE_CHARACTERS:
        return tabular
    return f"\\setlength{{\\tabcolsep}}{{4pt}}\n\\sbox0{{{tabular}}}\n{_FIT_TO_LINE}"


def escape(text: str) -> str:
    """Return LaTeX that prints the text as it stands."""
    escaped = "".join(_ESCAPES.get(c) or _printable(c) for c in " ".join(text.split()))
    return re.sub(r"--(?=[a-z])", "-{}-", escaped)  # an option's two hyphens are no dash


def _printable(character: str) -> str:
    if character.isascii():
        return character if character.isprintable() else ""
    words = unicodedata.name(character, "").replace("LAMDA", "LAMBDA").split()
    if words[:1] == ["GREEK"]:
        name = words[-1].capitalize() if "CAPITAL" in words else words[-1].lower()
        if name in _GREEK.split():
            return f"$\\{name}$"
    base = unicodedata.normalize("NFD", character)[0]
    if not (base.isascii() and base.isalpha()):
        return "?"
    return character if ord(character) < 0x100 else base  # pdflatex knows Latin-1's accents


def _header(sheet: Sheet) -> list[str]:
    lines = []
    if any(column.group for column in sheet.columns):
        spans = [
            rf"\multicolumn{{{len(c)}}}{{c}}{{{_stacked(group, len(c), 'c') if group else ''}}}"
            for group, c in sheet.spans()
        ]
        rules = [rf"\cmidrule(lr){{{c[0] + 2}-{c[-1] + 2}}}" for g, c in sheet.spans() if g]
        lines += [" & ".join(["", *spans]) + r" \\", " ".join(rules)]
    labels = [
        _stacked(column.label, 1, "r" if sheet.is_numeric(i) else "l")
        for i, column in enumerate(sheet.columns)
    ]
    return [*lines, " & ".join([escape(sheet.stub), *labels]) + r" \\"]


def _stacked(label: Label, columns: int, side: str) -> str:
    """Return a header, on several lines if it is plain text and long."""
    parts = textwrap.wrap(label.text, _WRAP_HEADER_AT * columns, break_long_words=False)
    if label.tex or len(parts) < 2:
        return label_tex(label)
    stack = r" \\ ".join(map(escape, parts))
    return rf"\begin{{tabular}}[b]{{@{{}}{side}@{{}}}}{stack}\end{{tabular}}"


def _row(line: Line, kinds: list[str]) -> str:
    indent = r"\quad " * (bool(line.heading.group) + line.aside)
    cells = [label_tex(line.heading.label), *map(entry_tex, line.entries)]
    if line.aside:
        cells = [rf"\emph{{{cell}}}" if cell else "" for cell in cells]
    cells[0] = indent + cells[0]
    for i, kind in enumerate(kinds):
        if kind.startswith("p"):
            cells[i] = rf"\raggedright {cells[i]}"
    # \raggedright takes over \\ in its own cell.
    return " & ".join(cells) + (r" \tabularnewline" if kinds[-1].startswith("p") else r" \\")


def entry_tex(text: str) -> str:
    return f"${text}$" if is_number(text) and text.startswith("-") else escape(text)


def label_tex(label: Label) -> str:
    return label.tex or escape(label.text)
