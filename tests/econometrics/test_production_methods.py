"""The estimator against the same steps taken row by row, with dummies and powers written out."""

import itertools

import numpy as np
import pandas as pd
import pytest

from repro.econometrics.production import Options, algebra, bootstrap, estimate
from repro.econometrics.production.bootstrap import reweighted
from repro.parallel import SerialExecutor
from tests.econometrics.production_panels import as_panel, coefficients, simulated


def regress(y, regressors, year, options):
    dummies = pd.get_dummies(year * options.year_dummies, dtype=float)
    design = np.column_stack([*regressors, dummies])
    slopes = np.linalg.lstsq(design, y, rcond=None)[0]
    return slopes, design @ slopes


@pytest.mark.parametrize("settings", [(3, 1, True), (2, 3, False), (1, 2, True), (5, 1, False)])
def test_the_steps_taken_row_by_row_agree(settings, monkeypatch):
    monkeypatch.setattr(algebra, "BLOCK", 100)
    rows, options = simulated(), Options(*settings)
    fit = estimate(as_panel(rows), options)

    exponents = itertools.product(range(options.first_stage_degree + 1), repeat=3)
    polynomial = [
        rows.l**a * rows.k**b * rows.m**c
        for a, b, c in exponents
        if 0 < a + b + c <= options.first_stage_degree
    ]
    omega = regress(rows.y, polynomial, rows.year, options)[1] - rows[["l", "k"]] @ fit.beta
    rows["omega"] = omega - omega.mean()
    pairs = rows.merge(rows.assign(year=rows.year + 1), on=["firm", "year"], suffixes=("", "_lag"))
    past = [pairs.omega_lag ** (power + 1) for power in range(options.markov_degree)]
    slopes, expected = regress(pairs.omega, [pairs.z, *past], pairs.year, options)
    e = pairs.omega - expected

    assert [e.corr(pairs.l_lag), e.corr(pairs.k)] == pytest.approx([0, 0], abs=1e-9)
    assert [fit.coefficients["z"], fit.coefficients["rho"]] == pytest.approx(slopes[:2], rel=1e-8)
    means = omega.groupby(rows.year * options.year_dummies).transform("mean")
    assert fit.productivity == pytest.approx((omega - means).to_numpy(), abs=1e-9)


def test_a_weight_is_a_repeated_firm():
    rows = simulated()
    fit = estimate(as_panel(rows), Options())
    copies = rows.firm % 3
    repeated = pd.concat(rows[copies > n].assign(firm=rows.firm + 1000 * n) for n in range(2))
    weight = copies.to_numpy(float)[fit.sample.source]
    expected = list(coefficients(repeated).values())
    assert reweighted(fit.sample, fit.beta, weight) == pytest.approx(expected, rel=1e-8)


def test_bootstrap_errors_are_the_spread_over_fresh_panels():
    fresh = pd.DataFrame(coefficients(simulated(seed, firms=600)) for seed in range(60))
    fit = estimate(as_panel(simulated(firms=600)), Options())
    errors = bootstrap(fit, 100, 0, SerialExecutor())
    # Either spread is itself measured to about 10%.
    assert errors.standard_errors == pytest.approx(fresh.std().to_dict(), rel=0.35)
    assert (fresh.mean() - [0.6, 0.3, 0.5, 0.1]).abs().lt(4 * fresh.sem()).all()
