"""Corollary 1: productivity under a given path of research labor."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import repro
from repro.contract import Change
from repro.papers.atkeson.policies import policy_change
from repro.papers.atkeson.research_labor import exact_gaps, linear_gaps, log_welfare
from repro.papers.atkeson.responses import solved_path
from repro.run import Run
from tests.atkeson.economies import ENDOGENOUS, economies, holds_or_is_refused, inputs

# From an independent computation: impact, decay, half-life, productivity at 20 and 100 years
# (log-linear, then exact), and welfare with the transition and in the long run.
EXPECTED = {
    "no_stealing_first_gen":
        "0.028173 0.001127 615.05 0.055718 0.266447 0.058510 0.278575 24.129 2637.4",
    "no_stealing_jks":
        "0.028173 0.075222 9.19 0.029173 0.037433 0.029489 0.037434 2.696 3.659",
    "no_stealing_second_gen":
        "0.028173 0.250897 2.73 0.011158 0.011229 0.011166 0.011233 0.025 0.108",
    "stealing_first_gen":
        "0.010833 0.000433 1599.60 0.021573 0.106018 0.022675 0.111237 8.232 2637.4",
    "stealing_jks":
        "0.010833 0.028924 23.94 0.016466 0.035384 0.016929 0.035479 1.862 3.659",
    "stealing_second_gen":
        "0.010833 0.199207 3.45 0.005340 0.005438 0.005347 0.005440 -0.675 -0.660",
}  # fmt: skip
AT_HORIZONS = ("productivity_y20", "productivity_y100")
yearly_paths = st.lists(st.floats(-0.1, 0.1), min_size=1, max_size=30)


def run(change, economy=None, values=None):
    return repro.experiment("atkeson", {"change": change}, economy=economy, set=values)


def full_model(method, economy, values, periods):
    """Return the change, and the equilibrium's research labor and productivity by period."""
    p = Run.of("atkeson", values).inputs(economy)
    change = policy_change(p, method, Change({"tau_y": True}))
    path = solved_path(p, change).at(np.arange(float(periods)))
    new, d = change.new, np.log(path.lrp / (1 + path.lrp) / (1 - change.old.lp))
    if p.solver == "linear":  # there log(L_r / L_p) deviates by (1 + lrp) LR
        d = np.log(path.lrp / new.lrp) * new.lp + math.log((1 - new.lp) / (1 - change.old.lp))
    return change, d, change.productivity_level + path.Z


@pytest.mark.parametrize("economy", ENDOGENOUS)
def test_a_permanent_rise_to_the_last_digit(economy):
    linear, exact = (
        repro.experiment("atkeson", "research_labor", economy=economy, config=config)
        for config in (None, "nonlinear")
    )
    found = [
        *(linear[name] for name in ("impact", "decay", "half_life", *AT_HORIZONS)),
        *(exact[name] for name in AT_HORIZONS),
        *(linear[name] for name in ("welfare_transition", "welfare_long_run")),
    ]
    for value, expected in zip(found, EXPECTED[economy].split(), strict=True):
        assert value == approx(float(expected), abs=0.51 * 0.1 ** len(expected.partition(".")[2]))
    assert exact["welfare_transition"] == linear["welfare_transition"]


def test_ten_years_of_more_research():
    result = repro.experiment("atkeson", "research_decade")
    assert result.paths["productivity"][[10, 20]] == approx([0.019842, 0.009330], abs=6e-7)
    assert result["welfare_transition"] == approx(0.3579, abs=6e-5)
    assert result["welfare_long_run"] == 0


def test_three_ways_to_ask_for_the_same_change():
    shipped = repro.experiment("atkeson", "research_labor", set={"dlog_research_labor": 0.06})
    for change in ({"dlog_research_labor": 0.06}, {"research_labor_path": [0.06] * 3}):
        assert run(change).cases[0].effects == approx(shipped.cases[0].effects)
    lrp = shipped["after.research_labor"], shipped["before.research_labor"]
    assert math.log(lrp[0] / (1 + lrp[0]) * (1 + lrp[1]) / lrp[1]) == approx(0.06)


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ("dlog_research_labor=0.06", 0.6 * 0.029173),
        (f"research_labor_path={[0.1] * 10 + [0]}", 0.009330),
    ],
)
def test_it_needs_no_file(cli, change, expected):
    (case,) = cli("experiment", "atkeson", "--change", change, "--format", "json").json()["cases"]
    assert case["effects"]["productivity_y20"] == approx(expected, abs=6e-7)


def test_a_sweep_over_the_size_of_the_change():
    frame = repro.sweep("atkeson", vary={"change.dlog_research_labor": [0, 0.1, 0.2]}).to_frame()
    assert list(frame["productivity_y100"]) == approx([0, 0.037433, 0.074866], abs=2e-6)


@pytest.mark.parametrize("economy", ENDOGENOUS)
@pytest.mark.parametrize(
    ("method", "solver"),
    [("uniform_subsidy", "linear"), ("markup", "linear"), ("uniform_subsidy", "nonlinear")],
)
def test_fed_the_full_models_research_it_gives_that_models_productivity(economy, method, solver):
    change, d, productivity = full_model(method, economy, {"solver": solver}, 1201)
    gaps = (linear_gaps if solver == "linear" else exact_gaps)(change.old, d)
    assert gaps.productivity == approx(productivity, abs=1e-9)


