"""Numbers as text."""

import math
from collections.abc import Sequence
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import Self

_WIDE = Context(prec=400)  # room for any float at any printed decimals


def rounded(value: float, decimals: int) -> Decimal:
    """Round as a typesetter does: a tie goes away from zero, and zero has no sign."""
    step = Decimal(1).scaleb(-decimals)
    result = Decimal(repr(float(value))).quantize(step, ROUND_HALF_UP, _WIDE)
    return result.copy_abs() if result.is_zero() else result


class Number(str):
    """A number as text that remembers its value, for other decimals and for a spreadsheet."""

    value: float
    stars: str

    def __new__(cls, text: str, value: float, stars: str = "") -> Self:
        number = super().__new__(cls, text)
        number.value, number.stars = float(value), stars
        return number

    def __reduce__(self) -> tuple[type[Self], tuple[str, float, str]]:
        return type(self), (str.__str__(self), self.value, self.stars)


class Given(Number):
    """An input's value among the results, which keeps its digits when theirs are changed."""


def fixed(value: float, decimals: int, stars: str = "") -> Number:
    """Write a number at so many decimals, keeping trailing zeros."""
    return Number(f"{rounded(value, decimals):f}{stars}", value, stars)


def general(value: float, digits: int = 6) -> Number:
    """Write a number that has no printed counterpart, to so many significant digits."""
    return Number(f"{value + 0.0:.{digits}g}", value)


def alike(values: Sequence[float | None], digits: int = 5) -> list[str]:
    """Write values of one quantity at the same decimals, which give the largest so many digits.

    Where that would hide a small value, or make a long one, each is written on its own.
    """
    sizes = [abs(x) for x in values if x]
    largest = max(sizes, default=1.0)
    decimals = max(0, digits - 1 - math.floor(math.log10(largest)))
    while decimals and all(abs(x - round(x, decimals - 1)) < 1e-12 * largest for x in sizes):
        decimals -= 1
    hidden = any(1e-9 * largest < x < 10.0**-decimals for x in sizes)
    if hidden or not 1e-5 < largest < 1e9:
        return ["" if x is None else general(x, digits) for x in values]
    return ["" if x is None else fixed(x, decimals) for x in values]


def counted(number: int, one: str, several: str = "") -> str:
    """Write a count with its noun, as in '1 cell' and '2 cells'."""
    return f"{number} {one if number == 1 else several or one + 's'}"


def unstarred(entry: str) -> str:
    """Return an entry without its signs of significance."""
    return entry.removesuffix(entry.stars) if isinstance(entry, Number) else entry
