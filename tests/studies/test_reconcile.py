"""Reconciling papers whose true inputs, and whose misprints, we know."""

import json
import pickle
import random
from pathlib import Path

import pytest

import repro
from repro.run import Run
from repro.studies.reconcile.study import counts_at_print
from tests.studies.small_paper import DUTY, MODEL, SECRET, STEPPED, TABLES, write_paper

PRINTED = {"alpha": 0.33, "delta": 0.06, "saving": 0.21}


@pytest.fixture
def reconcile(tmp_path):
    def run(*secret, name="solow", controls=False, **changes):
        folder = write_paper(tmp_path / name, *secret, **changes)
        return repro.reconcile(folder, controls=controls, jobs=1)

    return run


def places(result):
    return [(each["table"], each["row"], each["column"]) for each in result.given_up]


@pytest.mark.parametrize("seed", range(5))
def test_a_models_own_cells_at_secret_inputs_reconcile_whole(reconcile, seed):
    draw = random.Random(seed)
    secret = {name: value + draw.uniform(-0.0049, 0.0049) for name, value in PRINTED.items()}
    result = reconcile(secret)
    assert (result.cells, result.reconciled, result.given_up) == (48, 48, [])
    assert result.start < 10 < 40 <= result.held_out
    for name, ranges in result.to_dict()["ranges"].items():
        assert result.inputs[name] == pytest.approx(secret[name], abs=1e-4)
        assert ranges["loose"][0] < secret[name] < ranges["loose"][1]


@pytest.mark.parametrize(
    ("place", "digits"),
    [
        (("1", "output", "tax=0.2"), 2),
        (("2", "interest", "growth=0.01"), -7),
        (("3", "capital", "tax=0.4"), 900),
    ],
)
def test_a_planted_misprint_is_given_up_and_nothing_else(reconcile, place, digits):
    result = reconcile(misprint=lambda *cell: digits * (cell == place))
    assert places(result) == [place]
    assert result.to_dict()["given_up_at_least"] == 1
    assert 1 < result.given_up[0]["distance"] <= 2 * abs(digits) + 1


def test_cells_that_only_just_fit_together_are_all_kept(tmp_path):
    folder = write_paper(tmp_path / "tie", tables={})
    (folder / "model.py").write_text("def solve(x):\n    return {'a': x, 'b': x + 0.000999}\n")
    (folder / "paper.yaml").write_text("inputs:\n  x: {value: 0.5, decimals: 1}\n")
    (folder / "printed/1.csv").write_text(",model\na,0.512\nb,0.512\n")
    result = repro.reconcile(folder, jobs=1)
    assert result.reconciled == 2
    assert 0.5115 <= result.inputs["x"] < 0.511501


def test_noise_does_not_reconcile(reconcile):
    draw = random.Random(0)
    result = reconcile(misprint=lambda *_: draw.choice((-1, 0, 1)))
    assert result.held_out < result.reconciled < 0.6 * result.cells
    assert len(result.given_up) == result.cells - result.reconciled


def test_no_input_leaves_its_interval_however_much_the_cells_ask(reconcile):
    result = reconcile(SECRET | {"alpha": 0.337})
    assert result.reconciled < result.cells / 2
    assert {name: round(value, 2) for name, value in result.inputs.items()} == PRINTED


def test_the_search_reads_neither_the_shipped_digits_nor_the_discrepancies(reconcile, tmp_path):
    wrong = {"misprint": lambda *cell: 5 * (cell == ("1", "output", "tax=0"))}
    plain = reconcile(name="a/solow", **wrong)
    tuned = {name: f"{{value: {SECRET[name]}, printed: {PRINTED[name]}}}" for name in SECRET}
    folder = write_paper(tmp_path / "b/solow", inputs=tuned, **wrong)
    (folder / "discrepancies.yaml").write_text("not: [valid")
    assert repro.reconcile(folder, jobs=1).to_dict() == plain.to_dict()


def test_a_fold_is_predicted_without_reading_it(reconcile):
    def predicted(result):
        frame = result.to_frame()
        return list(frame[frame.table == "2"].held_out)

    spoiled = reconcile(name="spoiled", misprint=lambda table, *_: 3 * (table == "2"))
    assert predicted(spoiled) == predicted(reconcile())