def test_it_does_not_hold_where_policy_changes_the_mix_of_investment():
    change, d, productivity = full_model("corporate_tax", "no_stealing_jks", {}, 1201)
    assert abs(linear_gaps(change.old, d).productivity[-1] - productivity[-1]) > 0.02


@pytest.mark.parametrize("economy", ["no_stealing_jks", "no_stealing_second_gen"])
def test_welfare_is_the_full_models_to_first_order_and_too_high_beyond(economy):
    def both(size):
        values = {"dlog_research_labor": size}
        change, d, _ = full_model("uniform_subsidy", economy, values, 4800)
        full = repro.experiment("atkeson", "uniform_subsidy", economy=economy, set=values)
        return 100 * math.expm1(log_welfare(change.old, d)), full["welfare_transition"]

    first_order, full = both(0.001)
    assert first_order == approx(full, abs=2e-5)
    first_order, full = both(0.1)
    assert 0.065 < first_order - full < 0.105
    assert (first_order > 0 > full) == (economy == "no_stealing_second_gen")


@given(economies, inputs, yearly_paths)
@holds_or_is_refused
def test_productivity_is_equation_68(economy, values, path):
    result, n = run({"research_labor_path": path}, economy, values), values["periods_per_year"]
    d = np.repeat((path + path[-1:] * 20)[:20], n)
    weights = (1 - result["decay"] / n) ** np.arange(20 * n)
    assert result["productivity_y20"] == approx(result["impact"] / n * weights @ d[::-1], abs=1e-12)
    ratio = result["before.theta_h"] / result["before.theta_g"]
    assert result.paths["products"] == approx(ratio * result.paths["productivity"])


@pytest.mark.parametrize("solver", ["linear", "nonlinear"])
def test_no_change_gives_zeros(solver):
    result = run({"dlog_research_labor": 0}, "stealing_second_gen", {"solver": solver})
    assert result["welfare_transition"] == result["welfare_long_run"] == 0
    assert result.paths["productivity"] == approx(0, abs=1e-11)


@pytest.mark.parametrize("incumbents", ["respond", "fixed"])
def test_the_two_solvers_differ_by_the_square_of_the_change(incumbents):
    def gap(size):
        recipe = {
            "change": {"research_labor_path": [size, -size, 2 * size]},
            "options": {"incumbents": incumbents},
        }
        linear, exact = (
            repro.experiment(
                "atkeson", recipe, economy="stealing_jks", set={"periods_per_year": 4}, config=each
            )
            for each in (None, "nonlinear")
        )
        return linear["productivity_y20"] - exact["productivity_y20"]

    assert gap(1e-2) / gap(1e-3) == approx(100, rel=0.02)


def test_a_path_longer_than_200_years_is_followed_to_its_end():
    paths = run({"research_labor_path": [0] * 230 + [0.1] * 20}).paths
    assert paths["year"][-1] == 250
    assert paths["productivity"][[230, 250]] == approx([0, 0.029173], abs=6e-7)


@pytest.mark.parametrize(
    ("content", "code", "cause"),
    [
        ("change: {research_labor_path: []}", 2, "research_labor_path"),
        ("change: {research_labor_path: [0.1, .nan]}", 2, "research_labor_path"),
        ("change: {research_labor_path: [0.1, 2.11, 0]}", 2, "below 2.1065"),
        ("change: {dlog_research_labor: 1000}", 2, "every worker"),
        ("change: {dlog_research_labor: 0.1, tau_corp: 0.3}", 2, "cannot go with tau_corp"),
        ("change: {dlog_research_labor: 0.1, research_labor_path: [0]}", 2, "cannot go with"),
        ("method: research_labor\nchange: {mu: 1.2}", 2, "cannot go with mu"),
        ("method: corporate_tax\nchange: {dlog_research_labor: 0.1}", 2, "cannot go with"),
        ("method: population\nchange: {research_labor_path: [0.1]}", 2, "cannot go with"),
        ("method: research_labor\noptions: {incumbent: fixed}", 2, "Did you mean 'incumbents'"),
        ("method: research_labor\neconomy: exogenous", 3, "exogenous growth"),
        ("method: research_labor\ninputs: {phi_jks: -900}", 3, "between 0 and 2"),
    ],
)
def test_a_faulty_request_is_refused(cli, tmp_path, content, code, cause):
    (tmp_path / "mine.yaml").write_text(content)
    done = cli("experiment", "atkeson", "mine.yaml")
    assert (done.code, done.out) == (code, "")
    assert cause in done.err


def test_where_entry_would_stop_there_is_no_exact_path():
    result = run({"dlog_research_labor": -0.4}, values={"solver": "nonlinear"})
    assert not {"welfare_transition", *AT_HORIZONS} & result.keys()
    assert not result.paths
    assert "Entry would stop in year 0" in " ".join(result.cases[0].notes)
    assert result["productivity_long_run"] == approx(-0.4 / 2.67)


def test_the_linear_path_warns_where_entry_would_stop():
    def warnings(path):
        return " ".join(run({"research_labor_path": path}).warnings)

    assert not warnings([-0.38])
    assert "stop in year 0" in warnings([-0.39])
    assert "stop in year 40" in warnings([0.3] * 40 + [-0.15])  # research has grown dearer
    assert "--config nonlinear" in warnings([0.8])


def test_an_overshooting_path_has_no_half_life():
    (case,) = run({"dlog_research_labor": 0.1}, values={"phi_jks": -600}).cases
    assert "half_life" not in case.effects
    assert case.effects["productivity_y100"] == approx(0.1 / 601)
