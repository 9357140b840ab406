import os

import pytest

from tests.support import run_process

AWKWARD_NAME = "R&D_50% #2 <b>$x^2$ \\input{a}.yaml"
if os.name == "nt":
    AWKWARD_NAME = AWKWARD_NAME.translate(str.maketrans("", "", "<>\\"))  # no file may have these


@pytest.fixture(scope="session")
def report(tmp_path_factory):
    """The folder of one paper's report, at the paper's own inputs."""
    folder = tmp_path_factory.mktemp("report")
    done = run_process("report", "--paper", "aghion", "--jobs", "1", cwd=folder)
    assert done.code == 0, done.err
    return folder / "outputs" / "report"


@pytest.fixture(scope="session")
def custom_report(tmp_path_factory):
    """A report on a config whose name is full of markup, with that name."""
    folder = tmp_path_factory.mktemp("custom")
    (folder / AWKWARD_NAME).write_text("psi_o_decline: 0.2\n")
    done = run_process(
        "report", "--paper", "aghion", "--config", AWKWARD_NAME, "--jobs", "1", cwd=folder
    )
    assert done.code == 0, done.err
    assert not (folder / "outputs" / "report").exists()
    return folder / "outputs" / "custom" / "report", AWKWARD_NAME
