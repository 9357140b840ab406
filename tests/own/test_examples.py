"""The two examples: one from an installed wheel, and one against its closed form."""

import json
import os
import shutil
import subprocess
import sys
import zipfile

import numpy as np
import pytest

import repro
from tests.own import closed_form
from tests.support import ROOT

RAMSEY = ROOT / "examples" / "ramsey"


def test_an_installed_wheel_checks_a_folder_outside_the_checkout(tmp_path):
    pytest.importorskip("hatchling")
    site, work = tmp_path / "site", tmp_path / "work"
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(site)  # all that installing a pure wheel does, but for its script
    shutil.copytree(ROOT / "examples" / "misallocation", work / "misallocation")

    def python(*arguments):
        environment = os.environ | {"PYTHONPATH": str(site)}
        return subprocess.check_output([sys.executable, *arguments], cwd=work, env=environment)

    assert python("-c", "import repro.config.paper as x; print(x.CONFIGS)").decode().strip() == str(
        site / "repro" / "configs"
    )
    table = python("-m", "repro", "table", "3", "--paper", "misallocation", "--format", "json")
    assert [cell["status"] for cell in json.loads(table)["cells"]] == ["match"] * 12
    assert (work / "outputs" / "misallocation" / "table_3.tex").is_file()
    assert {x.name for x in (work / "misallocation").iterdir()} == {
        "model.py",
        "paper.yaml",
        "printed",
    }


@pytest.mark.parametrize(
    "inputs",
    [{}, {"sigma": 0.5}, {"sigma": 8, "beta": 0.99}, {"alpha": 0.5, "delta": 0.03, "beta": 0.9}],
)
def test_the_fixed_point_has_the_steady_state_and_the_stable_root_of_the_closed_form(inputs):
    solved = repro.solve(RAMSEY, set=inputs)
    # Linear interpolation on 2,000 points leaves errors of this size, most of all in a slope.
    assert dict(solved) == pytest.approx(closed_form.ramsey(**inputs), rel=2e-4)


def test_with_log_utility_and_full_depreciation_a_fixed_share_of_output_is_consumed():
    arrays = repro.solve(RAMSEY, set={"sigma": 1, "delta": 1}).arrays
    exact = (1 - 0.33 * 0.96) * arrays["capital"] ** 0.33
    np.testing.assert_allclose(arrays["consumption"], exact, rtol=1e-12)


def test_the_calibrated_inputs_hit_the_targets_in_the_closed_form():
    fitted = closed_form.ramsey(**repro.calibrate(RAMSEY).overrides)
    assert (fitted["capital_output"], fitted["half_life"]) == pytest.approx((3, 10), rel=2e-4)


def test_the_second_examples_table_is_the_closed_form_and_matches():
    header, *rows = (x.split(",") for x in (RAMSEY / "printed" / "1.csv").read_text().split())
    for name, *cells in rows:
        for column, text in zip(header[1:], cells, strict=True):
            inputs = {k: float(v) for k, v in (x.split("=") for x in column.split(";"))}
            assert f"{closed_form.ramsey(**inputs)[name]:.{len(text.split('.')[1])}f}" == text
    assert [cell.status for cell in repro.table(1, paper=RAMSEY).cells] == ["match"] * 12


def test_an_edited_kernel_is_compiled_again(ramsey):
    repro.solve(ramsey.path)
    ramsey.edit("model.py", "range(20_000)", "range(2)")
    with pytest.raises(repro.NoSolution, match="Euler equation"):
        repro.solve(ramsey.path)
