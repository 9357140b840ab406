"""Numbers as text."""

from decimal import ROUND_HALF_UP, Context, Decimal

_WIDE = Context(prec=400)  # room for any float at any printed decimals


def rounded(value: float, decimals: int) -> Decimal:
    """Round as a typesetter does: a tie goes away from zero, and zero has no sign."""
    step = Decimal(1).scaleb(-decimals)
    result = Decimal(repr(float(value))).quantize(step, ROUND_HALF_UP, _WIDE)
    return result.copy_abs() if result.is_zero() else result


def fixed(value: float, decimals: int) -> str:
    """Write a number at so many decimals, keeping trailing zeros."""
    return f"{rounded(value, decimals):f}"


def general(value: float, digits: int = 6) -> str:
    """Write a number that has no printed counterpart, to so many significant digits."""
    return f"{value + 0.0:.{digits}g}"
