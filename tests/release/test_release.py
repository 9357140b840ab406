"""All that the first release offered keeps working, and all that it stored still opens."""

import json
from pathlib import Path

import pytest
from pytest import approx

import repro
from tests.release.pin import USER_FILES, json_arguments, keys


def pinned(name):
    return json.loads((Path(__file__).parent / "format_1" / f"{name}.json").read_text())


@pytest.fixture
def cli(cli):
    for name, text in USER_FILES.items():
        Path(name).write_text(text, encoding="utf-8", newline="\n")  # the digest is of its bytes
    return cli


@pytest.mark.parametrize(("command", "flags"), pinned("flags").items())
def test_every_flag_is_still_there(cli, command, flags):
    assert set(flags) <= set(cli(command, "--help").out.split())


@pytest.mark.parametrize("command", pinned("commands"))
def test_a_command_keeps_its_files_and_its_json_keys(cli, command):
    done, then = cli(*json_arguments(command)), pinned("commands")[command]
    assert done.code == 0, done.err
    files = {path.as_posix() for path in Path().glob("*/**/*") if path.is_file()}
    assert set(then["files"]) <= files
    assert bool(then["files"]) == bool(files)
    assert set(then["keys"]) <= keys(json.loads(done.out or "null"))
    if command in pinned("records"):
        name, record = pinned("records")[command]
        assert record.keys() <= json.loads(next(Path().rglob(name)).read_text()).keys()


@pytest.mark.parametrize("command", pinned("stopped"))
def test_a_stopped_sweep_resumes(cli, command):
    name, journal = pinned("stopped")[command]
    Path(name).parent.mkdir(parents=True)
    Path(name).write_bytes(journal.encode())
    arguments = [*command.split(), "--jobs", "1", "--format", "json"]
    assert "Cannot resume" in cli(*arguments, "--resume", "--config", "rounded").err
    resumed = cli(*arguments, "--resume")
    assert "Resuming after 3 of 5 points" in resumed.err
    for ours, fresh in zip(resumed.json()["points"], cli(*arguments).json()["points"], strict=True):
        assert ours["values"]
        assert ours["values"] == approx({x: fresh["values"][x] for x in ours["values"]}, abs=1e-7)


def test_the_functions_and_their_results():
    table = repro.table(id=17, paper="atkeson", set={"rho": 3.5}, config=["rounded"], data=())
    assert (table.paper, table.id, table.overrides["rho"]) == ("atkeson", "17", 3.5)
    assert isinstance(table["no_stealing", "y20_first_gen"], float)
    assert table.verdict.startswith("No verdict") and table.notes and table.cells[0].printed
    with pytest.raises(KeyError):
        table["no", "such"]
    with pytest.raises(ValueError, match="pdf"):
        table.render("pdf")

    solved = repro.solve("aghion", "ces", set={"beta": 0.96}, config=None)
    assert solved["growth"] == solved.quantities["growth"]
    assert solved.economy == "ces" and solved.residuals
    with pytest.raises(repro.BadInput):
        solved["grwth"]

    cut = repro.experiment("atkeson", name="corporate_tax", economy="stealing_jks", variant=None)
    (case,) = cut.cases
    assert cut["welfare"] == case.effects["welfare"]
    assert cut["change.tobin_q"] == approx(case.after["tobin_q"] - case.before["tobin_q"])
    assert cut.paths["productivity"][20] == case.paths["productivity"][20]
    several = repro.experiment("atkeson", "corporate_tax", economy="all")
    assert several and len(several.cases) > 1
    with pytest.raises(repro.BadInput, match="several cases"):
        several["welfare"]

    fit = repro.calibrate("atkeson", name=None, economy=None, targets={"tobin_q": 1.2})
    assert fit.targets["tobin_q"]["model"] == approx(1.2)
    assert fit["tobin_q"] == fit.inputs["tobin_q"] == fit.overrides["tobin_q"]
    assert "tobin_q: 1.2" in fit.config()
    for result in (table, solved, cut, fit):
        assert json.loads(result.render("json")) == result.to_dict()
        assert all(result.render(format=x) for x in ("text", "csv", "latex", "markdown"))
    assert issubclass(repro.BadInput, repro.ReproError)
    assert issubclass(repro.NoSolution, repro.ReproError)
