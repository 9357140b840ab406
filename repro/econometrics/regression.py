"""Least squares with fixed effects, and classical, robust or clustered standard errors."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import sparse

from repro.contract import Array
from repro.errors import BadInput
from repro.numerics.guards import require_memory

Codes = NDArray[np.intp]

# A regressor is collinear if the others leave less than this share of its length.
COLLINEAR = 1e-9


@dataclass(frozen=True)
class Regression:
    """The estimates. Each kind of standard error is a method, which returns them by regressor."""

    coefficients: dict[str, float]
    residuals: Array
    n_parameters: int
    """The regressors, and the dummies that are not redundant."""
    r2: float
    """With the fixed effects counted as regressors."""
    _loadings: Array
    """(X'X)^-1 X' for the regressors net of the fixed effects: (regressors, observations)."""

    @property
    def n_obs(self) -> int:
        return len(self.residuals)

    def classical_errors(self) -> dict[str, float]:
        variance = self.residuals @ self.residuals / (self.n_obs - self.n_parameters)
        return self._errors(variance * (self._loadings**2).sum(axis=1))

    def robust_errors(self) -> dict[str, float]:
        """Return White's errors with the factor N/(N-K): HC1, which is Stata's `robust`."""
        factor = self.n_obs / (self.n_obs - self.n_parameters)
        return self._errors(factor * self._loadings**2 @ self.residuals**2)

    def clustered_errors(self, *clusters: ArrayLike, small_sample: bool = True) -> dict[str, float]:
        """Return errors clustered in one way, or in several as Cameron, Gelbach and Miller do.

        `small_sample` multiplies each term by G/(G-1) (N-1)/(N-K), for its own G clusters.
        """
        scores = self._loadings * self.residuals
        ways = [_codes(labels) for labels in clusters]
        if not ways or min(way.max() for way in ways) == 0:
            raise BadInput("Clustered errors need at least two clusters.")
        variances = np.zeros(len(scores))
        for size in range(1, len(ways) + 1):
            for chosen in combinations(ways, size):
                sums = _group_sums(scores, _intersection(chosen))
                groups = sums.shape[1]
                factor = groups / (groups - 1) * (self.n_obs - 1) / (self.n_obs - self.n_parameters)
                term = (factor if small_sample else 1) * (sums**2).sum(axis=1)
                variances += term if size % 2 else -term
        if (variances < 0).any():
            raise BadInput(
                "Clustering in several ways gives a negative variance: too few clusters."
            )
        return self._errors(variances)

    def p_values(self, errors: Mapping[str, float]) -> dict[str, float]:
        """Return two-sided p-values for classical or robust errors, from Student's t with N-K."""
        from scipy.special import stdtr

        with np.errstate(divide="ignore", invalid="ignore"):  # a perfect fit has no error
            t = np.divide([self.coefficients[name] for name in errors], list(errors.values()))
        tails = 2 * stdtr(self.n_obs - self.n_parameters, -np.abs(np.nan_to_num(t)))
        return dict(zip(errors, tails.tolist(), strict=True))

    def _errors(self, variances: Array) -> dict[str, float]:
        return dict(zip(self.coefficients, np.sqrt(variances).tolist(), strict=True))


def regress(
    outcome: ArrayLike, regressors: Mapping[str, ArrayLike], effects: Sequence[ArrayLike] = ()
) -> Regression:
    """Regress on the named columns and on a dummy for each label of each effect, or a constant.

    Raises `BadInput` if the data do not determine the coefficients and their errors.
    """
    names = list(regressors)
    columns = np.array([outcome, *regressors.values()], dtype=float)
    n_obs = columns.shape[1]
    for name, column in zip(["The outcome", *names], columns, strict=True):
        if not np.isfinite(column).all():
            raise BadInput(f"{name} has a missing or infinite value.")
    if n_obs == 0:
        raise BadInput("There are no observations.")

    groups = [_codes(labels) for labels in effects] or [np.zeros(n_obs, dtype=np.intp)]
    within, n_dummies = _absorb(columns, groups)
    n_parameters = len(names) + n_dummies
    if n_obs <= n_parameters:
        raise BadInput(f"{n_obs} observations are too few for {n_parameters} parameters.")
    y, x = within[0], within[1:]
    q, r = np.linalg.qr(x.T)
    _require_full_rank(names, r, x, np.linalg.norm(columns[1:], axis=1))
    if np.ptp(columns[0]) == 0:
        raise BadInput("The outcome is the same in every observation.")

    loadings = np.linalg.inv(r) @ q.T
    beta = loadings @ y
    residuals = y - beta @ x
    r2 = 1 - residuals @ residuals / (n_obs * columns[0].var())
    coefficients = dict(zip(names, beta.tolist(), strict=True))
    return Regression(coefficients, residuals, n_parameters, float(r2), loadings)


def _absorb(columns: Array, groups: Sequence[Codes]) -> tuple[Array, int]:
    """Return the columns net of all dummies, and the rank of those dummies.

    The effect with most labels, F, is removed by its means. The others, D, are then solved for
    directly, from D'D - D'F (F'F)^-1 F'D: unlike repeated demeaning, this is exact and gives
    the rank even where the panel falls into unconnected parts.
    """
    largest, *others = sorted(groups, key=lambda codes: -codes.max())
    counts = np.bincount(largest)

    def demeaned(values: Array) -> Array:
        return values - (_group_sums(values, largest) / counts)[:, largest]

    within = demeaned(columns)
    if not others:
        return within, len(counts)
    d = sparse.hstack([_dummies(codes) for codes in others], format="csr")
    require_memory(4 * 8 * d.shape[1] ** 2, f"A second set of {d.shape[1]:,} fixed effects")
    shared = d.T @ _dummies(largest)
    gram = (d.T @ d - shared.multiply(1 / counts) @ shared.T).toarray()
    values, vectors = np.linalg.eigh(gram)
    kept = values > 1e-12 * d.shape[0]  # rounding in the Gram matrix grows with its counts
    basis = vectors[:, kept]
    effects = basis @ (basis.T @ (d.T @ within.T) / values[kept, None])
    return within - demeaned((d @ effects).T), len(counts) + int(kept.sum())


def _require_full_rank(names: Sequence[str], r: Array, within: Array, lengths: Array) -> None:
    for j, name in enumerate(names):
        if np.linalg.norm(within[j]) <= COLLINEAR * lengths[j]:
            raise BadInput(f"{name} is constant, or collinear with the fixed effects.")
        if abs(r[j, j]) <= COLLINEAR * lengths[j]:
            weights = np.abs(np.linalg.solve(r[:j, :j], r[:j, j])) * lengths[:j]
            culprits = [names[i] for i in range(j) if weights[i] > 1e-6 * weights.max()]
            raise BadInput(f"{name} is collinear with {' and '.join(culprits)}.")


def _codes(labels: ArrayLike) -> Codes:
    """Number the distinct labels from 0. Text is hashed, which is quicker than sorting it."""
    values = np.asarray(labels)
    if values.dtype != object:
        return np.unique(values, return_inverse=True)[1]
    numbers: dict[object, int] = {}
    return np.array([numbers.setdefault(label, len(numbers)) for label in values], dtype=np.intp)


def _intersection(ways: Sequence[Codes]) -> Codes:
    codes = ways[0]
    for way in ways[1:]:
        codes = _codes(codes * (way.max() + 1) + way)
    return codes


def _group_sums(rows: Array, codes: Codes) -> Array:
    return np.array([np.bincount(codes, weights=row) for row in rows])


def _dummies(codes: Codes) -> sparse.csr_array:
    return sparse.csr_array((np.ones(len(codes)), codes, np.arange(len(codes) + 1)))
