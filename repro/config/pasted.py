"""YAML that went through a word processor, a web page or an editor that indents with tabs.

Every mend keeps each line where it was, so that messages name the user's own lines.
"""

import re
from collections.abc import Iterator, Sequence

import yaml

from repro.config.text import CURLY_QUOTES, INVISIBLE

_ODD_SPACES = "\u00a0\u2002\u2003\u2007\u2009\u202f\u3000"
_PLAIN = str.maketrans(_ODD_SPACES + "\uff1a", " " * len(_ODD_SPACES) + ":", INVISIBLE)
_GAP = f"[ {_ODD_SPACES}{INVISIBLE}]"
# The indent with its bullet and key, the gap before a comment, and the gap at the end.
_FRAME = re.compile(
    rf"^{_GAP}*(?:-{_GAP}+)?(?:[\w.]+{_GAP}*[:\uff1a]{_GAP}*)?|(?<!{_GAP}){_GAP}+(?=#|\r?$)"
)
_QUOTED_WORD = re.compile(rf"[{CURLY_QUOTES}]([^\s{CURLY_QUOTES}]+)[{CURLY_QUOTES}\"']")
_QUOTED_VALUE = re.compile(
    rf"^([ \w.-]+: +)[{CURLY_QUOTES}\"]([^\"\\\n]*)[{CURLY_QUOTES}\"](?= *\r?$)", re.MULTILINE
)
_TAB_INDENT = re.compile(r"^ *\t[ \t]*(?=[^\s#])", re.MULTILINE)
_ASSIGNMENT = re.compile(r" *([\w.]+) *(?:=|:(?=\S))([^;#=:]+?)(?:;\s*(?:(?:%|//|#).*)?|#.*)?")
_REMARK = re.compile(r"\s*((#|%|//).*)?")


def readings(text: str) -> Iterator[str]:
    """Yield the text to parse, and then mended forms of it to try if that is not valid YAML."""
    yield (text := _from_assignments(_with_plain_spaces(text)))
    yield (text := _without_tabs(re.sub(r"(?m)^```\w*(?=\r?$)", "", text)))  # Markdown's fences
    yield _QUOTED_VALUE.sub(r'\1"\2"', text)


def unquoted(scalar: str) -> str:
    """Return a name or a number without the curly quotation marks round it."""
    word = _QUOTED_WORD.fullmatch(scalar)
    return word[1] if word else scalar


def advice(text: str, suspects: Sequence[int]) -> str:
    """Return what to change, if a line at or just above those the parser blames shows a cause."""
    lines = text.split("\n")
    for index in (*suspects, *(each - 1 for each in suspects)):
        line = lines[index] if 0 <= index < len(lines) else ""
        if _TAB_INDENT.match(line):
            return f" Line {index + 1} is indented with a tab: indent with spaces alone."
        if not set(line).isdisjoint(CURLY_QUOTES):
            return f' Line {index + 1} has curly quotation marks: write " in their place.'
        if not set(line).isdisjoint(_ODD_SPACES):
            return f" Line {index + 1} has a no-break space: type an ordinary one in its place."
        if re.search(r"range: *(\([^)]*\]|\[[^\]]*\))", line):
            return f' Put the range on line {index + 1} in quotation marks, as in "(0, 1]".'
        if re.match(r"\s*[\w.]+(:[^\s]|\s*=)", line):
            return f" Write line {index + 1} as 'name: value', with a colon and a space."
    return ""


def _from_assignments(text: str) -> str:
    """Read a file that is all lines such as `beta = 0.95;`, from Dynare or MATLAB, as YAML."""
    lines = []
    for line in text.split("\n"):
        if assignment := _ASSIGNMENT.fullmatch(line):
            lines.append(f"{assignment[1]}: {assignment[2].strip()}")
        elif _REMARK.fullmatch(line):
            lines.append("")
        else:
            return text
    return "\n".join(lines) if any(lines) else text


def _with_plain_spaces(text: str) -> str:
    """Replace no-break spaces and the like where they lay out the file, and not inside a text."""
    if text.translate(_PLAIN) == text:
        return text
    prose = _lines_of_prose(text)
    return "\n".join(
        line if index in prose else _FRAME.sub(lambda gap: gap[0].translate(_PLAIN), line)
        for index, line in enumerate(text.split("\n"))
    )


def _lines_of_prose(text: str) -> set[int]:
    """Return the lines on which a quoted or block scalar continues."""
    lines: set[int] = set()
    try:
        for token in yaml.scan(text, Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader)):
            if getattr(token, "style", None):
                end = token.end_mark
                lines.update(range(token.start_mark.line + 1, end.line + bool(end.column)))
    except yaml.YAMLError:
        pass  # the parser reports it, if the mends do not cure it
    return lines


def _without_tabs(text: str) -> str:
    """Empty the lines of white space, and indent with spaces if the file only ever uses tabs.

    Where tabs and spaces both indent, the nesting would depend on the width of a tab.
    """
    text = re.sub(r"(?m)^[ \t]+(?=#|\r?$)", "", text)
    if re.search(r"(?m)^\t* ", text):
        return text
    return re.sub(r"(?m)^\t+", lambda tabs: "  " * len(tabs[0]), text)
