"""The local fit and the global search."""

import json
from pathlib import Path

import pytest
import yaml

from repro.contract import Context, FitProblem, Free
from repro.papers.cavenaile.calibration import differential_evolution, local
from repro.papers.cavenaile.equilibrium import solve_equilibrium
from repro.papers.cavenaile.moments import moments
from tests.cavenaile.economies import BASELINE

SHORT_SEARCH = ("calibrate", "cavenaile", "global", "--option", "population=5")


def fitted(folder):
    (file,) = folder.rglob("calibrated.yaml")
    saved = yaml.safe_load(file.read_text())
    return {name.rpartition(".")[2]: value for name, value in saved.items()}


@pytest.mark.parametrize("method", [local, differential_evolution])
def test_known_parameters_are_recovered_from_their_moments(method):
    p, truth = BASELINE.changed({"n_max": 8, "edge_mass_max": 1.0}), {"chi_i": 1.9, "tau": 1.4}
    model = moments(solve_equilibrium(p.changed(truth)))
    calibration = FitProblem(
        targets={name: model[name] for name in ("growth", "rd_share", "import_share")},
        free={"chi_i": Free(p.chi_i, 1, 3), "tau": Free(p.tau, 1.1, 1.6)},
    )
    fit = method(p, calibration, Context())
    assert {name: fit.inputs[name] for name in truth} == pytest.approx(truth, rel=1e-4)


def test_both_methods_stop_at_the_same_point_on_the_cap():
    p = BASELINE.changed({"n_max": 12, "edge_mass_max": 0.002})
    calibration = FitProblem(
        targets={"growth": 1.58, "markup_sd": 48.1},
        free={"chi_i": Free(p.chi_i, 1, 3), "xi": Free(p.xi, 0.15, 0.4)},
        options={"tolerance": "1e-6"},
    )
    near = local(p, FitProblem(calibration.targets, calibration.free), Context())
    anywhere = differential_evolution(p, calibration, Context())
    assert near.derived["edge_mass"] == pytest.approx(p.edge_mass_max)
    assert anywhere.derived["edge_mass"] <= p.edge_mass_max
    assert anywhere.inputs == pytest.approx(near.inputs, rel=5e-3)  # the distance is flat there


def test_the_fit_does_not_depend_on_starting_at_the_printed_values(cli, tmp_path):
    start = ("--set", "lambda=0.075", "--set", "xi=0.28", "--set", "chi_e=26")
    assert cli("calibrate", "cavenaile", *start).code == 0
    found = fitted(tmp_path)
    assert [found[name] for name in ("lambda", "xi", "chi_e")] == pytest.approx(
        [0.08642, 0.2340, 23.595], rel=2e-4
    )


def test_the_distance_as_printed_has_another_minimum(cli, tmp_path):
    printed = ("--set", "distance_power=1", "--set", "growth_weight=1")
    assert cli("calibrate", "cavenaile", *printed).code == 0
    found = fitted(tmp_path)
    assert [found[name] for name in ("chi_i", "chi_e", "eta", "tau")] == pytest.approx(
        [1.2, 25.295, 10, 1.3112], rel=1e-4
    )


def test_a_fit_follows_its_target_and_feeds_the_tables(cli, tmp_path):
    assert cli("calibrate", "cavenaile", "--target", "import_share=20").code == 0
    (saved,) = tmp_path.rglob("calibrated.yaml")
    values = cli("table", "C.2", "--config", saved, "--format", "json").values()
    assert values["import_share", "baseline"] == pytest.approx(20, abs=0.5)


def test_a_search_resumed_on_two_workers_ends_where_an_unbroken_one_does(cli, tmp_path):
    def search(folder, generations, *more):
        done = cli(*SHORT_SEARCH, "--option", f"generations={generations}", "--out", folder, *more)
        assert done.code == 0
        assert "only the best point so far" in done.err
        (file,) = (tmp_path / folder).rglob("search_global.json")
        return json.loads(file.read_text())

    search("broken", 2, "--jobs", 1)
    assert search("broken", 4, "--jobs", 2, "--resume") == search("whole", 4, "--jobs", 1)
    assert fitted(tmp_path / "broken") == fitted(tmp_path / "whole")


def test_a_search_that_release_aeb69d6_saved_resumes(cli, tmp_path):
    (tmp_path / "mine.yaml").write_text(
        "method: differential_evolution\n"
        "inputs: {n_max: 8, edge_mass_max: 1}\n"
        "options: {population: 5, generations: 4}\n"
        "targets: {growth: 1.58, import_share: 20}\n"
        "free: {chi_i: {lower: 1, upper: 3}, tau: {lower: 1.1, upper: 1.6}}\n"
    )
    saved = tmp_path / "stopped" / "cavenaile" / "search_mine.json"
    saved.parent.mkdir(parents=True)
    saved.write_bytes(Path(__file__).with_name("search_of_release.json").read_bytes())
    search = ("calibrate", "cavenaile", "mine.yaml", "--jobs", 1)
    assert "Resuming after generation 2" in cli(*search, "--out", "stopped", "--resume").err
    assert cli(*search, "--out", "whole").code == 0
    assert fitted(tmp_path / "stopped") == pytest.approx(fitted(tmp_path / "whole"))
