"""The failures that a user can meet, each with its exit code."""

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager


class ReproError(Exception):
    """A failure whose message names the cause and the mend."""

    exit_code = 2


class BadInput(ReproError):
    """Something that can be seen to be wrong before solving."""


class UnknownKey(BadInput, KeyError):
    """A result was asked for a number that it does not hold."""

    __str__ = Exception.__str__  # a KeyError would put its message in quotes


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


def unknown_key(kind: str, name: object, known: Iterable[str]) -> UnknownKey:
    """Return the error for a wrong key, which always names the choices."""
    names = list(known)
    return UnknownKey(
        str(unknown_name(kind, str(name), names, f"Choose from: {', '.join(names)}."))
    )


@contextmanager
def solving(subject: str = "") -> Iterator[None]:
    """Report arithmetic that breaks down as `NoSolution`, and say which economy failed.

    A search may well try a point that overflows, and every answer is checked afterwards, so
    numpy's warnings are kept from the user. A division by zero is not caught: where the economics
    allows one, the model refuses it by name, and any other is our fault.
    """
    import numpy as np

    where = f"{subject}: " if subject else ""
    try:
        with np.errstate(all="ignore"):
            yield
    except NoSolution as error:
        if not where:
            raise
        raise NoSolution(f"{where}{error}") from error
    except (OverflowError, FloatingPointError, ValueError) as error:
        if not _is_numerical(error):
            raise
        raise NoSolution(
            f"{where}No equilibrium found: the arithmetic breaks down at these inputs ({error}). "
            "Try values nearer to the shipped ones."
        ) from error


def _is_numerical(error: Exception) -> bool:
    signs = ("math domain", "expected a positive", "expected a nonneg", "NaN", "infs")
    return (
        isinstance(error, ArithmeticError)
        or type(error).__name__ == "LinAlgError"
        or any(sign in str(error) for sign in signs)
    )
