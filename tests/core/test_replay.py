"""A record is the run: it needs no other file, and says when the numbers or the data differ."""

import json
import shutil
from pathlib import Path

import pytest

import repro

MINE = "economy: ces\ninputs: {beta: 0.95}\nchange: {psi_r: 1.1}\ntransition: false\n"


def only_record():
    (path,) = Path("outputs").rglob("*.run.json")
    return Path(shutil.copy(path, "it.run.json"))


def edited(path, edit):
    record = json.loads(path.read_bytes())
    edit(record)
    path.write_text(json.dumps(record), encoding="utf-8")
    return path


def test_the_record_of_a_users_experiment_holds_what_the_file_asked(cli):
    Path("mine.yaml").write_text(MINE)
    assert cli("experiment", "aghion", "mine.yaml").code == 0
    Path("mine.yaml").unlink()
    record = json.loads(only_record().read_bytes())
    assert record["inputs"]["beta"] == 0.95
    assert record["cases"] == [{"economy": "ces", "variant": None, "change": {"psi_r": 1.1}}]
    assert cli("replay", "it.run.json").code == 0


def test_other_numbers_are_exit_1_with_the_largest_difference(cli):
    cli("table", "17")
    cell = "no_stealing/y20_first_gen"
    path = edited(only_record(), lambda x: x["numbers"].update({cell: x["numbers"][cell] * 1.001}))
    done = cli("replay", path)
    assert done.code == 1
    assert cell in done.out
    assert cli("replay", path, "--tolerance", "0.01").code == 0


def test_a_default_that_has_since_changed_is_taken_from_the_record():
    record = repro.table(17, set={"rho": 3.5}).record | {"overrides": {}}
    again = repro.replay(record)
    assert again.agrees
    assert "other values of rho" in again.render()


def test_versions_that_differ_are_named(cli):
    cli("table", "17")
    done = cli("replay", edited(only_record(), lambda x: x["versions"].update(numpy="1.0")))
    assert done.code == 0
    assert "numpy 1.0" in done.out + done.err


def test_data_that_moved_changed_or_went_are_named(cli):
    repro.sample_data("shah").save("data")
    assert cli("table", "shah", "1", "--data", "data", "--set", "bootstrap_draws=2").code == 0
    path = only_record()
    (read, *_) = (Path(x["path"]) for x in json.loads(path.read_bytes())["data_files"])
    Path("data").rename("moved")
    gone = cli("replay", path)
    assert gone.code == 2
    assert read.name in gone.err
    assert "--data" in gone.err
    assert cli("replay", path, "--data", "moved").code == 0
    moved = Path("moved", read.name)
    moved.write_bytes(b"".join(moved.read_bytes().splitlines(keepends=True)[:-1]))
    changed = cli("replay", path, "--data", "moved")
    assert f"{read.name} has changed" in " ".join((changed.out + changed.err).split())


@pytest.mark.parametrize(
    "edit",
    [
        lambda x: x.pop("numbers"),
        lambda x: x.update(format=99),
        lambda x: x.update(function="replay"),
        lambda x: x.update(paper="../elsewhere"),
        lambda x: x["arguments"].update(colour="red"),
        lambda x: x["arguments"].update(scheduler="tcp://127.0.0.1:1"),
        lambda x: x["overrides"].update(rho="many"),
        lambda x: x.update(data_files=[7]),
    ],
)
def test_a_damaged_record_is_bad_input(cli, edit):
    cli("table", "17")
    done = cli("replay", edited(only_record(), edit))
    assert (done.code, done.out) == (2, "")
