"""The path beyond sigma = theta = 1, against an independent computation, and its caveats."""

import numpy as np
import pytest

import repro
from repro.errors import Undefined
from repro.papers.aghion import path as paths
from repro.papers.aghion.experiments import POOLED_QUALITY
from repro.papers.aghion.lines import Mix, Prices
from repro.papers.aghion.welfare import welfare
from repro.run import Run
from tests.aghion.economies import CES, COBB_DOUGLAS, fall

YEARS = [0, 1, 10, 50]
REFERENCE = {
    "h_product_share": [47.993, 50.780, 67.443, 74.287],
    "creative_destruction": [4.047, 5.358, 3.927, 3.158],
    "consumption_share": [88.610, 88.709, 89.133, 89.348],
    "growth": [1.8199, 2.9470, 2.0145, 1.4171],
    "labor_share": [79.098, 78.852, 77.449, 77.555],
    "output_gap": [0, 1.101, 5.926, -6.817],
    "consumption_gap": [-1.166, 0.047, 5.348, -7.154],
}


@pytest.mark.parametrize("name", REFERENCE)
def test_the_path_is_the_reference(name):
    assert fall(CES).transition.paths()[name][YEARS] == pytest.approx(REFERENCE[name], abs=5e-4)


@pytest.mark.parametrize(
    ("p", "inputs", "expected"),
    [
        (CES, {}, {"welfare_transition": -0.4996, "welfare_long_run": -5.4923}),
        (CES, {}, {"years_without_l_rd": 13, "growth_lower_from": 14, "output_lower_from": 33}),
        (CES, {"psi_o_decline": 0.2}, {"welfare_transition": -1.2724, "welfare_long_run": -2.7558}),
        (CES, {"psi_o_decline": 0.5}, {"welfare_transition": 5.7073, "welfare_long_run": -8.7088}),
        (CES, {"psi_o_decline": 0.5}, {"years_without_l_rd": 135}),
        (CES, {"phase_in_years": 10}, {"welfare_transition": -2.1429}),
        (COBB_DOUGLAS, {"theta": 2}, {"welfare_transition": 1.7912, "welfare_long_run": -4.2193}),
        (COBB_DOUGLAS, {"sigma": 1.00001, "theta": 1.00001}, {"welfare_transition": -1.0033}),
        (COBB_DOUGLAS, {"sigma": 1 + 1e-9, "theta": 2}, {"welfare_transition": 1.7912}),
    ],
)
def test_effects_are_the_reference(p, inputs, expected):
    comparison = fall(p, **inputs)
    assert {k: comparison.quantity(k) for k in expected} == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize(("decline", "gain"), [(0.2, -0.59), (0.354, 0.85), (0.5, 7.57)])
def test_weighting_output_by_true_quality_can_turn_the_sign(decline, gain):
    """Firms choose as on our path, but an improved line keeps its higher quality."""
    p = CES.changed({"psi_o_decline": decline})
    path = paths.transition_path(p, p.after_fall())
    z, S, step = path.allocation.z, path.allocation.S, p.gamma ** (p.sigma - 1)
    weights = [np.outer([S[0], 1 - S[0]], [S[0], 1 - S[0]])]
    for t in range(1, len(z)):
        won_by_H = S[t] - (1 - z[t]) * S[t - 1]
        improved = step * np.outer([won_by_H, z[t] - won_by_H], weights[-1].sum(axis=1))
        weights.append(((1 - z[t]) * weights[-1] + improved) / (1 - z[t] + step * z[t]))
    f = np.array(weights)
    log_y = Prices.of(p).log_output(Mix(f[:, 0].sum(axis=1), f[:, 0, 0], f[:, 1, 0], 0 * z))
    weighted = path._replace(consumption_gap=path.consumption_gap + log_y - path.log_y)
    assert welfare(p, p.after_fall(), weighted) == pytest.approx(gain, abs=0.005)


def test_our_assumption_is_named_with_every_path_that_needs_it_and_no_other():
    run = Run.of("aghion")
    for name in ("baseline_it", "overhead_20", "overhead_50"):
        solved = run.experiment(name).transition
        assert solved.notes == solved.warnings == (POOLED_QUALITY,)
    for chart in (run.figure("transition-ces"), run.setting({"sigma": 1.5}).figure("transition")):
        assert POOLED_QUALITY in chart.note
        assert POOLED_QUALITY in chart.warnings
    exact = fall(theta=2).transition
    assert exact.notes == exact.warnings == ()


@pytest.mark.parametrize(
    "arguments",
    [
        ("transition", "--set", "psi_r=0.3", "--set", "theta=1.05"),
        ("transition", "--set", "psi_r=0.3", "--set", "sigma=1.05"),
        ("overhead_it", "--set", "psi_r=0.3"),
    ],
)
def test_without_a_unique_path_the_steady_states_stand(cli, arguments):
    done = cli("experiment", "aghion", *arguments, "--format", "json")
    assert done.code == 0
    (case,) = done.json()["cases"]
    assert "welfare_long_run" in case["effects"]
    assert "welfare_transition" not in case["effects"]
    assert "not unique" in " ".join(case["notes"])


def test_a_path_that_has_not_arrived_warns_but_in_the_papers_economy_is_refused(monkeypatch):
    monkeypatch.setattr(paths, "HORIZONS", (40,))
    monkeypatch.setattr(paths, "transition_path", paths.transition_path.__wrapped__)
    path = paths.transition_path(CES, CES.after_fall())
    assert "has not arrived after 40 years" in paths.arrival_warnings(CES.after_fall(), path)[0]
    with pytest.raises(Undefined, match="not settled after 40 years"):
        paths.transition_path(COBB_DOUGLAS, COBB_DOUGLAS.after_fall())


@pytest.mark.parametrize(
    "ask",
    [
        lambda: repro.experiment("aghion", "baseline_it"),
        lambda: repro.sweep("aghion", {"change.psi_r": [1.6, 1.8]}, economy="ces"),
    ],
)
def test_the_assumption_stands_beside_the_number_in_every_format(ask):
    result, said = ask(), "Even the sign of welfare can turn on it."
    for format in ("text", "json", "latex", "markdown"):
        assert said in " ".join(result.render(format).split()), format
    assert POOLED_QUALITY in result.chart().note
    assert POOLED_QUALITY in " ".join(result.warnings)


def test_beside_a_csv_the_assumption_goes_to_stderr_and_without_the_path_it_is_not_needed(cli):
    command = ("experiment", "aghion", "baseline_it", "--format", "csv")
    assert POOLED_QUALITY in cli(*command).err
    assert "pooled" not in cli(*command, "--no-transition").err
