"""Sweeps through the command line: their numbers, their files and their refusals."""

import csv
import io
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import repro
from repro.config.paper import load_paper
from repro.run import Run
from repro.studies.sweep.chart import solved_line
from repro.studies.sweep.grid import parse_grid

FOLDER = Path("outputs/custom/aghion")


@pytest.fixture
def sweep(cli):
    return lambda line: cli("sweep", "aghion", *line.split(), "--jobs", "1")


def lines(done):
    assert done.code == 0, done.err
    return list(csv.DictReader(io.StringIO(done.out)))


def test_each_point_is_the_equilibrium_at_its_inputs(sweep):
    done = sweep(
        "--vary beta=0.94:0.96:3 --vary psi_r=1.1,0.9 --set phi=0.09 "
        "--quantity growth --quantity markup --format csv"
    )
    found = lines(done)
    assert [(x["beta"], x["psi_r"]) for x in found] == [
        (beta, psi_r) for beta in ("0.94", "0.95", "0.96") for psi_r in ("1.1", "0.9")
    ]
    for line in found:
        alone = repro.solve(
            "aghion", set={"phi": 0.09, "beta": line["beta"], "psi_r": line["psi_r"]}
        )
        assert float(line["growth"]) == alone["growth"]
    assert list(found[0]) == ["beta", "psi_r", "growth", "markup", "error"]
    assert (FOLDER / "sweep_beta_psi_r.csv").read_text() == done.out
    assert {x.suffix for x in FOLDER.iterdir()} == {".csv", ".tex", ".pdf", ".png", ".json"}


def test_a_table_has_a_line_per_point_and_cell_and_goes_on_after_a_failure(sweep):
    done = sweep("--vary psi_o_decline=0.6,0.3 --table oa7 --quantity markup --format csv")
    found = lines(done)
    assert list(found[0]) == ["psi_o_decline", "row", "column", "value", "error"]
    assert all(not x["value"] and "No interior steady state" in x["error"] for x in found[:2])
    table = repro.table("OA-7", set={"psi_o_decline": 0.3})
    assert [float(x["value"]) for x in found[2:]] == [
        table["markup", c] for c in ("initial", "new")
    ]
    assert "1 of 2 points have an error" in done.err


def test_inputs_that_clash_at_one_point_are_that_points_error(sweep):
    points = sweep("--vary delta=1.5,1.18 --quantity growth --format json").json()["points"]
    assert [bool(x["error"]) for x in points] == [True, False]
    assert [x["values"]["growth"] is None for x in points] == [True, False]


def test_a_users_experiment(sweep):
    Path("mine.yaml").write_text("change: {psi_r: 1.2}")
    found = lines(
        sweep("--vary beta=0.95,0.96 --experiment mine.yaml --quantity change.growth --format csv")
    )
    alone = repro.experiment("aghion", "mine.yaml", set={"beta": 0.96})
    assert float(found[1]["change.growth"]) == alone["change.growth"] < 0


@pytest.mark.parametrize(
    "vary",
    [
        "growth_measure=log,net",
        "beta=0.95",
        "beta=0.94:0.97:8 --vary psi_r=0.9:1.1:8 --vary growth_measure=log,net",
    ],
)
def test_any_shape_of_grid_is_drawn(sweep, vary):
    done = sweep(f"--vary {vary} --quantity growth")
    assert done.code == 0, done.err
    assert next(FOLDER.glob("*.png")).read_bytes().startswith(b"\x89PNG")
    assert max(map(len, done.out.splitlines())) <= 80


def test_a_solved_point_between_two_failures_is_still_drawn():
    x, y = np.arange(40.0), np.ones(40)
    y[[1, 10, 12]] = np.nan
    assert list(solved_line("", x, y, 0)[1].x) == [0, 11]


def test_an_input_that_moves_nothing_is_named(sweep):
    done = sweep("--vary beta=0.95,0.96 --vary psi_o_decline=0.1,0.2 --quantity growth")
    assert "psi_o_decline moves none" in done.err
    assert "beta moves none" not in done.err


def test_with_no_solution_anywhere_the_errors_are_saved_and_the_exit_code_is_3(sweep):
    assert sweep("--vary psi_o_decline=0.6,0.7 --table OA-6").code == 3
    assert "No interior" in (FOLDER / "sweep_table_OA-6_psi_o_decline.csv").read_text()


@given(st.integers(1, 400), st.integers(1, 40), st.integers(2, 14))
def test_a_range_passes_through_its_exact_decimals(start, step, count):
    wanted = tuple((start + i * step) / 1000 for i in range(count))
    grid = parse_grid(load_paper("aghion"), [f"beta={wanted[0]}:{wanted[-1]}:{count}"])
    assert grid.axes[0].values == wanted


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("", "needs --vary"),
        ("--vary beta", "NAME=LO:HI:N"),
        ("--vary =1,2", "NAME=LO:HI:N"),
        ("--vary beta=0.9:0.95", "NAME=LO:HI:N"),
        ("--vary betta=0.9:0.95:3", "Did you mean 'beta'"),
        ("--vary beta=a:0.95:3", "finite number"),
        ("--vary beta=0.9:nan:3", "finite number"),
        ("--vary beta=0.9:1.5:3", "outside its range"),
        ("--vary beta=0.9:0.9:3", "ends are the same"),
        ("--vary beta=0.9:0.95:1", "2 or more"),
        ("--vary beta=0.9:0.95:2.5", "whole number"),
        ("--vary beta=0.9,,0.95", "needs a value"),
        ("--vary beta=0.9,0.90", "listed twice"),
        ("--vary beta=0.9 --vary beta=0.8", "beta twice"),
        ("--vary beta=0.9 --set beta=0.8", "both --set and --vary"),
        ("--vary phase_in_years=0:5:3", "step of 2.5"),
        ("--vary growth_measure=log:net:2", "list its values"),
        ("--vary nowhere.beta=0.9:0.95:2", "Unknown economy"),
        ("--vary beta=0.9:0.95:1e15", "limit of 100,000"),
        ("--vary beta=0.9:0.95:400 --vary phi=0.05:0.1:400", "160,000 points"),
        ("--vary beta=0.9 --quantity grwth", "Did you mean 'growth'"),
        ("--vary beta=0.9 --table OA-9", "Unknown table"),
        ("--vary beta=0.9 --table text", "nothing is computed"),
        ("--vary beta=0.9 --table OA-6 --quantity growth/data", "Unknown computed cell"),
        ("--vary beta=0.9 --table OA-6 --economy ces", "cannot be used together"),
        ("--vary beta=0.9 --variant large", "needs --experiment"),
        ("--vary beta=0.9,0.95 --flip rents", "Did you mean 'rents_rise'"),
        ("--vary growth_measure=log,net --flip rents_rise", "finite numbers"),
        ("--vary beta=0.9,0.95 --vary phi=0.1 --flip rents_rise", "one --vary"),
    ],
)
def test_a_bad_sweep_is_refused_before_any_work(sweep, monkeypatch, line, message):
    monkeypatch.delattr(Run, "inputs")
    done = sweep(line)
    assert (done.code, done.out) == (2, "")
    assert message in done.err
    assert not Path("outputs").exists()
