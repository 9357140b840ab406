"""What holds along any path, for any sigma and theta."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from repro.errors import Undefined
from repro.numerics.paths import winding_number
from repro.papers.aghion.equilibrium import steady_state
from repro.papers.aghion.lines import Prices
from repro.papers.aghion.path import arrival_warnings, path_over, transition_path
from repro.papers.aghion.transition import _Years, uniqueness_ratio
from repro.papers.aghion.welfare import welfare
from tests.aghion.economies import CES, COBB_DOUGLAS, economies, fall

any_economy = economies() | economies(theta=(0.7, 4)) | economies(sigma=(1.01, 5), theta=(0.7, 4))


def path_or_named_refusal(p):
    """Return the path; or None, once the refusal is seen to name a cause that applies."""
    try:
        return transition_path(p, p.after_fall())
    except Undefined as error:
        reason = str(error)
    new = steady_state(p.after_fall())
    if uniqueness_ratio(p, new) <= 1:
        assert "not unique" in reason
    else:
        assert "every line within a year" in reason or "is off by" in reason or "settled" in reason
        assert p.psi_r < 0.6 or min(new.z, steady_state(p).z) < 0.015, reason
    return None


@given(any_economy, st.sampled_from([0, 1, 12]))
def test_any_path_keeps_its_books_and_arrives_or_says_why_not(p, years):
    p = p.changed({"phase_in_years": years})
    if (path := path_or_named_refusal(p)) is None:
        return
    (psi, z, S, c, Lambda_H, Lambda_L), new = path.allocation, steady_state(p.after_fall())
    overhead = psi / 2 * (S**2 / p.phi + (1 - S) ** 2 / (1 - p.phi))
    assert c + overhead + p.psi_r * np.append(z[1:], new.z) == pytest.approx(1, abs=1e-12)
    runners_up = S * path.h_H + (1 - S) * path.h_L
    assert runners_up[1:] == pytest.approx((1 - z[1:]) * runners_up[:-1] + z[1:] * S[:-1])
    won_by_H = S[1:] - (1 - z[1:]) * S[:-1]
    for won, multiplier in ((won_by_H, Lambda_H[1:]), (z[1:] - won_by_H, Lambda_L[1:])):
        assert np.minimum(won, multiplier) == pytest.approx(0, abs=1e-9)
    assert path.labor_share[0] == pytest.approx(steady_state(p).labor_share)
    if arrival_warnings(p.after_fall(), path):
        assert new.z < 0.005
    else:
        ends = [z[-1], S[-1], path.labor_share[-1], np.exp(path.log_y[-1] - new.log_output)]
        assert ends == pytest.approx([new.z, new.S, new.labor_share, 1], rel=2e-4)


@given(economies(sigma=(1, 5), theta=(0.7, 2), psi_r=(0.15, 1)))
def test_the_rule_for_uniqueness_is_the_count_of_the_whole_system(p):
    s, years, shocked = steady_state(p), 12, 6
    system = _Years(p, Prices.of(p), np.full(years + 2, p.psi), s, s)
    rest = np.vstack([system.guess(), np.outer([s.S**2, s.S * (1 - s.S), 0], np.ones(years))])
    responses = np.zeros((years, 8, 8))
    for j in range(8):
        x = rest.astype(complex)
        x[j, shocked] += 1e-20j
        responses[:, :, j] = 1e20 * np.array(system.conditions(x)).imag.T
    ratio = uniqueness_ratio(p, s)
    assert (winding_number(responses, shocked) == 0) == (ratio > 1) or abs(ratio - 1) < 0.01


@pytest.mark.parametrize("p", [CES, COBB_DOUGLAS.changed({"theta": 2})])
def test_doubling_the_horizon_changes_nothing(p):
    path = transition_path(p, p.after_fall())
    longer = path_over(p, p.after_fall(), 2 * len(path.log_y))
    gains = [welfare(p, p.after_fall(), each) for each in (path, longer)]
    assert gains[0] == pytest.approx(gains[1], abs=1e-6)


@pytest.mark.parametrize("p", [CES, COBB_DOUGLAS, COBB_DOUGLAS.changed({"theta": 0.8})])
def test_no_fall_gives_a_flat_path_and_no_gain(p):
    comparison = fall(p, psi_o_decline=0)
    path = comparison.transition.paths()
    assert max(np.ptp(column) for name, column in path.items() if name != "year") < 1e-9
    assert comparison.quantity("welfare_transition") == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize("p", [CES, COBB_DOUGLAS])
def test_growth_and_its_sources_add_up_to_the_gap_in_output(p):
    path = fall(p, growth_measure="log").transition.paths()
    sources = sum(column for name, column in path.items() if name.startswith("growth_from_"))
    for growth in (sources, path["growth"]):
        assert np.cumsum(growth - growth[0]) == pytest.approx(path["output_gap"], abs=1e-9)
