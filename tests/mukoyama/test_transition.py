"""The path after a change: a second computation's numbers, invariants, and where there is none."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import repro
from repro.contract import Change
from repro.papers.mukoyama import adjustment, experiments
from repro.papers.mukoyama.equilibrium import equilibrium
from repro.papers.mukoyama.experiments import compare, counterfactual
from repro.papers.mukoyama.transition import transition
from repro.run import Run
from tests.mukoyama.economies import POLICIES, TECHNOLOGY, or_names_its_cause, some_of

EXACT = Run.of("mukoyama", {"grid": "exact"})
BASELINE = EXACT.inputs("baseline")
QUICK = BASELINE.changed({"n_l_exact": 200})
WELFARE = ("welfare_transition", "welfare_long_run")
MANY = "many paths lead to the new steady state"
UNQUOTED = [
    ("baseline", {"tau": 0.5}, {"tau": 0.15, "labor_tax": 0.1}),
    ("baseline", {"nu": 1.0}, {"phi": 0.25, "lambda_e": 1.7, "h_max": 1.5}),
    ("ext1", {"tau": 0.2}, {"rho": 1 / 3, "epsilon": 0.3}),
    ("baseline", {"tau": 0.2}, {"rho": 0.8, "gamma": 2.5, "l_max": 3.0}),
    ("small_step_gross", {}, {"tau": 0.1, "theta_i": 0.1, "lambda_i": 0.1, "subsidy": 0.2}),
]


def moved(before, change):
    return compare(before, before.changed(change))


def welfare(comparison):
    return [comparison.quantity(name) for name in WELFARE]


def unquoted(economy, start, change):
    before = EXACT.inputs(economy).changed({"n_l_exact": 200, **start})
    return before, before.changed(change)


# The expected numbers come from a second computation, which shares no code with this one.
@pytest.mark.parametrize(
    ("economy", "tau", "expected"),
    [
        ("baseline", 0.3, (-1.2797, -1.2853)),
        ("baseline", 1.0, (-2.4005, -2.5941)),
        ("ext1", 0.3, (-1.9219, -2.0984)),
        ("ext1", 1.0, (-3.9741, -4.3866)),
        ("small_step_ratio", 0.3, (0.3596, 0.3762)),
        ("small_step_ratio", 1.0, (2.0254, 1.8526)),
        ("small_step_gross", 0.3, (-0.8822, -0.8889)),
        ("small_step_gross", 1.0, (-1.3835, -1.5497)),
        ("entrants_only", 0.3, (-1.8871, -1.8943)),
        ("entrants_only", 1.0, (-4.3335, -4.4606)),
        ("incumbent_driven", 0.3, (0.6939, 0.6618)),
        ("incumbent_driven", 1.0, (2.7937, 2.2030)),
    ],
)
def test_the_firing_tax_in_every_economy(economy, tau, expected):
    comparison = moved(EXACT.inputs(economy), {"tau": tau})
    assert welfare(comparison) == approx(expected, abs=2e-4)
    assert comparison.transition.warnings == ()


@pytest.mark.parametrize(
    ("start", "change", "expected"),
    [
        ({"tau": 0.3}, {"tau": 0.0}, (1.2942, 1.3021)),
        ({"nu": 2.0, "rescale_xi": True}, {"tau": 0.3}, (-1.0053, -1.0282)),
        ({"nu": 10.0, "rescale_xi": True}, {"tau": 0.3}, (-0.9089, -0.9397)),
        ({}, {"tau": 0.3, "subsidy": 0.073}, (-0.4403, -0.4180)),
        ({}, {"labor_tax": 0.05}, (-1.9748, -1.9855)),
        ({"labor_tax": 0.3, "xi": 0.7 * BASELINE.xi}, {"labor_tax": 0.5}, (-21.6631, -21.9110)),
        ({}, {"labor_tax": 0.5}, (-31.7567, -34.4250)),
        ({}, {"delta": 0.02}, (-1.7524, -0.1094)),
    ],
)
def test_other_changes_in_the_baseline(start, change, expected):
    comparison = counterfactual(BASELINE.changed(start), Change(change))
    assert welfare(comparison) == approx(expected, abs=2e-4)


def test_the_first_years_of_the_firing_tax():
    paths = moved(BASELINE, {"tau": 0.3}).transition.paths()
    names = ("mu", "growth", "wage", "output", "consumption", "employment", "active_products")
    for year, expected in {
        0: (2.4530, 1.4649, 0.78276, 0.59724, 0.53079, 0.60682, 0.96297),
        1: (2.3470, 1.4259, 0.78182, 0.59417, 0.53015, 0.60352, 0.96292),
        4: (2.2378, 1.3885, 0.78419, 0.59336, 0.53176, 0.60248, 0.96258),
        10: (2.2725, 1.4027, 0.78613, 0.59549, 0.53307, 0.60470, 0.96191),
    }.items():
        assert [paths[name][year] for name in names] == approx(expected, abs=1e-4)
    path = transition(BASELINE, BASELINE.changed({"tau": 0.3}))
    assert path.hire_to[0] == approx([0.6763, 0.7463, 0.7855], abs=1e-4)
    assert path.fire_to[0] == approx([1.0052, 1.1623, 1.3821], abs=1e-4)


def test_appendix_cs_two_losses_along_the_path():
    effects = moved(BASELINE, {"tau": 0.3}).transition.effects
    logs = [100 * math.log1p(-effects[f"transition_loss_{x}"] / 100) for x in ("level", "growth")]
    assert logs == approx([-0.936, -1.458], abs=1e-3)


def test_a_tiny_tax_has_a_tiny_cost():
    assert welfare(moved(BASELINE, {"tau": 1e-4}))[0] == approx(-0.00065, abs=2e-5)


@pytest.mark.parametrize("economy", ["baseline", "ext1", "incumbent_driven"])
@pytest.mark.parametrize("tau", [0.0, 0.7])
def test_no_change_gives_a_flat_path_and_no_gain(economy, tau):
    comparison = moved(EXACT.inputs(economy).changed({"tau": tau, "n_l_exact": 200}), {})
    assert welfare(comparison) == approx([0, 0], abs=1e-8)
    for name, path in comparison.transition.paths().items():
        assert name == "year" or np.ptp(path) < 1e-7, name


@pytest.mark.parametrize("case", UNQUOTED)
def test_the_path_ends_at_the_new_steady_state(case):
    comparison = compare(*unquoted(*case))
    paths = comparison.transition.paths()
    for name in paths.keys() & comparison.after.quantities.keys():
        # The number of products closes its gap by only about 2% a year.
        assert paths[name][-1] == approx(comparison.after.quantity(name), rel=5e-4), name
    assert paths["active_products"][0] == comparison.before.quantity("active_products")
    assert comparison.transition.warnings == ()


@pytest.mark.parametrize("case", UNQUOTED[:3])
def test_doubling_the_horizon_changes_nothing(case):
    usual = compare(*unquoted(*case)).transition
    longer = compare(*(p.changed({"horizon": 600}) for p in unquoted(*case))).transition
    assert longer.effects == approx(usual.effects, abs=1e-6)
    for name, path in usual.paths().items():
        assert longer.paths()[name][:100] == approx(path[:100], abs=1e-5), name


@pytest.mark.parametrize("case", UNQUOTED)
def test_welfare_is_the_discounted_utility_of_the_paths_shown(case):
    before, after = unquoted(*case)
    comparison = compare(before, after)
    paths, L_old = comparison.transition.paths(), comparison.before.quantity("employment")
    work = before.xi * (paths["employment"] ** (1 + before.nu) - L_old ** (1 + before.nu))
    utility = np.log1p(paths["consumption_gap"] / 100) - work / (1 + before.nu)
    mean = (1 - before.beta) * before.beta ** paths["year"] @ utility
    assert welfare(comparison)[0] == approx(100 * math.expm1(mean), abs=1e-4)


@settings(max_examples=15)
@given(some_of(POLICIES | TECHNOLOGY, 2), some_of(POLICIES | TECHNOLOGY, 3), st.floats(0, 10))
@or_names_its_cause
def test_every_year_adds_up_or_the_note_says_why_there_is_no_path(start, change, nu):
    before = BASELINE.changed({**start, "nu": nu, "n_l_exact": 60, "horizon": 100})
    p = before.changed(change)
    found = compare(before, p).transition
    if found.paths is None:
        assert not found.effects
        assert found.notes[0].startswith("No transition is given")
        return
    paths = found.paths()
    mu, N, Y = paths["mu"] / 100, paths["active_products"], paths["output"]
    assert paths["consumption"] + paths["rd_ratio"] / 100 * Y == approx(Y, rel=1e-7)
    assert N[1:] == approx((1 - p.delta) * (N + mu * (1 - N))[:-1], rel=1e-7)
    supplied = (1 - p.labor_tax) * paths["wage"] / (p.xi * paths["consumption"])
    assert paths["employment"] ** p.nu == approx(supplied)
    if p.tau == 0:
        assert paths["wage"] * paths["employment"] == approx((1 - p.psi) * Y, rel=1e-7)
    assert 0 <= mu.min() <= mu.max() < 1


@pytest.mark.parametrize("tau_before", [0.0, 0.6])
def test_once_untaxed_the_wage_depends_on_the_number_of_products_alone(tau_before):
    p = QUICK.changed({"tau": tau_before})
    paths = moved(p, {"tau": 0.0, "delta": 0.004}).transition.paths()
    assert np.ptp(paths["active_products"]) > 0.05
    assert paths["wage"] == approx((1 - p.psi) * paths["active_products"] ** (p.psi / (1 - p.psi)))


def test_without_the_tax_a_change_in_iid_shocks_does_nothing():
    assert welfare(moved(BASELINE, {"epsilon": 0.6})) == approx([0, 0], abs=1e-7)
    assert welfare(moved(QUICK.changed({"tau": 0.3}), {"epsilon": 0.6}))[0] < -1


@pytest.mark.parametrize(
    ("economy", "start", "many", "one"),
    [
        ("incumbent_driven", {}, {"tau": 0.02}, {"tau": 0.03}),
        ("small_step_ratio", {}, {"tau": 0.002}, {"tau": 0.02}),
        ("incumbent_driven", {"labor_tax": 0.05}, {"nu": 0.2}, {"nu": 0.25}),
        ("small_step_ratio", {"labor_tax": 0.05}, {"nu": 0.06}, {"nu": 0.08}),
    ],
)
def test_small_entrant_steps_give_many_paths_until_a_friction_pins_one(economy, start, many, one):
    p = EXACT.inputs(economy).changed({"n_l_exact": 500, **start})
    assert MANY in moved(p, many).transition.notes[0]
    assert moved(p, one).transition.paths is not None


def test_a_high_tax_with_very_inelastic_labour_gives_many_paths():
    p = QUICK.changed({"nu": 10.0, "rescale_xi": True})
    assert MANY in counterfactual(p, Change({"tau": 2.0})).transition.notes[0]


def test_only_the_new_economy_decides_whether_the_path_is_unique():
    free = EXACT.inputs("incumbent_driven").changed({"n_l_exact": 200})
    taxed = free.changed({"tau": 0.3})
    assert "welfare_transition" in compare(free, taxed).transition.effects
    assert MANY in compare(taxed, free).transition.notes[0]


@pytest.mark.parametrize("lambda_e", [0.3, 0.5, 0.6, 0.9, 1.2, 2.5])
def test_the_count_of_turns_agrees_with_the_root_of_the_untaxed_economy(lambda_e):
    """An error in mu is multiplied each year by about this root, and must grow to be ruled out."""
    p = BASELINE.changed({"lambda_e": lambda_e})
    own = p.lambda_i * equilibrium(p).firms.x.mean()
    root = (lambda_e - own * p.gamma / (p.gamma - 1)) / (1 + own - p.psi * (1 + lambda_e)) / p.beta
    found = compare(p.changed({"labor_tax": 0.01}), p).transition
    assert any(MANY in note for note in found.notes) == (abs(root) < 1)
    assert (found.paths is None) == (abs(root) < 1)


@pytest.mark.parametrize(
    ("arguments", "why"),
    [
        (["labor_tax", "--economy=incumbent_driven"], MANY),
        (["labor_tax", "--economy=ext2"], "in proportion to their quality"),
        (["firing_tax", "--economy=variety"], "not for expanding varieties"),
        (["--change=psi=0.21"], "units in which quality is measured"),
    ],
)
def test_with_no_path_the_steady_states_stand_and_a_note_says_why(cli, tmp_path, arguments, why):
    done = cli("experiment", "mukoyama", *arguments, "--format=json")
    (case,) = done.json()["cases"]
    assert done.code == 0
    assert case["change"]["growth"] != 0
    assert "welfare_transition" not in case["effects"]
    assert "welfare_long_run" in case["effects"]
    assert any(why in note for note in case["notes"])
    assert not list(tmp_path.rglob("*_paths.csv"))


@pytest.mark.parametrize("change", [{"beta": 0.95}, {"xi": 1.5}, {"nu": 0.1}])
def test_a_change_in_preferences_has_a_path_but_no_welfare(change):
    (case,) = repro.experiment("mukoyama", change=change).cases
    assert np.ptp(case.paths["consumption_gap"]) > 0.1
    assert not [name for name in case.effects if "welfare" in name or "loss" in name]
    assert any("part of preferences" in note for note in case.notes)


def test_a_large_labour_tax_stops_entry_for_a_time():
    found = moved(BASELINE, {"labor_tax": 0.5}).transition
    assert np.flatnonzero(found.paths()["mu"] == 0).tolist() == list(range(120))
    assert "Nobody enters in 120 years" in found.notes[0]


def test_a_path_that_has_not_arrived_warns():
    short = moved(QUICK.changed({"horizon": 20}), {"delta": 0.005}).transition
    assert "has not arrived after 20 years" in short.warnings[0]
    assert moved(QUICK, {"delta": 0.005}).transition.warnings == ()


@pytest.mark.parametrize("transition", [True, False])
def test_the_two_long_run_figures_come_with_the_reason_that_they_differ(transition):
    result = repro.experiment("mukoyama", "firing_tax", transition=transition)
    (case,) = result.cases
    assert list(case.effects)[: 1 + transition] == list(WELFARE[1 - transition :])
    assert [result["welfare"], result["welfare_long_run"]] == approx([-1.363, -1.285], abs=5e-4)
    assert {adjustment.TWO_GRIDS, adjustment.WHY_THEY_DIFFER} <= set(case.notes)


def test_so_they_do_in_a_sweep_and_on_the_exact_grid_they_agree(cli):
    shown = cli("sweep", "mukoyama", "--vary=change.tau=0.3", "--quantity=welfare", "--jobs=1")
    assert adjustment.WHY_THEY_DIFFER in " ".join(shown.out.split())
    exact = moved(BASELINE, {"tau": 0.3})
    assert exact.quantity("welfare") == exact.quantity("welfare_long_run")
    assert not exact.effect_notes


def test_nobody_pays_for_a_path_that_is_not_shown(cli, monkeypatch):
    asked = []
    solve = experiments.adjustment
    monkeypatch.setattr(experiments, "adjustment", lambda *both: asked.append(1) or solve(*both))
    sweep = ("sweep", "mukoyama", "--vary=change.labor_tax=0.1", "--jobs=1", "--quantity")
    assert cli("table", "mukoyama", 10, "--jobs=1").code == 0
    assert cli("experiment", "mukoyama", "labor_tax", "--no-transition").code == 0
    assert cli(*sweep, "welfare_long_run").code == 0
    assert not asked
    assert cli(*sweep, "welfare_transition").code == 0
    assert len(asked) == 1


def test_every_path_has_a_label_and_is_the_users_own_copy():
    first = repro.experiment("mukoyama", "labor_tax")
    assert list(first.paths) == list(EXACT.paper.about.paths)
    kept = {name: path.copy() for name, path in first.paths.items()}
    for path in first.paths.values():
        path[:] = 1
    second = repro.experiment("mukoyama", "labor_tax")
    assert second["welfare_transition"] == first["welfare_transition"]
    assert all((second.paths[name] == path).all() for name, path in kept.items())


def test_the_figure_draws_the_path_from_the_old_steady_state():
    chart, comparison = EXACT.figure("firing-transition"), moved(BASELINE, {"tau": 0.3})
    path, jump = next(x for x in chart.panels if x.title == "Employment").series
    assert path.y[0] == comparison.before.quantity("employment")
    assert path.y[2:] == approx(comparison.transition.paths()["employment"][:31])
    assert jump.y == approx(comparison.after.quantity("employment"))
    assert "-1.280%" in chart.note