def test_a_number_that_is_printed_twice_is_hidden_twice(reconcile):
    result = reconcile(tables={"1": TABLES["1"], "2": TABLES["1"]})
    assert result.held_out == result.start < result.reconciled == 32
    assert result.to_dict()["distinct"]["cells"] == 16


def test_one_table_is_held_out_column_by_column(reconcile):
    folds = reconcile(tables={"1": TABLES["1"]}).to_dict()["folds"]
    assert [each["fold"] for each in folds] == [f"Column tax={x}" for x in TABLES["1"][1]]


def test_an_unprinted_input_is_found_in_its_range_and_a_held_one_stays(reconcile):
    declared = {
        "delta": "{value: 0.1, unprinted: [0.02, 0.12]}",
        "saving": "{value: 0.2149, printed: 0.21, precision: held}",
    }
    result = reconcile(SECRET | {"saving": 0.21}, inputs=declared)
    assert result.reconciled == result.cells
    assert result.inputs == pytest.approx({"alpha": 0.33312, "delta": 0.05791}, abs=1e-4)
    assert "saving: 0.21\n" in result.files()[".yaml"]


def test_a_rounded_input_that_a_column_sets_keeps_the_columns_value(reconcile):
    result = reconcile(SECRET | {"growth": 0.0213}, inputs={"growth": "{value: 0.02, decimals: 2}"})
    assert result.reconciled == result.cells
    assert result.inputs["growth"] == pytest.approx(0.0213, abs=1e-4)


def test_the_search_steps_round_inputs_that_have_no_solution(reconcile):
    guarded = MODEL.replace(
        "    capital_output =",
        "    if alpha > 0.3335:\n        raise ValueError('no')\n    capital_output =",
    )
    result = reconcile(model=guarded)
    assert result.reconciled == result.cells


@pytest.mark.parametrize("duty", [0.47, 0.53])
def test_an_input_that_acts_in_steps_is_found_on_its_level(reconcile, duty):
    misprint = ("1", "output", "tax=0")
    result = reconcile(
        SECRET | {"duty": duty}, model=STEPPED, inputs=DUTY, misprint=lambda *x: 4 * (x == misprint)
    )
    assert places(result) == [misprint]
    assert result.held_out >= 40
    assert (result.inputs["duty"] > 0.52) == (duty > 0.52)
    said = result.to_dict()
    assert (said["steps"], said["ranges"]["duty"]["strict"]) == (["duty"], None)
    assert said["given_up_at_least"] == 0  # a level may lie between those that were tried
    assert any("duty comes in steps" in note for note in said["notes"])


def test_two_inputs_that_act_in_steps_are_moved_together(reconcile):
    model = STEPPED.replace("duty=0.5):\n", "duty, toll):\n    delta += 0.02 * (toll < 0.48)\n")
    inputs = DUTY | {"toll": DUTY["duty"]}
    result = reconcile(SECRET | {"duty": 0.54, "toll": 0.46}, model=model, inputs=inputs)
    assert result.reconciled == result.cells
    assert result.inputs["toll"] < 0.48 < 0.52 < result.inputs["duty"]


def test_an_input_that_moves_nothing_stays_as_printed(reconcile):
    result = reconcile(model=STEPPED.replace("0.52", "0.6"), inputs=DUTY)
    assert (result.inputs["duty"], result.to_dict()["steps"]) == (0.5, [])
    assert "No cell moves with duty." in result.render()


def test_too_few_cells_are_said_to_be_too_few(reconcile):
    result = reconcile(tables={"1": ("tax", (0,))})
    assert result.to_dict()["too_few_cells"]
    assert "too few cells" in result.to_dict()["notes"][2]
    assert not reconcile(name="whole").to_dict()["too_few_cells"]


def test_fitting_is_said_to_predict_worse_when_the_printed_inputs_are_exact(reconcile):
    spoiled = {"misprint": lambda table, *_: 2 * (table == "2")}
    result = reconcile(PRINTED, tables={key: TABLES[key] for key in "12"}, **spoiled)
    assert result.held_out < result.start
    assert "made prediction worse" in result.to_dict()["notes"][1]


