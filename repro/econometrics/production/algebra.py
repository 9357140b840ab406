"""Polynomials and covariances of long columns, in memory that does not grow with their length.

A matrix of data has a row per variable and a column per observation.
"""

import functools
import itertools
import math
from collections import Counter
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from repro.contract import Array

Indices = NDArray[np.intp]

# Observations handled at once: few enough for a block of monomials to stay in the CPU's cache.
BLOCK = 4096


@functools.cache
def terms(n_variables: int, degree: int) -> tuple[tuple[int, ...], ...]:
    """List the monomials of degree 1 and up by their factors: (0, 0, 2) is x0 x0 x2."""
    return tuple(
        term
        for power in range(1, degree + 1)
        for term in itertools.combinations_with_replacement(range(n_variables), power)
    )


def monomials(variables: Array, degree: int) -> Array:
    """Return the value of each of `terms`; the variables themselves come first."""
    row_of = {term: row for row, term in enumerate(terms(len(variables), degree))}
    values = np.empty((len(row_of), variables.shape[1]))
    for (*factors, last), row in row_of.items():
        lower = values[row_of[tuple(factors)]] if factors else 1.0
        np.multiply(lower, variables[last], out=values[row])
    return values


def powers(a: Array, degree: int) -> Array:
    """Return (a x), (a x)^2 ... (a x)^degree, each as its coefficients on the monomials of x."""
    multinomials, exponents = _expansion(len(a), degree)
    return multinomials * np.prod(a**exponents, axis=1)


@functools.cache
def _expansion(n_variables: int, degree: int) -> tuple[Array, Array]:
    listed = terms(n_variables, degree)
    multinomials = np.zeros((degree, len(listed)))
    exponents = np.zeros((len(listed), n_variables))
    for column, term in enumerate(listed):
        repeats = math.prod(map(math.factorial, Counter(term).values()))
        multinomials[len(term) - 1, column] = math.factorial(len(term)) / repeats
        exponents[column] = np.bincount(term, minlength=n_variables)
    return multinomials, exponents


def blocks(group: Indices) -> Iterator[tuple[int, slice]]:
    """Cut observations that are sorted by group into short runs, each within one group."""
    edges = np.searchsorted(group, np.arange(group[-1] + 2))
    for index, (first, end) in enumerate(itertools.pairwise(edges)):
        for start in range(first, end, BLOCK):
            yield index, slice(start, min(start + BLOCK, end))


class Within(NamedTuple):
    """All that a regression with a dummy per group needs to know of its data."""

    covariance: Array
    """About the group means."""
    means: Array
    """A row per group."""


def within(variables: Callable[[slice], Array], group: Indices, weight: Array) -> Within:
    """Sum up the variables, which are built for one block of observations at a time."""
    size = len(variables(slice(0, 1)))
    products, totals = np.zeros((size, size)), np.zeros((group[-1] + 1, size))
    for index, rows in blocks(group):
        root_weight = np.sqrt(weight[rows])
        weighted = variables(rows) * root_weight
        products += weighted @ weighted.T
        totals[index] += weighted @ root_weight
    counts = np.bincount(group, weight)[:, None]
    means = np.divide(totals, counts, out=np.zeros_like(totals), where=counts > 0)
    return Within((products - totals.T @ means) / counts.sum(), means)
