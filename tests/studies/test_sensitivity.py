"""Slopes against closed forms, and rounding bands against the corners of the box."""

import csv
import itertools
import pickle
from pathlib import Path

import pytest

import repro
from tests.studies.small_paper import DUTY, STEPPED, solve, write_paper


@pytest.fixture
def sensitivity(cli):
    def run(line):
        result = cli("sensitivity", *line.split(), "--format", "json", "--jobs", "1").json()
        return result, {(x["row"], x["column"]): x for x in result["cells"]}

    return run


def test_elasticities_obey_the_models_identities(sensitivity):
    result, cells = sensitivity("OA-7")
    for cell in cells.values():
        slopes = cell["inputs"]  # only psi_o / n_firms matters
        assert slopes["psi_o"]["elasticity"] == pytest.approx(
            -slopes["n_firms"]["elasticity"], rel=1e-3
        )
    share = cells["h_product_share", "initial"]["inputs"]
    assert share["beta"]["derivative"] == share["psi_r"]["derivative"] == 0
    assert result["ranking"][0] == "beta"
    assert "data_growth_before" not in result["ranking"]
    files = Path("outputs/aghion")
    assert (files / "sensitivity_OA-7.png").exists()
    with (files / "sensitivity_OA-7.csv").open() as file:
        assert (
            list(dict.fromkeys(x["input"] for x in csv.DictReader(file)))[:3]
            == result["ranking"][:3]
        )


def test_a_derivative_matches_its_closed_form(sensitivity):
    # The slowdown explained is a ratio to data_growth_before - data_growth_after.
    cell = sensitivity("OA-6 --input data_growth_after")[1]["slowdown_explained", "model"]
    slope = cell["inputs"]["data_growth_after"]
    assert slope["derivative"] == pytest.approx(cell["value"] / (1.82 - 1.10), rel=1e-5)
    assert slope["elasticity"] == pytest.approx(1.10 / (1.82 - 1.10), rel=1e-5)
    assert not slope["rough"]


def test_an_input_moves_from_the_value_that_the_table_gives_it(sensitivity):
    cell = sensitivity("OA-2 --input psi_o_decline")[1]["growth", "model"]
    assert cell["inputs"]["psi_o_decline"]["at"] == 0.2
    assert cell["low"] == cell["value"] == cell["high"]


def test_the_band_spans_the_corners_of_the_rounding_box(sensitivity):
    printed = {"gamma": 1.273, "beta": 0.956, "psi_o": 0.026, "psi_r": 1.006, "delta": 1.182}
    corners = [
        repro.solve("aghion", set=dict(zip(printed, values, strict=True)))["growth"]
        for values in itertools.product(*((x - 5e-4, x + 5e-4) for x in printed.values()))
    ]
    cell = sensitivity("OA-5")[1]["growth", "model"]
    interaction = 0.02 * (max(corners) - min(corners))  # which adding up leaves out
    assert (cell["low"], cell["high"]) == pytest.approx(
        (min(corners), max(corners)), abs=interaction
    )
    assert cell["inside"] is True


def test_a_printed_number_can_lie_outside(sensitivity):
    cells = sensitivity("OA-5 --input beta")[1]
    assert cells["markup", "model"]["inside"] is False  # an erratum that beta cannot explain


def test_changed_inputs_get_no_verdict_and_are_taken_as_exact(sensitivity):
    cell = sensitivity("OA-5 --input beta --set beta=0.95")[1]["growth", "model"]
    assert cell["inside"] is None
    assert cell["low"] == cell["high"]
    assert not Path("outputs/aghion").exists()


def test_at_the_edge_of_a_range_the_difference_is_one_sided(sensitivity):
    cell = sensitivity("OA-5 --input sigma")[1]["growth", "model"]
    above = repro.solve("aghion", set={"sigma": 1.001})["growth"]
    assert cell["inputs"]["sigma"]["derivative"] == pytest.approx((above - cell["value"]) / 0.001)


def test_a_step_too_long_for_the_curvature_is_called_rough(cli):
    done = cli("sensitivity", "OA-6", "--input", "psi_o_decline", "--step", "0.2", "--jobs", "1")
    assert "rough" in done.out


@pytest.mark.parametrize("shipped", [0.33, 0.3349, 0.34])
def test_a_band_is_centred_on_print_whatever_digits_are_shipped(tmp_path, shipped):
    inputs = {"alpha": f"{{value: {shipped}, printed: 0.33}}", "delta": 0.06, "saving": 0.21}
    result = repro.sensitivity(1, write_paper(tmp_path / "solow", inputs=inputs))
    band = result.bands().set_index(["row", "column"]).loc["output", "tax=0.1"]
    ends = [solve(alpha=x, delta=0.06, saving=0.21, tax=0.1)["output"] for x in (0.325, 0.335)]
    assert [band.low, band.high] == pytest.approx(ends)
    assert ("does not round" in " ".join(result.render().split())) == (shipped == 0.34)


def test_an_input_whose_effect_is_a_step_is_noticed(tmp_path):
    result = repro.sensitivity(1, write_paper(tmp_path / "solow", model=STEPPED, inputs=DUTY))
    assert result.to_dict()["steps"] == ["duty"]
    assert "The effect of duty is a step" in result.render()
    assert "No cell moves with duty" not in result.render()
    slope = result.to_frame().set_index(["input", "row", "column"]).loc["duty", "output", "tax=0"]
    before, after = (solve(alpha=0.33, delta=0.06, saving=0.21, tax=x)["output"] for x in (0, 0.01))
    assert (slope.derivative, slope.jump) == (0, pytest.approx(after - before))


def test_the_result_can_be_drawn_pickled_saved_and_replayed(tmp_path):
    folder = write_paper(tmp_path / "solow")
    result = repro.sensitivity(1, folder, input=["alpha", "tax"], step=0.01)
    assert pickle.loads(pickle.dumps(result)).to_dict() == result.to_dict()
    assert len(result.to_frame()) == 2 * len(result.bands()) == 32
    assert result.plot().axes
    (record,) = (x for x in result.save(tmp_path / "out") if x.name.endswith(".run.json"))
    assert repro.replay(record, paper=folder).agrees
    (folder / "paper.yaml").write_text((folder / "paper.yaml").read_text().replace("2}", "3}"))
    assert not repro.replay(record, paper=folder).agrees  # the bands are ten times narrower


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("text --paper aghion", "nothing is computed"),
        ("OA-1", "needs --data"),
        ("OA-5 --input bet", "Did you mean 'beta'"),
        ("OA-5 --input growth_measure", "not continuous"),
        ("OA-5 --step 0", "--step must be between"),
        ("OA-5 --step nan", "--step must be between"),
    ],
)
def test_bad_input_is_refused(cli, line, message):
    done = cli("sensitivity", *line.split())
    assert done.code == 2
    assert message in done.err
