"""The commands and numbers on the paper's page. Its findings are generated, and tested apart."""

import re
import shlex

import pytest

import repro
from tests.support import ROOT

PAGE = (ROOT / "docs/papers/atkeson.md").read_text(encoding="utf-8")
PROSE = " ".join(PAGE.split())
COMMANDS = re.findall(r"^repro (.+)", PAGE, re.MULTILINE)
LIMITS = re.findall(r"^\| `(\w+)` \| ([\d., ]+) \| ([\d., ]+) \|", PAGE, re.MULTILINE)


@pytest.mark.parametrize("command", COMMANDS)
def test_each_command_runs(cli, command):
    done = cli(*shlex.split(command, comments=True))
    assert done.code == 0, done.err


def test_the_limits():
    assert len(LIMITS) == 6
    for name, works, fails in LIMITS:
        for value in works.split(", "):
            assert all(cell.value is not None for cell in repro.table(17, set={name: value}).cells)
        for value in fails.split(", "):
            with pytest.raises(repro.ReproError, match=name):
                repro.table(17, set={name: value})


def test_the_numbers_in_the_prose():
    more = repro.experiment("atkeson", change={"dlog_research_labor": 0.06})
    assert (
        f"{more['productivity_y20']:.4f} above its old trend after 20 years and "
        f"{more['productivity_y100']:.4f} after 100"
    ) in PROSE
    months, quarters = (
        repro.table(17, set={"periods_per_year": n})["no_stealing", "y100_second_gen"]
        for n in (12, 4)
    )
    assert f"{months:.3f} becomes {quarters:.3f} with quarters" in PROSE
