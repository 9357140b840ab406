"""What scripts rely on: files, JSON keys, and what goes to which stream."""

import csv
import json

import pytest
from pytest import approx


def files(folder):
    return sorted(p.relative_to(folder).as_posix() for p in folder.rglob("*") if p.is_file())


def test_a_table_is_shown_and_written_with_its_record(cli, tmp_path):
    done = cli("table", 17)
    assert "all 18 cells match print" in done.out
    assert "mukoyama" in done.err
    folder = tmp_path / "outputs/atkeson"
    assert files(folder) == ["table_17.csv", "table_17.run.json", "table_17.tex"]
    assert (folder / "table_17.csv").read_text("utf-8") == cli("table", 17, "--format", "csv").out
    assert (folder / "table_17.tex").read_text() == cli("table", 17, "--format", "latex").out
    record = json.loads((folder / "table_17.run.json").read_text())
    assert record["command"] == "repro table 17 --format latex"
    assert record["inputs"]["tau_corp_new"] == 0.2584
    assert {"growth-repro", "python", "numpy"} <= record["versions"].keys()


def test_the_json_of_a_table(cli):
    table = cli("table", 17, "--format", "json").json()
    assert (table["paper"], table["table"], table["overrides"]) == ("atkeson", "17", {})
    cell = {"row": "no_stealing", "column": "y20_first_gen", "printed": "0.053", "status": "match"}
    assert {**cell, "value": approx(0.053044, abs=1e-6)} in table["cells"]


def test_a_changed_input_gives_no_verdict_and_spares_the_papers_files(cli, tmp_path):
    table = cli("table", 17, "--set", "tau_corp_new=0.3", "--format", "json").json()
    assert table["overrides"] == {"tau_corp_new": 0.3}
    assert {cell["status"] for cell in table["cells"]} == {None}
    assert all(name.startswith("outputs/custom/") for name in files(tmp_path))
    shown = cli("table", 17, "--set", "tau_corp_new=0.3").out
    assert "Changed inputs: tau_corp_new = 0.3" in shown
    assert any(line.split()[:2] == ["printed", "0.053"] for line in shown.splitlines())


def test_an_input_that_moves_nothing_is_reported(cli):
    assert "dg_l does not reach Table 17" in cli("table", 17, "--set", "dg_l=-0.001").err
    assert "does not reach" not in cli("table", 17, "--set", "rho=3.5").err


@pytest.mark.parametrize(
    ("name", "paper", "table"),
    [("c2", "cavenaile", "C.2"), ("oa3", "aghion", "OA-3"), ("OA-3", "aghion", "OA-3")],
)
def test_a_table_finds_its_paper(cli, name, paper, table):
    found = cli("table", name, "--format", "json").json()
    assert (found["paper"], found["table"]) == (paper, table)


def test_a_calibration_feeds_config(cli):
    assert cli("calibrate", "atkeson", "--target", "tobin_q=1.2").code == 0
    config = "outputs/atkeson/calibrated.yaml"
    solved = cli("solve", "atkeson", "--config", config, "--format", "json").json()
    assert solved["quantities"]["tobin_q"] == approx(1.2, abs=1e-9)
    assert max(map(abs, solved["residuals"].values())) < 1e-10


def test_a_users_experiment_writes_its_paths(cli, tmp_path):
    (tmp_path / "mine.yaml").write_text("change:\n  tau_corp: 0.3\n  tau_entrants: 0.1\n")
    (case,) = cli("experiment", "atkeson", "mine.yaml", "--format", "json").json()["cases"]
    assert (case["after"]["tau_corp"], case["after"]["tau_entrants"]) == (0.3, 0.1)
    with (tmp_path / "outputs/custom/atkeson/experiment_mine_paths.csv").open() as file:
        year_20 = list(csv.DictReader(file))[20]
    assert float(year_20["productivity"]) == case["effects"]["productivity_y20"]


def test_a_figure_comes_with_its_numbers(cli, tmp_path):
    assert cli("figure", "transition").code == 0
    stem = tmp_path / "outputs/aghion/figure_transition"
    assert stem.with_suffix(".pdf").read_bytes().startswith(b"%PDF")
    assert stem.with_suffix(".png").read_bytes().startswith(b"\x89PNG")
    assert stem.with_suffix(".csv").read_text().startswith("panel,series,x,y\n")


def test_list_gives_each_inputs_range_and_source(cli):
    listed = cli("list", "atkeson", "--format", "json").json()
    assert "tau_corp_new" in json.dumps(listed["inputs"])
    assert "Inferred" in cli("list", "atkeson").out


def test_a_quantity_with_no_value_is_left_out_with_the_reason(cli):
    shown = cli("experiment", "atkeson", "corporate_tax", "--set", "tau_corp_new=0").out
    assert "Left out: lambda_k. With no corporate tax" in shown
