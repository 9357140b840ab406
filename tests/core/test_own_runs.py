"""A user's own run: its policy, its files and its results, none of which may mislead."""

import json
import stat
import warnings
from collections.abc import Mapping
from pathlib import Path

import numpy as np
import pytest

import repro
from repro.errors import BadInput
from repro.files import write_files
from repro.render.numbers import alike


def files(folder="outputs"):
    return {x.as_posix(): x.read_bytes() for x in Path(folder).rglob("*") if x.is_file()}


def test_an_equilibrium_and_a_table_are_mappings():
    equilibrium, table = repro.solve("aghion"), repro.table(17)
    assert isinstance(equilibrium, Mapping)
    assert "growth" in equilibrium
    assert dict(equilibrium)["growth"] == equilibrium["growth"]
    assert len(list(table)) == 18
    assert dict(table)["no_stealing", "y20_first_gen"] == table["no_stealing", "y20_first_gen"]
    for result, key, choice in [
        (equilibrium, "grwth", "growth"),
        (table, ("no_stealing", "y21"), "y20_first_gen"),
        (table, ("none", "y20_first_gen"), "no_stealing"),
        (table, 3, "no_stealing"),
    ]:
        assert key not in result
        with pytest.raises(KeyError, match=choice) as caught:
            result[key]
        assert isinstance(caught.value, BadInput)


@pytest.mark.parametrize(
    ("paper", "name"),
    [("cavenaile", "trade_liberalization"), ("atkeson", "corporate_tax"), ("aghion", "transition")],
)
def test_changing_a_result_changes_no_later_one(paper, name):
    first = repro.experiment(paper, name)
    before = json.dumps(first.to_dict()), first.to_frame()
    for path in first.paths.values():
        path[:] = 1
    for array in repro.solve(paper).arrays.values():
        array.values[...] = 1
    again = repro.experiment(paper, name)
    assert json.dumps(again.to_dict()) == before[0]
    assert again.to_frame().equals(before[1])


def test_a_policy_needs_no_file_and_a_sweep_can_vary_it(cli):
    Path("mine.yaml").write_text("change: {psi_r: 1.2}")
    gains = [
        repro.experiment("aghion", change={"psi_r": x})["welfare_long_run"] for x in (1.1, 1.2)
    ]
    assert repro.experiment("aghion", "mine.yaml")["welfare_long_run"] == gains[1]
    swept = repro.sweep("aghion", {"change.psi_r": [1.1, 1.2]}, experiment="mine.yaml")
    assert list(swept.to_frame()["welfare_long_run"]) == gains
    before = cli(
        "sweep", "aghion", "--experiment", "mine.yaml", "--vary", "psi_r=1,1.1", "--jobs", 1
    )
    assert before.code == 0
    assert "--vary change.psi_r" in before.err


def test_two_labelled_runs_stand_in_one_paper_and_an_unlabelled_one_says_what_it_replaces(cli):
    for label, rho in (("low", 3), ("high", 5)):
        assert cli("table", "17", "--set", f"rho={rho}", "--label", label).code == 0
        latex = Path(f"outputs/custom/atkeson/table_17_{label}.tex").read_text(encoding="utf-8")
        assert f"atkeson-17-{label}}}" in latex
    assert "replaced" not in cli("table", "17", "--set", "rho=3").err
    assert "replaced" not in cli("table", "17", "--set", "rho=3").err
    assert "other inputs (rho)" in cli("table", "17", "--set", "rho=5").err


def test_digits_change_what_is_shown_and_not_the_papers_files(cli):
    cli("table", "17")
    printed = {name: x for name, x in files().items() if not name.endswith(".run.json")}
    value = repro.table(17)["no_stealing", "y20_first_gen"]
    assert f"{value:.7f}" in cli("table", "17", "--digits", "7", "--format", "md").out
    assert printed.items() <= files().items()


@pytest.mark.parametrize(
    ("line", "tables"),
    [
        (["17", "18"], ["17", "18"]),
        (["1-3"], ["1", "2", "3"]),
        (["Table 17"], ["17"]),
        (["aghion", "OA-5", "oa6"], ["OA-5", "OA-6"]),
    ],
)
def test_tables_are_found_as_people_type_them(cli, line, tables):
    found = cli("table", *line, "--format", "json").json()
    assert [x["table"] for x in (found if isinstance(found, list) else [found])] == tables


@pytest.mark.parametrize("name", ["x/../../../../y", "x\\..\\..\\y", "../table_17", "C:y"])
def test_no_name_leads_out_of_its_folder(cli, name):
    Path("mine.yaml").write_text(json.dumps({"variants": {name: {"change": {"psi_r": 1.1}}}}))
    quick = ("--no-transition", "--out", "a/b/c/d")
    assert cli("experiment", "aghion", "mine.yaml", "--variant", name, *quick).code == 0
    written = files(".").keys() - {"mine.yaml"}
    assert {Path(x).parent for x in written} == {Path("a/b/c/d/custom/aghion")}
    assert cli("table", "17", "--label", name).code == 2


