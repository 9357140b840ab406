"""Fitting the inputs: to the paper's targets, and to a user's."""

import pytest
from pytest import approx

from repro.run import Run

ECONOMIES = list(Run.of("mukoyama").paper.about.economies)


@pytest.mark.parametrize("economy", ECONOMIES)
def test_calibration_returns_the_shipped_inputs_from_a_start_elsewhere(economy):
    shipped = Run.of("mukoyama").inputs(economy)
    start = {"theta_e": 1.2 * shipped.theta_e, "theta_i": 1.2 * shipped.theta_i, "xi": 1.3}
    fit = Run.of("mukoyama", start).calibrate(economy)
    assert fit.inputs == approx({name: shipped.value_of(name) for name in fit.inputs}, rel=2e-6)


def test_the_converged_calibration_agrees_with_a_second_computation():
    fit = Run.of("mukoyama", config="converged").calibrate()
    expected = {"theta_e": 8.1332, "phi": 0.15808, "xi": 1.4720, "epsilon": 0.26773}
    assert {name: fit.inputs[name] for name in expected} == approx(expected, rel=5e-5)
    assert fit.inputs["delta"] == approx(0.000539, abs=5e-7)


@pytest.mark.parametrize("economy", ["baseline", "ext2", "variety"])
def test_a_users_targets_are_hit_by_the_saved_inputs(cli, tmp_path, economy):
    targets = ("--target", "growth=2", "--target", "employment=0.7")
    assert cli("calibrate", "mukoyama", economy, *targets).code == 0
    (saved,) = tmp_path.rglob("calibrated.yaml")
    result = Run.of("mukoyama", config=saved).solve(economy)
    assert [result.quantity("growth"), result.quantity("employment")] == approx([2, 0.7])


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--target", "job_creation=5"], "job_creation stops at"),  # less than from entry alone
        (["--target", "tail_index=0.9", "--config", "converged"], "tail_index stops at 1"),
        (["variety", "--target", "growth=400"], "nothing to consume"),
    ],
)
def test_a_target_out_of_reach_exits_3_and_saves_nothing(cli, tmp_path, arguments, message):
    done = cli("calibrate", "mukoyama", *arguments)
    assert (done.code, done.out) == (3, "")
    assert message in done.err
    assert not list(tmp_path.rglob("*.yaml"))
