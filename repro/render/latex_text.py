"""Plain text as LaTeX that pdflatex compiles with no package."""

import re
import unicodedata
from functools import cache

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
    "\N{NON-BREAKING HYPHEN}": "-",
    "\N{MINUS SIGN}": "$-$",
    "\N{MULTIPLICATION SIGN}": r"$\times$",
    "\N{RIGHT SINGLE QUOTATION MARK}": "'",
}
_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
    "phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
)
_NEEDS_T1 = re.compile(r"\\(k|DH|dh|TH|th|DJ|dj|NG|ng|guil\w+|quote\w+base)\b")
_FAULTY = "\u0149\u025b\u0390\u03d2\u228f\u2290\u266d\u266e\u266f\u27ff"  # these do not compile
_IN_EVERY_LATEX = re.compile("[\u00a0-\u017f\u2010-\u2030\u20ac\u2190-\u2193\u2248\u2260-\u2265]")


def escape(text: str) -> str:
    """Return LaTeX that prints the text as it stands. A sign that LaTeX lacks becomes `?`."""
    text = unicodedata.normalize("NFC", " ".join(text.split()))
    escaped = "".join(_ESCAPES.get(c) or _character(c) for c in text)
    return re.sub(r"--(?=[a-z])", "-{}-", escaped)  # an option's two hyphens are no dash


@cache
def _character(character: str) -> str:
    if character.isascii():
        return character if character.isprintable() else ""
    words = unicodedata.name(character, "").replace("LAMDA", "LAMBDA").split()
    if words[:1] == ["GREEK"]:
        name = words[-1].capitalize() if "CAPITAL" in words else words[-1].lower()
        if name in _GREEK.split():
            return f"$\\{name}$"
    base = unicodedata.normalize("NFD", character)[0]
    plain = base if base.isascii() and base.isalpha() else "?"
    if plain != "?" and (character < "\u0100" or "COMMA" in words):
        return character  # pdflatex reads Latin-1's accents, and Romanian's comma below
    return _command(character, plain)


def _command(character: str, fallback: str) -> str:
    from pylatexenc.latexencode import get_builtin_uni2latex_dict

    command = get_builtin_uni2latex_dict().get(ord(character))
    if command is None or character in _FAULTY:
        return fallback
    if _NEEDS_T1.match(command):  # the default fonts have no such letter
        return rf"{{\fontencoding{{T1}}\selectfont{command}}}"
    if not _IN_EVERY_LATEX.match(character):  # Cyrillic, say, prints if the document can set it
        for name in dict.fromkeys(re.findall(r"\\(?!ensuremath)[A-Za-z]+", command)):
            command = rf"\ifdefined{name}{{{command}}}\else {fallback}\fi"
    return f"{{{command}}}"
