"""The two stages. Observations carry weights, which is how the bootstrap repeats a firm."""

from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.econometrics.production.algebra import blocks, monomials, powers, within
from repro.econometrics.production.sample import Sample


def first_stage(sample: Sample, weight: Array) -> Array:
    """Return phi: net output without its noise, as fitted by a polynomial and the dummies."""

    def polynomial(rows: slice) -> Array:
        return monomials(sample.controls[:, rows], sample.options.first_stage_degree)

    covariance, means = within(
        lambda rows: np.vstack([polynomial(rows), sample.net_output[rows]]), sample.group, weight
    )
    # Only the fit matters, so a redundant monomial (of an input with few values) does no harm.
    scale = np.sqrt(covariance.diagonal()[:-1].clip(min=1.0))
    balanced = covariance[:-1, :-1] / np.outer(scale, scale)
    slopes = np.linalg.lstsq(balanced, covariance[:-1, -1] / scale, rcond=1e-13)[0] / scale
    dummies = means[:, -1] - means[:, :-1] @ slopes
    phi = np.empty(len(weight))
    for group, rows in blocks(sample.group):
        phi[rows] = slopes @ polynomial(rows) + dummies[group]
    return phi


class Process(NamedTuple):
    """The law of motion of productivity that some elasticities imply."""

    beta: Array
    markov: Array
    """The coefficients of omega(t-1), its square and so on, with omega about its mean."""
    shifts: Array
    moments: Array
    """The covariance of the innovation e with each instrument, over the instrument's spread."""
    variance: float
    """Of the innovation."""

    @property
    def correlations(self) -> Array:
        """The moments, free of units. They level off far from a root, so no search uses them."""
        return self.moments / np.sqrt(self.variance)

    @property
    def coefficients(self) -> Array:
        """The elasticities, the persistence at mean productivity, and the shifters' effects."""
        return np.concatenate([self.beta, self.markov[:1], self.shifts])


class SecondStage:
    """The moments as a function of the elasticities, at a cost that is free of the sample's size.

    Productivity is linear in v = (phi, inputs), so its powers are combinations of the monomials
    of v. The covariances of v(t), the shifters and the monomials of v(t-1), taken once, then
    give the regression of omega(t) on its past for any elasticities. Below, a variable is the
    vector of its coefficients on that list.
    """

    def __init__(self, sample: Sample, phi: Array, weight: Array) -> None:
        self._ols = sample.ols
        self._degree = sample.options.markov_degree
        v = np.vstack([phi, sample.inputs])

        def variables(pairs: slice) -> Array:
            now, before = sample.now[pairs], sample.before[pairs]
            lags = monomials(v.take(before, axis=1), self._degree)
            return np.vstack([v.take(now, axis=1), sample.shifters.take(now, axis=1), lags])

        covariance = within(variables, sample.group[sample.now], weight[sample.now]).covariance
        self._covariance = covariance
        self._current, self._shifters, self._lags = np.split(
            np.eye(len(covariance)), [len(v), len(v) + len(sample.shifters)]
        )
        free, state = slice(1, 1 + sample.n_free), slice(1 + sample.n_free, len(v))
        instruments = np.vstack([self._lags[free], self._current[state]])
        deviations = np.sqrt(instruments @ covariance.diagonal())
        self._with_instruments = instruments @ covariance / deviations[:, None]

    def at(self, beta: Array) -> Process:
        """Recover productivity, regress it on its past, and test the innovation."""
        a = np.concatenate([[1.0], self._ols - beta])
        omega = a @ self._current
        regressors = np.vstack([powers(a, self._degree) @ self._lags, self._shifters])
        with_regressors = regressors @ self._covariance
        slopes = np.linalg.solve(with_regressors @ regressors.T, with_regressors @ omega)
        e = omega - slopes @ regressors
        markov, shifts = slopes[: self._degree], slopes[self._degree :]
        return Process(beta, markov, shifts, self._with_instruments @ e, e @ self._covariance @ e)
