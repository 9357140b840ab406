"""Functions of a number or of an array, so that one formula serves a growth path and a transition.

numpy's own would do, but on single numbers they are several times slower than those of `math`.
"""

import math
from typing import Any

import numpy as np

Number = Any
"""A float, or an array with one for each period."""


def exp(x: Number) -> Number:
    return np.exp(x) if isinstance(x, np.ndarray) else math.exp(x)


def expm1(x: Number) -> Number:
    return np.expm1(x) if isinstance(x, np.ndarray) else math.expm1(x)


def log(x: Number) -> Number:
    return np.log(x) if isinstance(x, np.ndarray) else math.log(x)


def if_positive(x: Number) -> Number:
    """Return x where it is positive, and NaN elsewhere."""
    if isinstance(x, np.ndarray):
        return np.where(x > 0, x, np.nan)
    return x if x > 0 else math.nan


def exceeds(x: Number, bound: float) -> bool:
    """Say whether x is anywhere larger in size than the bound. NaN is not."""
    return bool((np.abs(x) > bound).any() if isinstance(x, np.ndarray) else abs(x) > bound)
