"""Fixed-effects regressions: published values, statsmodels, and refusals."""

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from hypothesis import given
from hypothesis import strategies as st

from repro.econometrics.regression import regress
from repro.errors import BadInput
from tests.support import shared_file


def six_decimals(*values):
    return pytest.approx(values, abs=5e-7)


def listed(by_name):
    return tuple(by_name.values())


def fitted(rows, outcome, regressors, effects=()):
    return regress(rows[outcome], dict(rows[regressors].items()), [rows[each] for each in effects])


def with_dummies(rows, outcome, regressors, effects=()):
    columns = rows[[*regressors, *effects]]
    design = pd.get_dummies(columns, columns=list(effects), drop_first=True, dtype=float)
    return sm.OLS(rows[outcome], design.assign(constant=1.0))


def assert_agrees_with_statsmodels(rows, outcome, regressors, effects):
    ours, model = (each(rows, outcome, regressors, effects) for each in (fitted, with_dummies))
    classical = model.fit()
    clustered = model.fit(cov_type="cluster", cov_kwds={"groups": rows.firm.factorize()[0]})
    for found, expected in [
        (ours.coefficients, classical.params),
        (ours.classical_errors(), classical.bse),
        (ours.robust_errors(), model.fit(cov_type="HC1").bse),
        (ours.clustered_errors(rows.firm), clustered.bse),
    ]:
        assert found == pytest.approx(expected[regressors].to_dict(), rel=1e-8)
    assert (ours.r2, ours.n_obs) == pytest.approx((classical.rsquared, classical.nobs))


def unbalanced(seed=0):
    random = np.random.default_rng(seed)
    firm, year = np.indices((12, 9)).reshape(2, -1)
    a, b, noise = random.standard_normal((3, len(firm)))
    rows = pd.DataFrame({"firm": [f"f{each}" for each in firm], "year": year, "a": a + firm / 5})
    rows = rows.assign(b=b, shift=random.integers(3, size=len(firm)))
    return rows.assign(y=rows.a - b + np.sin(year) + a * noise).sample(frac=0.8, random_state=0)


@pytest.fixture(scope="module")
def grunfeld():
    return pd.read_csv(shared_file("data/grunfeld.csv"))


@pytest.fixture(scope="module")
def petersen():
    return pd.read_csv(shared_file("data/petersen.csv"))


def test_grunfeld_with_firm_effects_is_as_plm_prints_it(grunfeld):
    fit = fitted(grunfeld, "inv", ["value", "capital"], ["firm"])
    assert listed(fit.coefficients) == six_decimals(0.110124, 0.310065)
    assert listed(fit.classical_errors()) == six_decimals(0.011857, 0.017355)
    clustered = fit.clustered_errors(grunfeld.firm, small_sample=False)
    assert listed(clustered) == six_decimals(0.014342, 0.049793)


def test_grunfeld_with_two_way_effects_is_as_plm_prints_it(grunfeld):
    fit = fitted(grunfeld, "inv", ["value", "capital"], ["firm", "year"])
    assert listed(fit.coefficients) == six_decimals(0.117716, 0.357916)
    assert listed(fit.classical_errors()) == six_decimals(0.013751, 0.022719)


def test_petersens_five_standard_errors(petersen):
    fit, firm, year = fitted(petersen, "y", ["x"]), petersen.firm, petersen.year
    clustered = [fit.clustered_errors(*ways) for ways in ([firm], [year], [firm, year])]
    found = [fit.coefficients, fit.classical_errors(), fit.robust_errors(), *clustered]
    expected = six_decimals(1.034833, 0.028583, 0.028395, 0.050596, 0.033389, 0.053558)
    assert tuple(each["x"] for each in found) == expected


def test_the_public_panels_agree_with_statsmodels(grunfeld, petersen):
    assert_agrees_with_statsmodels(grunfeld, "inv", ["value", "capital"], ["firm"])
    assert_agrees_with_statsmodels(grunfeld, "inv", ["value", "capital"], ["firm", "year"])
    assert_agrees_with_statsmodels(petersen, "y", ["x"], [])
    two_way = {"groups": petersen[["firm", "year"]].to_numpy()}
    expected = with_dummies(petersen, "y", ["x"]).fit(cov_type="cluster", cov_kwds=two_way).bse
    found = fitted(petersen, "y", ["x"]).clustered_errors(petersen.firm, petersen.year)
    assert found["x"] == pytest.approx(expected["x"], rel=1e-8)


@pytest.mark.parametrize(
    ("effects", "expected"),
    [(["year"], (0.463561, 0.464574, 0.095871)), (["year", "id"], (0.607770, 0.486650, 0.063337))],
)
def test_the_unbalanced_rd_panel(effects, expected):
    rows = pd.read_csv(shared_file("data/rdspillovers.csv"))
    fit = fitted(rows, "lny", ["lnl", "lnk", "lnrd"], effects)
    assert listed(fit.coefficients) == six_decimals(*expected)


@given(st.integers(0, 10**6), st.lists(st.sampled_from(["firm", "year", "shift"]), unique=True))
def test_any_unbalanced_panel_agrees_with_statsmodels(seed, effects):
    assert_agrees_with_statsmodels(unbalanced(seed), "y", ["a", "b"], effects)


def test_a_panel_in_two_unconnected_parts_has_one_dummy_fewer():
    rows = unbalanced()
    apart = rows.assign(year=rows.year + 100 * (rows.firm > "f4"))
    fit = fitted(apart, "y", ["a"], ["firm", "year"])
    assert fit.n_parameters == 1 + apart.firm.nunique() + apart.year.nunique() - 2


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda rows: rows.assign(b=3 * rows.a + rows.year), "b is collinear with a"),
        (lambda rows: rows.assign(b=rows.year**2), "b is constant, or collinear with the fixed"),
        (lambda rows: rows.assign(a=rows.a.where(rows.year != 3)), "a has a missing"),
        (lambda rows: rows.assign(y=1.0), "The outcome is the same"),
        (lambda rows: rows[:3], "3 observations are too few"),
        (lambda rows: rows[:0], "no observations"),
    ],
)
def test_data_that_do_not_determine_the_estimates_are_refused(change, message):
    with pytest.raises(BadInput, match=message):
        fitted(change(unbalanced()), "y", ["a", "b"], ["firm", "year"])


def test_one_cluster_is_refused():
    rows = unbalanced()
    with pytest.raises(BadInput, match="at least two clusters"):
        fitted(rows, "y", ["a"]).clustered_errors(np.zeros(len(rows)))
