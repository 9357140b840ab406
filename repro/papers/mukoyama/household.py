"""The household, which both models share."""

from typing import TypeVar

import numpy as np

from repro.contract import Array
from repro.papers.mukoyama.inputs import Inputs

Amount = TypeVar("Amount", float, Array)
"""A number in a steady state, or one for each year of a path."""


def consumption(p: Inputs, w: Amount, L: Amount) -> Amount:
    """Return the consumption at which the household supplies L at the wage w, equation (10)."""
    # The recipe below that equation leaves out the factor 1 - eta.
    return (1 - p.labor_tax) * w / (p.xi * np.power(L, p.nu))


def disutility(p: Inputs, L: Amount) -> Amount:
    """Return what working L takes from a year's utility, log C (E.4)."""
    return p.xi * L ** (1 + p.nu) / (1 + p.nu)


def output_growth(p: Inputs, G: Amount) -> Amount:
    """Return the growth rate of output when quality, or variety, grows by the factor G: (14)."""
    return G ** (p.psi / (1 - p.psi)) - 1
