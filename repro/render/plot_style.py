"""The look of our figures, which a user's own matplotlib settings cannot break."""

import io
import re
import textwrap
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import matplotlib as mpl
from matplotlib.figure import Figure
from matplotlib.mathtext import MathTextParser

# Okabe and Ito's colours, which stay apart under the common kinds of colour blindness.
PALETTE = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#888888")

_STYLE = {
    "axes.spines.right": False,
    "axes.spines.top": False,
    "axes.titlesize": 9.5,
    "axes.formatter.useoffset": False,
    "font.size": 8.5,
    "legend.frameon": False,
    "lines.linewidth": 1.5,
    "pdf.fonttype": 42,
    "svg.hashsalt": "repro",
}
_FORMULA = re.compile(r"(\$(?!\s)[^$]+(?<![\s\\])\$(?!\d))")  # pandoc's rule: "$5 to $10" is none
_SETTINGS = threading.RLock()  # matplotlib has one set of settings for all threads


@contextmanager
def house_style(*, keep: tuple[str, ...] = ()) -> Iterator[None]:
    """Lay our style over the defaults. Settings that start as in `keep` stay as they are."""
    kept = ("backend", "interactive", *keep)
    defaults = mpl.rcParamsDefault
    settings: Any = {name: defaults[name] for name in defaults if not name.startswith(kept)}
    with _SETTINGS, mpl.rc_context(settings | _STYLE):
        yield


class StyledFigure(Figure):
    """A figure that is in our style whenever it is drawn, as ticks and fonts are only made then."""

    def draw(self, renderer: Any) -> None:
        with house_style(keep=("savefig.",)):
            super().draw(renderer)

    def savefig(self, *arguments: Any, **options: Any) -> None:
        with house_style(keep=("savefig.",)):
            super().savefig(*arguments, **options)

    def _repr_png_(self) -> bytes:
        """Show in a notebook, whether or not pyplot has been imported there."""
        buffer = io.BytesIO()
        self.savefig(buffer, format="png", dpi=110)
        return buffer.getvalue()


def lettering(text: str, width: int | None = None) -> str:
    """Return a label on lines of `width` characters. A `$` that opens no formula is a dollar."""
    parts = _FORMULA.split(text)
    for i, part in enumerate(parts):
        if i % 2 and _is_formula(part):
            parts[i] = part.replace(" ", "\0")  # a line break would end the formula
        else:
            parts[i] = re.sub(r"\\?\$", r"\\$", part)
    text = "".join(parts)
    if width:
        text = textwrap.fill(text, width, break_long_words=False, break_on_hyphens=False)
    return text.replace("\0", " ")


def _is_formula(text: str) -> bool:
    try:
        MathTextParser("path").parse(text)
    except ValueError:
        return False
    return True
