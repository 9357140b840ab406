"""What must leave the estimates as they are."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from repro.econometrics.production import Options, bootstrap, estimate
from repro.parallel import SerialExecutor, open_executor
from tests.econometrics.production_panels import as_panel, coefficients, simulated


def test_the_bootstrap_depends_on_its_seed_alone():
    rows = simulated()
    fit = estimate(as_panel(rows), Options())
    serial = bootstrap(fit, 9, 1, SerialExecutor())
    with open_executor(jobs=2) as executor:
        assert bootstrap(fit, 9, 1, executor) == serial
    assert bootstrap(fit, 9, 2, SerialExecutor()) != serial
    renamed = estimate(as_panel(rows.assign(firm=-rows.firm)[::-1]), Options())
    errors = bootstrap(renamed, 9, 1, SerialExecutor())
    assert errors.standard_errors == pytest.approx(serial.standard_errors, rel=1e-7)


@given(st.lists(st.floats(-20, 20), min_size=4, max_size=4), st.floats(1e-4, 1e4))
def test_units_change_no_elasticity(logs, unit):
    rows = simulated()
    expected = coefficients(rows)
    rows[["y", "l", "k", "m"]] += logs
    rows["z"] *= unit
    assert coefficients(rows) == pytest.approx({**expected, "z": expected["z"] / unit}, rel=1e-7)


def test_year_dummies_absorb_a_yearly_deflator():
    rows = simulated()
    deflated = rows.assign(y=rows.y + np.sin(rows.year))
    assert coefficients(deflated) == pytest.approx(coefficients(rows), rel=1e-8)
