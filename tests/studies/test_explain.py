"""One cell's explanation against the table, closed forms, and the command that it offers."""

import pickle
import shlex

import pytest

import repro
from tests.studies.small_paper import DUTY, STEPPED, write_paper


@pytest.fixture(scope="module")
def tax_cut():
    return repro.explain(17, "no_stealing/y20_first_gen", "atkeson")


def test_it_names_the_cells_source_and_the_inputs_that_we_inferred(tax_cut):
    said = tax_cut.to_dict()
    assert said["value"] == repro.table(17, "atkeson")["no_stealing", "y20_first_gen"]
    assert (said["printed"], said["status"]) == ("0.053", "match")
    source = (said["economy"], said["experiment"], said["quantity"])
    assert source == ("no_stealing_first_gen", "corporate_tax", "productivity_y20")
    first, second = said["inputs"][:2]
    assert (first["name"], first["inferred"]) == ("tau_corp", False)
    assert (second["name"], second["printed"], second["inferred"]) == ("tau_corp_new", "0.26", True)


def test_the_result_can_be_drawn_pickled_and_saved(tax_cut, tmp_path):
    assert pickle.loads(pickle.dumps(tax_cut)).to_dict() == tax_cut.to_dict()
    assert tax_cut.to_frame().elasticity.abs().is_monotonic_decreasing
    assert tax_cut.plot().axes
    assert {path.suffix for path in tax_cut.save(tmp_path)} == {".csv", ".json"}
    for format in ("text", "markdown"):
        assert tax_cut.origin.command in tax_cut.render(format)


@pytest.mark.parametrize(
    "line",
    [
        "OA-5 markup/model",
        "OA-5 growth/model --set beta=0.95",
        "OA-2 growth/model",
        "OA-6 slowdown_explained/model --config rounded",
        "solow 2 interest/growth=0.01",
        "solow 2 interest/growth=0.01 --set growth=0.05 --set alpha=0.3",
    ],
)
def test_the_command_that_it_offers_gives_the_cell(cli, tmp_path, line):
    write_paper(tmp_path / "solow")
    said = cli("explain", *line.split(), "--format", "json", "--jobs", "1").json()
    again = cli(*shlex.split(said["command"])[1:], "--format", "json").json()
    side, _, name = said["quantity"].rpartition(".")
    numbers = again["cases"][0][side or "effects"] if said["experiment"] else again["quantities"]
    assert numbers[name] * said["scale"] == pytest.approx(said["value"], rel=1e-12)


def test_a_miss_has_its_cause_and_changed_inputs_have_no_verdict():
    erratum = repro.explain("OA-5", "markup/model")
    assert erratum.to_dict()["status"] == "erratum"
    assert "Table OA-7" in erratum.cause and "no author has confirmed" in erratum.cause
    changed = repro.explain("OA-5", "markup/model", set={"gamma": 1.28}).to_dict()
    assert changed["status"] is None
    assert (changed["inputs"][0]["name"], changed["inputs"][0]["origin"]) == ("gamma", "set")


@pytest.mark.parametrize("cell", ["Aggregate markup/Model", "aggregate markup / model", None])
def test_a_cell_may_go_by_its_labels(cell):
    said = repro.explain("OA-5", cell or ("markup", "Model")).to_dict()
    assert (said["row"], said["column"]) == ("markup", "model")


def test_a_folders_elasticities_are_those_of_the_closed_form_and_its_record_replays(tmp_path):
    folder = write_paper(tmp_path / "solow", model=STEPPED, inputs=DUTY)
    result = repro.explain(1, "output/tax=0.2", folder)
    inputs, power = result.to_frame().set_index("name"), 0.33 / (1 - 0.33)
    expected = {"saving": power, "delta": -power * 0.06 / 0.08, "tax": -power * 0.2 / 0.8}
    assert dict(inputs.elasticity[list(expected)]) == pytest.approx(expected, rel=1e-5)
    assert inputs.jump["duty"] < 0
    assert "step of" in result.render()
    assert repro.replay(result.record, paper=folder).agrees


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("OA-5", "Which cell"),
        ("OA-5 markp/model", "Did you mean 'markup'"),
        ("OA-5 markup/data", "Unknown column"),
        ("OA-5 Aggregate markup/model", "quotes"),
        ("OA-5,OA-6 markup/model", "one table"),
    ],
)
def test_bad_input_is_refused(cli, line, message):
    done = cli("explain", *line.split())
    assert done.code == 2
    assert message in " ".join(done.err.split())
