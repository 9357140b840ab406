"""An author's slip is bad input, and the message gives its file and its line."""

import shutil

import pytest

from repro.config import paper as papers
from repro.errors import BadInput
from repro.tables.layout import load_layout
from tests.support import ROOT

SPAN = "span = 1 / (1 - alpha - gamma)"
ANSWER = 'return {"tfp": tfp, "subsidised_share": subsidised_output / tfp, "subsidy": subsidy}'
TFP = "tfp,0.98,0.96,0.93,0.92\n"

SLIPS = [
    ("model.py", SPAN, "span = 1 / (1 - alpha - gama)", 5, "NameError"),
    ("model.py", SPAN, "span = 1 / 0", 5, "ZeroDivisionError"),
    ("model.py", SPAN, "span = (1", 5, "SyntaxError"),
    ("model.py", SPAN, "import no_such_library", 5, "no_such_library"),
    ("model.py", SPAN, "raise SystemExit(0)", 5, "SystemExit"),
    ("model.py", '"tfp": tfp', '"tfp": float("nan")', 9, "tfp as NaN"),
    ("model.py", '"tfp": tfp', '"tfp": 1e999', 9, "tfp as an infinite number"),
    ("model.py", '"tfp": tfp', '"tfp": (-tfp) ** 0.5', 9, "tfp as a complex number"),
    ("model.py", '"tfp": tfp', '"tfp": [tfp, tfp]', 9, "tfp as an array"),
    ("model.py", '"tfp": tfp', '"tfp": "0.98"', 9, "not a number"),
    ("model.py", '"tfp": tfp', '"tfp": tfp, "residuals": 0.0', 9, "name of its condition"),
    ("model.py", ANSWER, "return tfp, subsidy", 9, "numbers by name"),
    ("model.py", ANSWER, "pass", 4, "returns nothing"),
    ("model.py", "taxed: float", "taxed: float, rho: float", 4, "solve takes rho"),
    ("paper.yaml", "tax: 0\n", "tax: 0\n  rho: 2\n", 7, "does not take the input rho"),
    ("paper.yaml", "tax: 0\n", "tax: 0\n  tax: 1\n", 7, "tax"),
    ("paper.yaml", "0.283", "a third", 4, "alpha"),
    ("paper.yaml", "0.283", "", 4, "alpha needs a value"),
    ("paper.yaml", "0.283", "{value: 0.283, decimal: 3}", 4, "decimals"),
    ("paper.yaml", "0.283", '{value: 2, range: "(0, 1)"}', 4, "outside its range"),
    ("paper.yaml", "0.283", "{value: 2, range: (0, 1)}", 4, "outside its range (0, 1)"),
    ("paper.yaml", "0.283", "{value: 0.283, range: (0, 1]}", 4, "quotation marks"),
    ("paper.yaml", "0.283", '{value: 0.283, range: "(a, b)"}', 4, "expected an interval"),
    ("paper.yaml", "inputs:", "input:", 3, "inputs"),
    ("printed/3.csv", "subsidy,", "subsidi,", 4, "subsidy"),
    ("printed/3.csv", TFP, TFP * 2, 3, "appears twice"),
    ("printed/3.csv", "tax=0.2", "tax=0.1", 1, "appears twice"),
    ("printed/3.csv", "tax=0.2", "tax=0.10", 2, "appears twice"),
    ("printed/3.csv", "tax=0.2", "tx=0.2", 1, "tax"),
    ("printed/3.csv", "tax=0.2", "tax=high", 1, "high"),
    ("printed/3.csv", "tax=0.2", "tax=0.2;tax=0.3", 1, "sets tax twice"),
    ("printed/3.csv", "tax=0.2", "", 1, "no header"),
    ("printed/3.csv", TFP, f"Panel A: taxed=0.1\n{TFP}", 2, "sets nothing for the rows below"),
    ("printed/3.csv", "0.96", "O.96", 2, "not a number"),
    ("printed/3.csv", "0.92", "0.92,0.91", 2, "more cells than the header"),
    ("printed/3.csv", TFP, TFP.replace(",", " "), 2, "all one cell"),
]


@pytest.mark.parametrize(("file", "old", "new", "line", "cause"), SLIPS)
def test_a_slip_is_named_with_its_file_and_line(cli, own, file, old, new, line, cause):
    own.edit(file, old, new)
    done = cli("verify", "--paper", own, "--jobs", 1)
    assert done.code == 2, done.err
    assert f"{file.rpartition('/')[2]}, line {line}" in done.err
    assert cause in done.err
    assert done.out == ""


