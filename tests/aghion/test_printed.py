"""The printed cells, and the calibrations, through the commands."""

from collections import Counter

import pytest
import yaml

from repro.run import Run
from tests.support import run_process


def cells(cli, *options):
    tables = cli("table", "--all", "--paper", "aghion", "--jobs", 1, "--format", "json", *options)
    return {(t["table"], c["row"], c["column"]): c for t in tables.json() for c in t["cells"]}


def rounds_to_print(cell):
    decimals = len(cell["printed"].partition(".")[2])
    return round(cell["value"], decimals) == float(cell["printed"])


def test_of_53_computed_cells_23_match_28_are_fitted_and_2_are_errata(cli):
    computed = {place: cell for place, cell in cells(cli).items() if cell["status"] != "input"}
    statuses = Counter(cell["status"] for cell in computed.values())
    assert statuses == {"match": 23, "fitted": 28, "erratum": 2}
    apart = {place for place, cell in computed.items() if not rounds_to_print(cell)}
    assert apart == {("OA-4", "phi", "value"), ("OA-5", "markup", "model")}


def test_the_cells_that_gave_the_extra_digits_are_those_that_printed_inputs_miss(cli):
    fitted_or_wrong = {
        place
        for place, cell in cells(cli).items()
        if place[0] >= "OA-5" and cell["status"] in ("fitted", "erratum")
    }
    missed = {
        place
        for place, cell in cells(cli, "--config", "rounded").items()
        if place[0] >= "OA-5" and not rounds_to_print(cell)
    }
    assert missed == fitted_or_wrong
    assert len(missed) == 10


def test_the_printed_phi_is_far_from_the_printed_results(cli):
    values = cli("table", "OA-5", "--set", "phi=0.01", "--format", "json").values()
    assert values["growth", "model"] == pytest.approx(3.26, abs=0.005)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("printed_fit", [1.273483, 0.956250, 0.026015, 1.006425, 1.182117]),
        ("targets", [1.26911, 0.95795, 0.025828, 1, 1.17986]),
        ("targets_ces", [4 / 3, 0.97728, 0.002930, 1.7050, 1.19444]),
    ],
)
def test_calibrations_agree_with_an_independent_computation(cli, tmp_path, name, expected):
    assert cli("calibrate", "aghion", name).code == 0
    saved = yaml.safe_load((tmp_path / "outputs/aghion/calibrated.yaml").read_text())
    fitted = {key.rpartition(".")[2]: value for key, value in saved.items()}
    found = [fitted[each] for each in ("gamma", "beta", "psi_o", "psi_r", "delta")]
    assert found == pytest.approx(expected, rel=2e-4)  # the loss is flat in psi_r


def test_a_calibration_follows_its_target_and_feeds_the_tables(cli, tmp_path):
    assert cli("calibrate", "aghion", "--target", "growth=2.2").code == 0
    (saved,) = tmp_path.rglob("calibrated.yaml")
    values = cli("table", "OA-5", "--config", saved, "--format", "json").values()
    assert values["growth", "model"] == pytest.approx(2.2, abs=0.05)


def test_a_steady_state_table_loads_no_heavy_library(tmp_path):
    done = run_process("table", "OA-7", cwd=tmp_path, env={"PYTHONPROFILEIMPORTTIME": "1"})
    loaded = {line.rpartition("|")[2].strip() for line in done.err.splitlines()}
    assert done.code == 0
    assert "numpy" in loaded
    assert not loaded & {"numba", "scipy", "pandas", "matplotlib"}


@pytest.mark.parametrize(
    ("target", "note"),
    [
        ({"markup": 1.5}, "delta is at its limit"),
        ({"markup": 1.15}, "delta (1.01)"),
        ({"interest_rate": 1}, "beta (0.999999)"),
    ],
)
def test_a_fit_that_ends_at_the_edge_of_the_model_says_so(target, note):
    fit = Run.of("aghion").calibrate("targets", targets=target)
    assert note in " ".join(fit.notes)
    assert fit.inputs["delta"] < fit.inputs["gamma"]


@pytest.mark.parametrize(
    ("command", "text"),
    [
        ("experiment", "change: {psi_o_decline: 0.1}"),
        ("experiment", "method: steady_states\nchange: {delta: 1.19}"),
        ("calibrate", "method: targets\ntargets: {growth: 2}\nfree: {psi_r: {}}"),
    ],
)
def test_an_unknown_option_is_named_in_a_warning(cli, tmp_path, command, text):
    (tmp_path / "mine.yaml").write_text(f"{text}\noptions: {{speed: fast}}")
    done = cli(command, "aghion", "mine.yaml")
    assert done.code == 0
    assert "'speed' was ignored" in done.err