def test_the_controls_bracket_a_paper(reconcile):
    controls = reconcile(controls=True).to_dict()["controls"]
    assert controls["flawless"]["reconciled"] == 48
    assert controls["noisy"]["held_out"] < 30 < 40 <= controls["flawless"]["held_out"]


def test_with_no_rounded_input_there_is_nothing_to_fit(cli, tmp_path):
    write_paper(tmp_path / "solow", PRINTED, inputs=PRINTED)
    done = cli("reconcile", "--paper", "solow", "--controls", "--jobs", "1")
    assert done.code == 0
    assert "nothing to fit" in " ".join(done.out.split())
    assert "noisy" not in done.out
    assert not list(Path().rglob("reconciled.yaml"))


def test_the_written_config_gives_the_reconciled_count_and_the_record_replays(cli):
    result = cli("reconcile", "--paper", "aghion", "--format", "json", "--jobs", "1").json()
    counts = {name: result[name] for name in ("cells", "start", "reconciled", "held_out")}
    assert counts == {"cells": 33, "start": 23, "reconciled": 32, "held_out": 25}
    (lost,) = result["given_up"]
    assert (lost["table"], lost["row"]) == ("OA-5", "markup")  # the erratum
    assert lost["distance"] == pytest.approx(1.04, abs=0.01)
    config = "outputs/aghion/reconciled.yaml"
    assert counts_at_print(Run.of("aghion", config=config)).start == 32
    assert cli("replay", "outputs/aghion/reconciled.run.json").code == 0


def test_the_function_and_the_command_agree_at_any_number_of_jobs(cli, tmp_path):
    folder = write_paper(tmp_path / "solow", misprint=lambda _, row, column: 3 * (row == "output"))
    result = repro.reconcile(folder, jobs=1)
    printed = cli("reconcile", "--paper", folder, "--format", "json", "--jobs", "2").json()
    assert printed == json.loads(result.render("json"))
    assert pickle.loads(pickle.dumps(result)).to_dict() == result.to_dict()
    frame = result.to_frame()
    assert frame.held_out_matches.sum() == result.held_out
    assert frame.reconciled_matches.sum() == result.reconciled == frame.distance.isna().sum()
    assert len(result.plot().axes) == 2


def test_the_counts_for_the_report_are_those_of_the_command(tmp_path):
    folder = write_paper(tmp_path / "solow")
    unsuited = write_paper(tmp_path / "steps")
    (unsuited / "reconcile.yaml").write_text("unsuited: it moves in steps")
    result = repro.reconcile(folder, jobs=1)
    counts = [repro.report(x).to_dict()[0]["counts"] for x in (unsuited, folder)]
    assert [(x["cells_from_inputs"], x["at_printed_inputs"], x["held_out"]) for x in counts] == [
        (48, result.start, None),
        (48, result.start, result.held_out),
    ]


def test_a_paper_that_the_method_does_not_suit_is_refused_or_passed_over(cli, monkeypatch):
    done = cli("reconcile", "--paper", "shah")
    assert done.code == 2
    assert "in steps" in " ".join(done.err.split())
    quick = [Run.of(key).paper for key in ("aghion", "shah")]
    monkeypatch.setattr("repro.config.catalog.paper_keys", lambda: [each.key for each in quick])
    done = cli("reconcile", "--format", "json", "--jobs", "1")
    assert [each["paper"] for each in done.json()] == ["aghion"]
    assert "shah is passed over" in done.err


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("folds: {a: [1, 4]}", "Unknown table"),
        ("folds: {a: [1], b: [1, 2]}", "in two folds"),
        ("leave_out: {other: why}", "Unknown economy"),
        ("fold: {}", "Did you mean 'folds'"),
    ],
)
def test_a_slip_in_the_papers_advice_is_named_with_its_line(tmp_path, text, message):
    folder = write_paper(tmp_path / "solow")
    (folder / "reconcile.yaml").write_text(text)
    with pytest.raises(repro.BadInput, match=f"reconcile.yaml, line 1.*{message}"):
        repro.reconcile(folder, jobs=1)