@pytest.mark.parametrize(
    "line",
    [
        "table 17 --set rho={}",
        "sweep atkeson --table 17 --vary tau_corp_new=0.3 --set rho={} --jobs 1",
    ],
)
def test_a_read_only_file_leaves_every_file_as_it_was(cli, line):
    assert cli(*line.format(3).split()).code == 0
    before = files()
    next(Path("outputs").rglob("*.tex")).chmod(stat.S_IRUSR)
    done = cli(*line.format(5).split())
    assert done.code == 2
    assert "read-only" in done.err
    assert {k: x for k, x in files().items() if not k.endswith(".progress")} == before


def test_a_locked_file_undoes_those_already_replaced(tmp_path, monkeypatch):
    old, new, locked = (tmp_path / name for name in ("old", "new", "locked"))
    write_files({old: "was", locked: "was"})
    replace = Path.replace

    def refusing(self, target):
        if target == locked:
            raise PermissionError(13, "Permission denied")
        return replace(self, target)

    monkeypatch.setattr(Path, "replace", refusing)
    with pytest.raises(BadInput, match="open in another program"):
        write_files({old: "now", new: "now", locked: "now"})
    assert {x.name: x.read_text() for x in tmp_path.iterdir()} == {"old": "was", "locked": "was"}


def test_our_own_division_by_zero_does_not_pass_for_economics(cli, monkeypatch):
    monkeypatch.setattr("repro.papers.aghion.economy.solve", lambda inputs: 1 / 0)
    done = cli("solve", "aghion")
    assert done.code == 70
    assert "equilibrium" not in done.err


def test_numpy_says_nothing_to_the_user(monkeypatch):
    from repro.papers.aghion import economy

    solve = economy.solve
    monkeypatch.setattr(economy, "solve", lambda inputs: (np.log(-1.0), solve(inputs))[1])
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert repro.solve("aghion")["growth"] > 0


def test_a_workbook_holds_numbers_in_full_at_the_printed_decimals(cli):
    import openpyxl

    done = cli("table", "17", "18", "--format", "xlsx")
    assert "Verdict" in done.out
    (path,) = Path("outputs").rglob("*.xlsx")
    book = openpyxl.load_workbook(path)
    assert len(book.worksheets) == 2
    cells = [
        x for row in book.worksheets[0].iter_rows() for x in row if isinstance(x.value, int | float)
    ]
    assert [x.value for x in cells] == pytest.approx(list(repro.table(17).values()), rel=1e-15)
    assert {x.number_format for x in cells} == {"0.000"}


def test_text_in_a_workbook_is_never_a_formula(tmp_path):
    import openpyxl

    mine = {"title": "=1+1", "change": {"psi_r": 1.1}, "transition": False}
    saved = repro.experiment("aghion", mine).save(tmp_path, format="xlsx")
    sheet = openpyxl.load_workbook(next(x for x in saved if x.suffix == ".xlsx")).active
    cells = [x for row in sheet.iter_rows() for x in row]
    assert any(str(x.value).startswith("=1+1") for x in cells)
    assert "f" not in {x.data_type for x in cells}


def test_a_sweeps_table_is_fit_to_publish():
    swept = repro.sweep(
        "aghion", {"change.psi_r": [1.0, 1.1, 1.2]}, change={"phi": 0.11}, quantity="change.growth"
    )
    latex = swept.render("latex")
    assert "\\_" not in latex
    assert ": 0.11." in latex
    assert "The experiment sets phi = 0.11." in swept.render()
    (axes,) = swept.plot().axes
    assert "after the change" in " ".join(axes.get_xlabel().split())
    assert "%" in axes.get_ylabel()


@pytest.mark.parametrize(
    ("values", "texts"),
    [
        ([1.48, 1.3462, -0.1338], ["1.4800", "1.3462", "-0.1338"]),
        ([-1e-13, None, 12.5], ["0.0", "", "12.5"]),
        ([1e-6, 100.0], ["1e-06", "100"]),
    ],
)
def test_one_quantity_is_written_at_one_number_of_decimals_unless_that_hides_a_value(values, texts):
    assert alike(values) == texts


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("calibrate atkeson --resume", "--resume was ignored"),
        ("calibrate aghion --resume", "--resume was ignored"),
        ("experiment atkeson --change tau_corp=0.38", "moves none"),
        ("experiment mukoyama variety_firing_tax --change tau=0.5", "now the same experiment"),
        ("verify --paper atkeson --paper aghion", "--paper takes one value"),
        ("table 17 --format=csv --format json", "--format takes one value"),
    ],
)
def test_what_is_accepted_and_ignored_is_named(cli, line, said):
    done = cli(*line.split())
    assert done.code == 0
    assert said in done.err


def test_a_sweep_keeps_the_solvers_caveats_beside_its_numbers_and_says_why_one_is_blank():
    swept = repro.sweep("aghion", {"change.psi_o_decline": [0.2, 0.3]}, experiment="baseline_it")
    assert all("assumption" in swept.render(kind) for kind in ("text", "latex", "json"))
    assert "assumption" in swept.chart().note
    taxed = repro.sweep("mukoyama", {"tau": [0, 0.3]}, quantity="tail_index")
    assert "without a firing tax only" in " ".join(taxed.render().split())


