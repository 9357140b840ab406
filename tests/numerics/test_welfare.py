"""The welfare sums, against the definition summed term by term."""

import numpy as np
import pytest
from scipy.integrate import trapezoid

from repro.errors import Undefined
from repro.numerics.welfare import continuous_welfare_gain, discounted_mean, welfare_gain

GAP = np.array([-0.02, 0.01, 0.03, 0.025])


@pytest.mark.parametrize("theta", [0.5, 1.0, 1.00001, 3.0])
@pytest.mark.parametrize(("then", "drift"), [(None, 0.0), (None, -0.002), (0.1, 0.001)])
def test_the_gain_is_the_constant_change_that_gives_the_same_utility(theta, then, drift):
    first = GAP[-1] + drift if then is None else then
    gap = np.append(GAP, first + drift * np.arange(2000))
    weights = 0.05 * 0.95 ** np.arange(gap.size)

    def utility(log_c):
        return log_c if theta == 1 else np.expm1((1 - theta) * log_c) / (1 - theta)

    gain = welfare_gain(GAP, 0.95, then, drift, theta)
    assert utility(np.log1p(gain / 100)) == pytest.approx(weights @ utility(gap), abs=1e-9)


def test_a_constant_flow_is_its_own_mean():
    assert discounted_mean(np.full(7, 0.3), 0.9) == pytest.approx(0.3)
    assert discounted_mean(np.empty(0), 0.9, then=0.3) == pytest.approx(0.3)


def test_unbounded_utility_has_no_welfare():
    with pytest.raises(Undefined, match="faster than it is discounted"):
        welfare_gain(GAP, 0.99, drift=0.05, theta=0.5)


def test_the_continuous_gain_is_the_integral():
    dates, t = np.array([0.0, 0.5, 2.0, 7.0]), np.linspace(0, 600, 600_001)
    gap = np.interp(t, dates, GAP) + 0.001 * np.maximum(t - 7, 0)
    integral = trapezoid(0.05 * np.exp(-0.05 * t) * gap, t)
    gain = continuous_welfare_gain(dates, GAP, 0.05, drift=0.001)
    assert gain == pytest.approx(100 * np.expm1(integral), abs=1e-6)
