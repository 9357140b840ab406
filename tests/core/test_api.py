import pytest
from pytest import approx

import repro


def test_the_public_names():
    from repro.cli.main import COMMANDS

    functions = {{"list": "describe"}.get(name, name.replace("-", "_")) for name in COMMANDS}
    assert {*functions, "BadInput", "NoSolution", "ReproError"} <= set(repro.__all__)
    assert all(callable(getattr(repro, name)) for name in functions)


@pytest.mark.parametrize(
    "call",
    [
        lambda: repro.table(17),
        lambda: repro.solve("atkeson"),
        lambda: repro.calibrate("atkeson"),
        lambda: repro.experiment("atkeson", {"change": {"tau_corp": 0.3}}),
    ],
)
def test_a_result_displays_as_a_table_and_leaves_no_trace(call, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    result = call()
    assert "<table>" in result._repr_html_()
    assert "-----" in repr(result)
    assert result.to_dict()["paper"] == "atkeson"
    assert capsys.readouterr().out == ""
    assert not list(tmp_path.iterdir())


def test_a_calibration_feeds_set():
    fit = repro.calibrate("atkeson", targets={"tobin_q": 1.2})
    assert repro.solve("atkeson", set=fit.overrides)["tobin_q"] == approx(1.2)


def test_failures_are_the_public_exceptions():
    with pytest.raises(repro.BadInput, match="Did you mean 'rho'"):
        repro.solve("atkeson", set={"rhoo": 3})
    with pytest.raises(repro.NoSolution):
        repro.table(17, set={"tau_corp_new": 0.6})


def test_neither_an_experiment_nor_its_user_can_spoil_the_baseline():
    before = repro.table(17).to_dict()
    result = repro.experiment("atkeson", "corporate_tax")
    result.paths["productivity"][:] = 9
    repro.table(17, set={"rho": 3.5})
    assert repro.table(17).to_dict() == before
