"""With nothing but its three files, a folder gets every command."""

import json
import pickle

import pytest

import repro
from tests.parallel.loopback import loopback_cluster

CALIBRATION = "targets: {subsidised_share: 0.85}\nfree: {tax: {start: 0.1, upper: 0.9}}\n"
COMMANDS = [
    "list FOLDER",
    "solve FOLDER",
    "table 3 --paper FOLDER",
    "verify --paper FOLDER",
    "explain 3 tfp/tax=0.2 --paper FOLDER",
    "experiment FOLDER --change tax=0.2",
    "calibrate FOLDER",
    "sweep FOLDER --vary tax=0.1,0.2 --jobs 1",
    "sweep FOLDER --vary change.tax=0.1,0.2 --jobs 1",
    "sweep FOLDER --vary alpha=0.2,0.3 --table 3 --jobs 1",
    "sensitivity 3 --paper FOLDER --jobs 1",
    "reconcile --paper FOLDER --jobs 1",
    "report --paper FOLDER --jobs 1",
]


@pytest.fixture
def run(cli, own):
    own.write("calibrations/share.yaml", CALIBRATION)
    return lambda command: cli(*(own if x == "FOLDER" else x for x in command.split()))


@pytest.mark.parametrize("command", COMMANDS)
def test_a_command_runs_and_its_record_replays(run, cli, own, tmp_path, command):
    done = run(command)
    assert done.code == 0, done.err
    for record in tmp_path.glob("outputs/**/*.run.json"):
        again = cli("replay", record, "--paper", own, "--jobs", 1)
        assert again.code == 0, again.err


@pytest.mark.parametrize("command", COMMANDS[1:])
@pytest.mark.parametrize("slip", ["tpf", "float('nan')"])
def test_every_command_reports_a_slip_as_bad_input(run, own, command, slip):
    own.edit("model.py", '"tfp": tfp', f'"tfp": {slip}')
    done = run(command)
    assert done.code == 2, done.err
    assert "model.py, line 9" in done.err


def test_a_planted_misprint_fails_verify_and_is_given_up_by_reconcile(run, own):
    own.edit("paper.yaml", "0.283", "{value: 0.283, decimals: 3}")
    own.edit("printed/3.csv", "0.85", "0.58")
    done = run("verify --paper FOLDER")
    assert done.code == 1
    assert "subsidised_share/tax=0.2 is 0.85, print has 0.58" in done.err
    given_up = run("reconcile --paper FOLDER --jobs 1").out.partition("Cells given up")[2]
    assert [line.split()[1] for line in given_up.splitlines() if line.startswith("3 ")] == [
        "subsidised_share/tax=0.2"
    ]


def test_replay_runs_no_code_on_the_word_of_a_record(run, cli, own, tmp_path):
    run("table 3 --paper FOLDER")
    path = tmp_path / "outputs" / "own" / "table_3.run.json"
    record, sign = json.loads(path.read_text()), tmp_path / "ran"
    own.edit("model.py", "def solve", f"open({str(sign)!r}, 'w').close()\ndef solve")
    keyless = {key: value for key, value in record.items() if key != "paper_folder"}
    for content in (
        record,
        keyless,
        keyless | {"paper": str(own)},
        keyless | {"paper": None, "function": "verify", "arguments": {"paper": str(own)}},
        keyless | {"paper": None, "arguments": {"id": [str(own), "3"]}},
    ):
        path.write_text(json.dumps(content))
        assert cli("replay", path).code == 2
        assert not sign.exists()


def test_replay_says_that_the_code_has_changed(own):
    record = repro.table(3, paper=own.path).record
    assert "not that of the record" not in repro.replay(record, paper=own.path).render("text")
    own.edit("model.py", '"tfp": tfp', '"tfp": 1.001 * tfp')
    again = repro.replay(record, paper=own.path)
    assert not again.agrees
    assert "not that of the record" in " ".join(again.render("text").split())


def test_workers_and_a_cluster_give_the_numbers_of_one_process(own, tmp_path):
    pytest.importorskip("distributed")
    own.write("helpers.py", "from os import getpid\n")
    own.edit("model.py", '"tfp": tfp', '"tfp": tfp, "process": __import__("helpers").getpid()')

    def swept(**where):
        frame = repro.sweep(own.path, vary=["tax=0:0.9:40"], **where).to_frame()
        return frame.pop("process"), frame

    here, expected = swept(jobs=1)
    assert swept(jobs=2)[1].equals(expected)
    with loopback_cluster(tmp_path, workers=1) as cluster:
        there, frame = swept(scheduler=cluster.address)
    assert frame.equals(expected)
    assert not set(here) & set(there)


def test_a_worker_does_not_solve_with_code_that_was_edited_meanwhile(own):
    sent = pickle.dumps(repro.solve(own.path))
    own.edit("model.py", '"tfp": tfp', '"tfp": 2 * tfp')
    arrived = pickle.loads(sent)
    assert arrived["tfp"] == 1
    with pytest.raises(repro.BadInput, match="has changed since this run began"):
        _ = arrived.arrays


def test_replay_names_the_printed_tables_and_the_models_data_that_have_changed(own):
    own.write("data/shares.csv", "0.5\n")
    record = repro.table(3, paper=own.path).record
    own.write("data/shares.csv", "0.5\r\n")
    assert not repro.replay(record, paper=own.path).notes
    own.write("data/shares.csv", "0.6\n")
    own.edit("printed/3.csv", "0.98", "0.97")
    (note,) = repro.replay(record, paper=own.path).notes
    assert note.endswith("changed or gone: data/shares.csv, printed/3.csv.")


def test_an_author_in_their_folder_is_told_that_a_shipped_paper_was_taken(cli, own, monkeypatch):
    monkeypatch.chdir(own.path)
    for command in (["table", "oa4", "oa7"], ["verify", "--set", "psi_r=1.2"]):
        assert cli(*command).err.count("add `--paper .`") == 1
        assert "--paper ." not in cli(*command, "--paper", "aghion").err


def test_a_report_and_an_explanation_give_the_folder_by_a_short_path(cli, own):
    assert "repro solve ./own " in cli("explain", "3", "tfp/tax=0.1", "--paper", own).out
    cli("report", own, "--quick", "--jobs", 1)
    page = (own.path.parent / "outputs" / "report" / "report.html").read_text(encoding="utf-8")
    assert "repro table 3 --paper ./own" in page
    assert f"repro list {own}" not in page
