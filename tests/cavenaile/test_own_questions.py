"""What a user holds after an experiment of their own, or a solve."""

import numpy as np
import pytest

import repro
from repro.papers.cavenaile import transition
from tests.cavenaile.economies import BASELINE

pytestmark = pytest.mark.filterwarnings("error")

QUICK = {"n_max": 8, "horizon": 300}


def test_changing_a_result_changes_no_later_one():
    first = repro.experiment("cavenaile", "trade_liberalization")
    kept = {name: path.copy() for name, path in first.paths.items()}
    for path in first.paths.values():
        path[:] = 1
    for array in repro.solve("cavenaile").arrays.values():
        array.values[:] = 1
    again = repro.experiment("cavenaile", "trade_liberalization")
    assert round(again["welfare"], 2) == 7.69
    np.testing.assert_equal(dict(again.paths), kept)
    assert float(repro.solve("cavenaile").arrays.distribution.sum()) == pytest.approx(1)


def test_the_arrays_have_home_first_and_give_back_the_moments():
    s = repro.solve("cavenaile", economy="fixed_cost")
    a = s.arrays
    assert a.value.dims == a.distribution.dims == ("home_lead", "foreign_lead")
    ahead, behind = a.sel(home_lead=10, foreign_lead=0), a.sel(home_lead=0, foreign_lead=10)
    assert ahead.value > behind.value
    assert (ahead.exports, behind.exports) == (1, 0)
    assert np.isnan(behind.export_markup)
    means = {"entry_rate": a.entry, "exporter_share": a.exports, "trade_share": a.export_share}
    for name, values in means.items():
        assert 100 * float((a.distribution * values).sum()) == pytest.approx(s[name])
    abroad = (a.export_share * (1 - 1 / a.export_markup)).fillna(0)
    np.testing.assert_allclose(a.market_share * (1 - 1 / a.markup) + abroad, a.profit, atol=1e-12)


def test_consumption_that_falls_far_behind_its_old_path_still_has_a_welfare(cli):
    arguments = ("trade_liberalization", "--set", "lambda=2.8", "--set", "n_max=8")
    done = cli("experiment", "cavenaile", *arguments, "--format", "json")
    assert -100 < done.json()["cases"][0]["effects"]["welfare_transition"] < 0
    result = repro.experiment("cavenaile", "trade_liberalization", set={"lambda": 2.8})
    assert result.paths["consumption"][-1] == -100
    assert round(result["welfare_transition"], 1) == -59.2


def test_output_too_large_to_be_a_number_is_blank_and_a_note_says_so():
    result = repro.experiment("cavenaile", change={"lambda": 100}, set={"n_max": 3})
    assert np.isfinite(result.paths["output"][0])
    assert np.isnan(result.paths["output"][-1])
    assert "too far above its old path" in " ".join(result.cases[0].notes)


def test_a_path_warns_only_if_it_has_not_arrived():
    def warnings(**inputs):
        return " ".join(repro.experiment("cavenaile", "trade_liberalization", set=inputs).warnings)

    assert warnings() == ""
    assert "has not arrived after 250 years" in warnings(horizon=250)


def test_where_no_path_is_found_the_growth_paths_stand(monkeypatch):
    monkeypatch.setattr(transition, "_MAX_ROUNDS", 1)
    result = repro.experiment("cavenaile", change={"tau": 1.123}, set=QUICK)
    assert "welfare_long_run" in result
    assert "welfare_transition" not in result
    assert "the resource constraint is off by" in " ".join(result.cases[0].notes)


def test_no_path_is_solved_unless_it_is_asked_for():
    transition.log_paths.cache_clear()
    result = repro.experiment("cavenaile", change={"tau": 1.1}, set=QUICK, transition=False)
    repro.sweep("cavenaile", {"change.tau": [1.1, BASELINE.tau]}, quantity="welfare_long_run")
    assert next(iter(result)) == "welfare_long_run"
    assert transition.log_paths.cache_info().misses == 0


def test_a_policy_laid_over_the_liberalisation_keeps_its_start():
    shipped = repro.experiment("cavenaile", "trade_liberalization", set=QUICK)
    deeper = repro.experiment("cavenaile", "trade_liberalization", change={"tau": 1.1}, set=QUICK)
    start = {**QUICK, "tau": shipped["tau_initial"]}
    direct = repro.experiment("cavenaile", change={"tau": 1.1}, set=start)
    assert deeper["welfare_transition"] == direct["welfare_transition"]
    assert deeper["welfare_transition"] > shipped["welfare_transition"]
    assert "halves trade" not in " ".join(deeper.warnings)