def test_a_sweep_takes_whole_paths_as_values():
    swept = repro.sweep("atkeson", ["change.research_labor_path=[0.1,0],[0.2,0]"])
    low, high = swept.to_frame()["productivity_y20"]
    assert high == pytest.approx(2 * low)


def test_an_experiment_and_its_sweep_state_the_inputs_that_its_file_sets():
    file = {"economy": "stealing_jks", "inputs": {"rho": 3.5}, "change": {"tau_corp": 0.32}}
    sweep = repro.sweep("atkeson", {"change.tau_corp": [0.2, 0.3]}, experiment=file)
    for result in (repro.experiment("atkeson", file), sweep):
        assert "Before and after, it has rho = 3.5." in result.render()
        assert "Elasticity of substitution between products: 3.5." in result.render("latex")
        assert "with business stealing" in result.render("latex")
    assert "Before and after" not in repro.experiment("atkeson", file, set={"rho": 3}).render()


def test_a_title_gives_the_value_before_the_change_only_if_there_is_one():
    def title(**change):
        return repro.experiment("atkeson", change=change, transition=False).title

    assert title(tau_corp=0.3) == "Corporate profits tax, from 0.38 to 0.3"
    assert title(dlog_research_labor=0.06) == "Permanent change of log research labor, set to 0.06"
    assert "from" not in title(tau_y=True)


def test_a_switch_that_moves_nothing_by_itself_is_said_to(caplog):
    repro.experiment("atkeson", change={"tau_y": True})
    assert caplog.messages == ["The change moves none of the equilibrium's quantities."]


def test_a_run_without_its_transition_leaves_the_papers_own_files(cli):
    cli("experiment", "aghion", "transition")
    before = files("outputs/aghion")
    cli("experiment", "aghion", "transition", "--no-transition")
    assert files("outputs/aghion") == before
    assert Path("outputs/custom/aghion/experiment_transition.csv").is_file()


@pytest.mark.parametrize(
    ("name", "word"), [("dlog_research_labor", "first order"), ("tau_corp", "log-linear")]
)
def test_a_sweep_keeps_the_caveats_of_the_experiment_that_it_repeats(name, word):
    one = repro.experiment("atkeson", change={name: 0.1})
    sweep = repro.sweep("atkeson", {f"change.{name}": [0.1, 0.11]})
    assert any(word in note for note in one.cases[0].notes)
    assert set(one.cases[0].notes) <= set(sweep.to_dict()["notes"])


def test_a_table_for_a_paper_has_no_repeated_row_and_no_rounding_noise():
    assert "other name" not in repro.experiment("aghion", change={"psi_o": 0.02}).render("latex")
    assert "other name" not in repro.sweep("aghion", {"change.psi_o": [0.02]}).render("latex")
    sweep = repro.sweep("atkeson", {"change.tau_corp": [0.2, 0.35]})
    assert not sweep.to_frame()["change.lambda_k"].any()
    assert "Population growth" not in sweep.render("latex")
    tiny = repro.sweep("atkeson", {"change.tau_corp": [0.3800001]}, quantity="change.tau_corp")
    assert r"$1\times10^{-7}$" in tiny.render("latex")


def test_a_sweeps_workbook_has_every_point_and_a_column_for_each_input(tmp_path):
    from openpyxl import load_workbook

    vary = {"rho": np.linspace(3, 5, 25), "tau_corp": [0.3, 0.4]}
    sweep = repro.sweep("atkeson", vary, quantity="impact")
    tab = load_workbook(
        next(x for x in sweep.save(tmp_path, format="xlsx") if x.suffix == ".xlsx")
    ).active
    rows = list(tab.iter_rows(min_row=3, max_row=52, values_only=True))
    assert "& 0.3 &" in sweep.render("latex", digits=0)
    assert np.allclose(rows, sweep.to_frame().iloc[:, :3], rtol=1e-14, atol=0)


def test_a_sweep_names_a_quantity_that_it_was_asked_for_and_has_nowhere(caplog):
    repro.sweep("aghion", {"change.psi_o": [0.02]}, quantity=["growth", "welfare_long_run"])
    (said,) = caplog.messages
    assert said.startswith("growth has no value at any point.")
    assert "after.NAME" in said
    repro.sweep("aghion", {"psi_o": [1e-7]})
    assert caplog.messages[-1] == "No point gave a number."


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: repro.figure("OA-1"), "This needs the BLS index"),
        (lambda: repro.experiment("aghion", change="psi_o=0.02"), "`change` takes a mapping"),
        (lambda: repro.sweep("aghion", {"beta": [0.9]}, change=["psi_o=1"]), "takes a mapping"),
        (lambda: repro.calibrate("aghion", target="growth=2"), "`target` takes a mapping"),
        (lambda: repro.solve("aghion", config={"beta": 0.9}), "Give values as `set=`"),
        (lambda: repro.table(17, data=repro.table(17).to_frame()), "Save the table as a file"),
    ],
)
def test_a_slip_in_python_is_bad_input(call, message):
    with pytest.raises(BadInput, match=message):
        call()
