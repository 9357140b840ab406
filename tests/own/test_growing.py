"""A folder grows into a full paper one file at a time."""

import csv
import shutil

import pytest

import repro
from repro.config.paper import CONFIGS
from tests.support import ROOT

EXPERIMENTS = """
import numpy as np
from model import solve
from repro import Comparison, Transition


def gradual(inputs, experiment):
    before, after = solve(**vars(inputs)), solve(**vars(inputs.changed(experiment.change)))
    loss = 100 * (after["tfp"] / before["tfp"] - 1)
    years = np.arange(30)
    paths = {"year": years, "tfp": loss * (1 - 0.8**years)}
    return Comparison(
        before,
        after,
        {"welfare_long_run": loss},
        solve_transition=lambda: Transition({"welfare_transition": loss / 2}, lambda: paths),
    )


METHODS = {"counterfactual": gradual}
"""
TFP_AT_A_FIFTH = 0.9551464366


def test_an_authors_own_experiment_shows_its_effects_and_its_path(cli, own, tmp_path):
    own.write("experiments.py", EXPERIMENTS)
    (case,) = cli("experiment", own, "--change", "tax=0.2", "--format", "json").json()["cases"]
    loss = 100 * (TFP_AT_A_FIFTH - 1)
    assert case["effects"] == pytest.approx(
        {"welfare_long_run": loss, "welfare_transition": loss / 2}
    )
    with next(tmp_path.glob("outputs/custom/own/*_paths.csv")).open() as file:
        assert float(list(csv.DictReader(file))[1]["tfp"]) == pytest.approx(0.2 * loss)


@pytest.mark.parametrize(
    ("old", "new", "code", "cause"),
    [
        ("loss / 2", "loss / 0", 2, "experiments.py, line 16: ZeroDivisionError"),
        ("return Comparison(", "return dict(a=1) or Comparison(", 2, "line 7: gradual returns a"),
        ('run": loss', 'run": np.nan', 2, "line 7: gradual gives welfare_long_run as nan"),
        ("        after,", "        None,", 2, "line 7: gradual must compare two answers"),
        ('"year": years', '"year": years[1:]', 2, "line 16: <lambda> must give paths of one"),
        ('{"counterfactual": gradual}', "[gradual]", 2, "METHODS must map names"),
        ("        after,", '        after | {"residuals": {"market": 1}},', 3, "market"),
    ],
)
def test_a_slip_in_an_experiment_is_the_authors(cli, own, old, new, code, cause):
    own.write("experiments.py", EXPERIMENTS)
    own.edit("experiments.py", old, new)
    done = cli("experiment", own, "--change", "tax=0.2")
    assert (done.code, done.out) == (code, "")
    assert cause in done.err


@pytest.mark.parametrize("name", ["inputs", "economy", "experiments", "calibration"])
def test_a_script_that_only_shares_a_modules_name_is_not_run(own, name):
    own.write(f"{name}.py", "raise SystemExit\nclass Inputs: ...\ndef solve(): ...\n")
    assert repro.experiment(own.path, change={"tax": 0.2})["after.tfp"] < 1
    fit = {"targets": {"tfp": TFP_AT_A_FIFTH}, "free": {"tax": {"start": 0.1, "upper": 0.4}}}
    assert repro.calibrate(own.path, fit).overrides["tax"] == pytest.approx(0.2)


def test_a_layout_an_overlay_a_claim_and_a_known_misprint(cli, own):
    own.write("overlays/few.yaml", "# Fewer plants are taxed.\ntaxed: 0.1\n")
    own.write("experiments/tax.yaml", "change: {tax: 0.2}\n")
    own.write(
        "tables.yaml",
        '"4":\n  title: A tax\n  rows: {tfp: TFP}\n  columns:\n    before: Before\n'
        '    after: {label: After, experiment: tax, quantity: "after.{row}"}\n',
    )
    own.write("published.csv", "table,row,column,printed\n4,tfp,before,1.00\n4,tfp,after,0.69\n")
    own.write(
        "claims.yaml",
        "harm:\n  text: The tax lowers TFP.\n  source: Table 4\n  requires:\n"
        "    - {label: After and before, cell: 4/tfp/after, below: 4/tfp/before}\n",
    )
    assert cli("verify", own).code == 1
    own.write(
        "discrepancies.yaml",
        "- status: erratum\n  cause: Two digits are swapped.\n  tolerance: 1e-5\n"
        "  cells: {4/tfp/after: 0.95515}\n",
    )
    assert cli("verify", own).code == 0
    assert "holds" in cli("claims", "--paper", own).out
    assert repro.table(4, paper=own.path, config="few")["tfp", "after"] > TFP_AT_A_FIFTH


def test_a_shipped_paper_is_such_a_folder(tmp_path):
    folder = shutil.copytree(CONFIGS / "aghion", tmp_path / "copy")
    shutil.copytree(ROOT / "repro" / "papers" / "aghion", folder, dirs_exist_ok=True)
    assert repro.table("OA-6", paper=folder).numbers() == repro.table("OA-6").numbers()


@pytest.mark.parametrize("name", ["table3", "Table 3", "table_3"])
def test_a_printed_file_may_have_the_word_table_in_its_name(own, name):
    (own.path / "printed" / "3.csv").rename(own.path / "printed" / f"{name}.csv")
    assert len(repro.table(3, paper=own.path).cells) == 12
