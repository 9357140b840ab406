"""The path of section OA-D: against two other computations."""

import numpy as np
import pytest

from benchmarks.aghion import largest_gap
from repro.papers.aghion.path import path_over
from repro.papers.aghion.welfare import welfare
from tests.aghion.economies import COBB_DOUGLAS, fall

# An independent computation, in percent: the appendix prints no path.
YEARS = [0, 1, 2, 10, 50]
REFERENCE = {
    "h_product_share": [56.148, 63.919, 69.116, 84.007, 84.818],
    "creative_destruction": [7.529, 17.721, 14.405, 5.410, 4.434],
    "consumption_share": [79.338, 81.950, 83.678, 88.992, 89.476],
    "growth": [1.8193, 5.6006, 4.3848, 1.4056, 1.0723],
    "labor_share": [79.076, 78.040, 77.482, 76.723, 78.461],
    "output_gap": [0, 3.781, 6.347, 10.415, -18.925],
    "consumption_gap": [-10.416, -3.395, 1.257, 11.483, -17.316],
}


@pytest.mark.parametrize("name", REFERENCE)
def test_the_path_is_the_reference(name):
    assert fall().transition.paths()[name][YEARS] == pytest.approx(REFERENCE[name], abs=5e-4)


def test_welfare_and_the_turning_points_are_the_reference():
    expected = {
        "welfare": -1.003,
        "welfare_steady_state": -9.192,
        "years_without_l_rd": 8,
        "years_without_h_rd": 0,
        "growth_lower_from": 9,
        "output_lower_from": 25,
    }
    assert {name: fall().quantity(name) for name in expected} == pytest.approx(expected, abs=5e-4)


@pytest.mark.parametrize(
    ("decline", "name", "value"),
    [
        (0.1, "welfare", -0.242),
        (0.2, "welfare", -0.82),
        (0.3, "welfare", -1.21),
        (0.4, "welfare", -0.16),
        (0.44, "welfare", 1.75),
        (0.1, "years_without_l_rd", 0),
        (0.4, "years_without_l_rd", 17),
        (0.44, "years_without_l_rd", 55),
    ],
)
def test_other_falls_are_the_reference(decline, name, value):
    assert fall(psi_o_decline=decline).quantity(name) == pytest.approx(value, abs=0.005)


@pytest.mark.parametrize("decline", [0.354, 0.1])
def test_the_papers_shooting_agrees_over_the_years_it_reaches(decline):
    before = COBB_DOUGLAS.changed({"psi_o_decline": decline})
    assert largest_gap(before, before.after_fall()) < 3e-5  # shooting's own error by year 16


def test_a_longer_horizon_changes_nothing():
    before, after = COBB_DOUGLAS, COBB_DOUGLAS.after_fall()
    longer = welfare(before, after, path_over(before, after, 800))
    assert fall().quantity("welfare") == pytest.approx(longer, abs=1e-7)


def test_after_a_large_rise_it_is_high_types_that_stop_rd():
    rise = fall(psi_o_decline=-1)
    assert rise.quantity("years_without_h_rd") > 0
    assert rise.quantity("years_without_l_rd") == 0


def test_a_gradual_fall_is_linear_and_spreads_the_burst():
    sudden, gradual = fall().transition.paths(), fall(phase_in_years=10).transition.paths()
    old, new = COBB_DOUGLAS.psi_o, COBB_DOUGLAS.after_fall().psi_o
    assert gradual["psi_o"][:13] == pytest.approx([*np.linspace(old, new, 11), new, new])
    assert gradual["growth"].max() < sudden["growth"].max()
    assert gradual["h_product_share"][5] < sudden["h_product_share"][5]
    assert gradual["h_product_share"][-1] == pytest.approx(sudden["h_product_share"][-1])


def test_the_command_writes_the_path(cli, tmp_path):
    assert cli("experiment", "aghion", "transition", "--set", "phase_in_years=5").code == 0
    (file,) = tmp_path.rglob("*_paths.csv")
    written = np.genfromtxt(file, delimiter=",", names=True)
    assert written["growth"] == pytest.approx(
        fall(phase_in_years=5).transition.paths()["growth"], rel=1e-5
    )


@pytest.mark.parametrize(
    "experiment",
    [
        "change: {phi: 0.09}",
        "change: {n_firms: 1.1, psi_o_decline: 0.1}",
        "inputs: {psi_o: 0.1}\nchange: {gamma: 1.5, delta: 1.3}",
        "change: {psi_r: 0.3}",
        "method: steady_states\nchange: {psi_o_decline: 0.1}",
    ],
)
def test_other_changes_give_two_steady_states_and_say_so(cli, tmp_path, experiment):
    (tmp_path / "mine.yaml").write_text(experiment)
    done = cli("experiment", "aghion", "mine.yaml")
    assert done.code == 0, done.err
    assert "No transition is given" in done.out
    assert "welfare_steady_state" in done.out
    assert not list(tmp_path.rglob("*_paths.csv"))
