"""The failures that a user can meet, each with its exit code."""

import difflib
from collections.abc import Iterable


class ReproError(Exception):
    """A failure whose message names the cause and the mend."""

    exit_code = 2


class BadInput(ReproError):
    """Something that can be seen to be wrong before solving."""


class NoSolution(ReproError):
    """The inputs have no equilibrium, or the solver did not reach one."""

    exit_code = 3


class Undefined(ReproError):
    """A quantity has no value here. A table leaves its cell blank and gives the reason."""


class NeedsData(Undefined):
    """A data file is absent. The message names the file, its columns and where to get it."""


def unknown_name(kind: str, name: str, known: Iterable[str], hint: str = "") -> BadInput:
    """Return the error for a misspelt name, with the nearest valid one."""
    names = list(known)
    by_folded = {each.casefold(): each for each in names}
    nearest = difflib.get_close_matches(name.casefold(), by_folded, n=1, cutoff=0.5)
    parts = [f"Unknown {kind} '{name}'."]
    if nearest:
        parts.append(f"Did you mean '{by_folded[nearest[0]]}'?")
    if 0 < len(names) <= 12:
        parts.append(f"Choose from: {', '.join(names)}.")
    elif hint:
        parts.append(hint)
    return BadInput(" ".join(parts))