def test_an_exception_shows_the_authors_frames_and_none_of_ours(cli, own):
    own.write("helpers.py", "def span(alpha):\n    return [][int(alpha)]\n")
    own.edit("model.py", SPAN, "import helpers; span = helpers.span(alpha)")
    done = cli("solve", own)
    assert done.code == 2
    assert "helpers.py, line 2: IndexError" in done.err
    assert "model.py, line 5, in solve" in done.err
    assert "alpha=0.283" in done.err
    assert str(ROOT / "repro") not in done.err


@pytest.mark.parametrize(
    ("file", "cause"), [("model.py", "has no model.py"), ("paper.yaml", "has no paper.yaml")]
)
def test_a_missing_file_is_named(cli, own, file, cause):
    (own.path / file).unlink()
    done = cli("solve", own)
    assert done.code == 2
    assert cause in done.err


@pytest.mark.parametrize("residual", ["1e-3", "float('nan')", "[0.0, -1e-3]"])
def test_a_residual_beyond_the_tolerance_prints_no_number(cli, own, residual):
    own.edit("model.py", '"tfp": tfp', f'"tfp": tfp, "residuals": {{"capital market": {residual}}}')
    done = cli("table", 3, "--paper", own)
    assert (done.code, done.out) == (3, "")
    assert "capital market" in done.err


def test_the_author_may_widen_the_tolerance(cli, own):
    own.edit("model.py", '"tfp": tfp', '"tfp": tfp, "residuals": {"capital market": 1e-3}')
    own.edit("paper.yaml", "inputs:", "tolerance: 0.01\ninputs:")
    assert cli("verify", "--paper", own).code == 0


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda line: line, "appears twice"),
        (lambda line: line.replace(",", ",x", 1), "row of Table 17"),
        (lambda line: f"9{line}", "table"),
    ],
)
def test_a_shipped_papers_printed_cell_is_never_dropped(tmp_path, monkeypatch, spoil, cause):
    listed = shutil.copytree(papers.CONFIGS / "atkeson", tmp_path / "atkeson") / "published.csv"
    lines = listed.read_text(encoding="utf-8").splitlines()
    lines.append(spoil(next(line for line in lines if line.startswith("17,"))))
    listed.write_text("\n".join(lines), encoding="utf-8")
    monkeypatch.setattr(papers, "CONFIGS", tmp_path)
    with pytest.raises(BadInput, match=rf"published\.csv, line {len(lines)}: .*{cause}"):
        load_layout(papers.Paper("atkeson"), "17")


def test_a_folder_with_no_table_does_not_pass(cli, own):
    shutil.rmtree(own.path / "printed")
    done = cli("verify", own)
    assert done.code == 2
    assert "nothing to check" in done.err


def test_a_misspelt_target_is_named_with_its_line(cli, own):
    own.write("calibrations/fit.yaml", "free: [tax]\ntargets:\n  tpf: 0.95\n")
    done = cli("calibrate", own)
    assert done.code == 2
    assert "fit.yaml, line 3: Unknown target 'tpf'. Did you mean 'tfp'?" in done.err


@pytest.mark.parametrize("content", ["a: 1", "- a", "a"])
@pytest.mark.parametrize("name", ["claims", "discrepancies", "figures", "findings", "tables"])
def test_a_file_of_the_wrong_shape_is_named(cli, own, name, content):
    own.write(f"{name}.yaml", content)
    done = cli("report", "--paper", own, "--quick", "--jobs", 1)
    assert done.code == 2
    assert f"{name}.yaml" in done.err


def test_a_figure_needs_its_function(cli, own):
    own.write("figures.yaml", "1: {title: TFP}")
    assert "figures.yaml, line 1: figures.py has no" in cli("figure", 1, "--paper", own).err


@pytest.mark.parametrize(
    ("values", "cause"), [("[[1, 2]]", "has the shape (1, 2)"), ("[1]", "has 1 points of k")]
)
def test_an_array_must_fit_its_dimensions(cli, own, values, cause):
    own.edit("model.py", "def solve", "from repro import Variable\ndef solve")
    arrays = f'"k": Variable("k", [1, 2]), "v": Variable("k", {values})'
    own.edit("model.py", '"tfp": tfp', f'"tfp": tfp, {arrays}')
    assert f"model.py, line 10: v {cause}" in cli("solve", own, "--arrays").err


def test_a_model_that_changes_directory_does_not_move_the_results(cli, own, tmp_path):
    own.write("one.txt", "1")
    own.edit("model.py", "def solve", "import os; os.chdir(os.path.dirname(__file__))\ndef solve")
    own.edit("model.py", '"tfp": tfp', '"tfp": tfp * os.path.getsize("one.txt")')
    assert "all 12 cells match" in cli("table", 3, "--paper", own).out
    assert (tmp_path / "outputs" / "own" / "table_3.csv").is_file()
