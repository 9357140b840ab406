"""How the user wants a result named and shown. None of it changes a number."""

import re
from dataclasses import dataclass
from pathlib import Path

from repro.errors import BadInput

MAX_DIGITS = 17


@dataclass(frozen=True)
class Presentation:
    label: str | None = None
    digits: int | None = None
    paper: str = ""
    """The paper's key, which names its folder; empty for a result about several."""
    custom: bool = False
    """Whether the run asked something other than what the paper does."""

    def __post_init__(self) -> None:
        if self.label is not None and not re.fullmatch(r"[^\W_][\w.-]{0,79}", str(self.label)):
            raise BadInput(
                f"The label '{self.label}' cannot go into a file name and a LaTeX label. Use up "
                "to 80 letters, digits, dots, hyphens and underscores, as in small-cut."
            )
        if self.digits is not None and self.digits not in range(MAX_DIGITS + 1):
            raise BadInput(f"--digits takes a whole number from 0 to {MAX_DIGITS}.")

    @property
    def own(self) -> bool:
        """Whether the files are the user's own, which must never replace the paper's."""
        return self.custom or self.label is not None

    def folder(self, out: Path) -> Path:
        """Return where the command line puts the files."""
        return (out / "custom" if self.own else out) / self.paper

    def named(self, stem: str) -> str:
        return stem if self.label is None else f"{stem}_{self.label}"
