"""Panels that give no estimate, and what the message says."""

import dataclasses

import numpy as np
import pytest

from repro.econometrics.production import Options, bootstrap, estimate
from repro.errors import BadInput, NoSolution, Undefined
from repro.parallel import SerialExecutor
from tests.econometrics.production_panels import as_panel, coefficients, simulated


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda rows: rows.assign(m=2 * rows.l + 1), "'m' is collinear with 'l' and the year"),
        (lambda rows: rows.assign(k=np.log(rows.year)), "'k' is collinear with the year dummies"),
        (lambda rows: rows.assign(z=0.0), "'z' is collinear with the year dummies"),
        (lambda rows: rows[rows.year % 2 == 0], "firms seen in consecutive years"),
        (lambda rows: rows[:20], "Too few usable rows: 20"),
        (lambda rows: rows[:0], "Too few usable rows: 0"),
    ],
)
def test_a_panel_that_cannot_identify_the_model_is_refused(change, message):
    with pytest.raises(BadInput, match=message):
        coefficients(change(simulated()))


def test_roots_outside_the_margin_are_named_and_give_no_estimate():
    rows = simulated()
    beta = coefficients(rows)
    with pytest.raises(NoSolution, match=rf"zero at .*\({beta['l']:.3f}, {beta['k']:.3f}\)"):
        coefficients(rows, margin=0.45)


def test_too_few_solved_draws_give_no_errors():
    fit = estimate(as_panel(simulated()), Options())
    narrow = dataclasses.replace(fit.sample, options=Options(margin=0.45))
    with pytest.raises(Undefined, match="only 0 of 4 bootstrap draws"):
        bootstrap(dataclasses.replace(fit, sample=narrow), 4, 0, SerialExecutor())
