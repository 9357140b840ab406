"""For every command: its function gives the same numbers, in a result that does all it should."""

import json
import pickle
import shlex
from pathlib import Path

import pandas as pd
import pytest
from matplotlib.figure import Figure

import repro
from repro.cli.main import COMMANDS

# Each command, on inputs that no paper ran, with the call that must be its equal.
PAIRS = {
    "table": ("17 --set rho=3.5", lambda: repro.table(17, set={"rho": 3.5})),
    "verify": ("aghion", lambda: repro.verify("aghion")),
    "list": ("aghion", lambda: repro.describe("aghion")),
    "solve": ("aghion --set beta=0.95", lambda: repro.solve("aghion", set={"beta": 0.95})),
    "experiment": (
        "aghion --change psi_r=1.1 --set beta=0.95",
        lambda: repro.experiment("aghion", change={"psi_r": 1.1}, set={"beta": 0.95}),
    ),
    "calibrate": (
        "atkeson --target tobin_q=1.2",
        lambda: repro.calibrate("atkeson", target={"tobin_q": 1.2}),
    ),
    "figure": (
        "corporate-tax --set rho=3.5",
        lambda: repro.figure("corporate-tax", set={"rho": 3.5}),
    ),
    "claims": (
        "atkeson --set tau_corp_new=0.3",
        lambda: repro.claims("atkeson", set={"tau_corp_new": 0.3}),
    ),
    "sweep": (
        "aghion --vary change.psi_r=1.1,1.2 --quantity welfare_long_run",
        lambda: repro.sweep("aghion", {"change.psi_r": [1.1, 1.2]}, quantity="welfare_long_run"),
    ),
    "sensitivity": ("17 --input rho", lambda: repro.sensitivity(17, input=["rho"])),
    "explain": (
        "17 no_stealing/y20_first_gen",
        lambda: repro.explain(17, "no_stealing/y20_first_gen"),
    ),
    "reconcile": ("aghion", lambda: repro.reconcile("aghion")),
    "sample-data": ("shah --seed 7", lambda: repro.sample_data("shah", seed=7)),
    "report": ("aghion --quick", lambda: repro.report("aghion", quick=True)),
    "export": (
        "atkeson corporate_tax --set rho=3.5",
        lambda: repro.export("atkeson", "corporate_tax", set={"rho": 3.5}),
    ),
}
WITHOUT_NUMBERS = {"list", "export", "sample-data"}
DRAWN = {"experiment", "figure", "sweep"}
WRITE_NOTHING = {"verify", "list", "solve", "explain", "claims"}


@pytest.fixture(scope="module", params=PAIRS)
def called(request, tmp_path_factory):
    """Give a command's name, and the result of its function, which has written nothing."""
    folder = tmp_path_factory.mktemp("function")
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        result = PAIRS[request.param][1]()
    assert list(folder.iterdir()) == []
    return request.param, result


def test_every_command_is_here():
    assert {*PAIRS, "replay"} == set(COMMANDS)


def test_the_command_gives_the_functions_numbers(cli, called):
    name, result = called
    line = [name, *shlex.split(PAIRS[name][0])]
    if name in WRITE_NOTHING:
        assert cli(*line, "--format", "json").json() == json.loads(result.render("json"))
        assert not Path("outputs").exists()
        return
    done = cli(*line)
    assert done.code == 0, done.err
    (record,) = (json.loads(x.read_bytes()) for x in Path("outputs").rglob("*.run.json"))
    for key in ("function", "arguments", "overrides", "inputs", "numbers"):
        assert record[key] == json.loads(json.dumps(result.record[key]))
    assert record["numbers"]


def test_its_record_replays_from_another_folder(cli, called):
    _, result = called
    Path("it.run.json").write_text(json.dumps(result.record, allow_nan=False), encoding="utf-8")
    done = cli("replay", "it.run.json", "--format", "json", "--jobs", "1")
    assert done.json()["agrees"]
    assert [x.name for x in Path().iterdir()] == ["it.run.json"]


def test_its_result_is_shown_saved_and_pickled(called, tmp_path):
    name, result = called
    copy = pickle.loads(pickle.dumps(result))
    assert (copy.to_dict(), copy.record) == (result.to_dict(), result.record)
    assert all(copy.render(kind).strip() for kind in ("text", "csv", "latex", "md", "json"))
    assert "<" in copy._repr_html_()
    saved = copy.save(tmp_path)
    assert set(saved) == {path for path in tmp_path.rglob("*") if path.is_file()}
    assert any(path.name.endswith(".run.json") for path in saved)
    if name not in WITHOUT_NUMBERS:
        frame = copy.to_frame()
        assert isinstance(frame, pd.DataFrame)
        assert not frame.select_dtypes("number").empty
    if name in DRAWN:
        assert isinstance(copy.plot(), Figure)
