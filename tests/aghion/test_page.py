"""The numbers on the paper's page, outside its generated findings."""

import pytest

import repro
from repro.errors import NoSolution
from tests.aghion.economies import COBB_DOUGLAS, fall
from tests.support import ROOT

PAGE = (ROOT / "docs/papers/aghion.md").read_text(encoding="utf-8")


def row(start):
    (line,) = (line for line in PAGE.splitlines() if line.startswith("| ") and start in line)
    return [cell.strip() for cell in line.split("|")[2:-1]]


@pytest.mark.parametrize(
    "name", ["transition", "overhead_it", "overhead_20", "baseline_it", "overhead_50"]
)
def test_the_table_of_welfare(name):
    result = repro.experiment("aghion", name)
    (case,) = result.cases
    assert row(f"`{name}`") == [
        f"`{case.economy}`",
        f"{100 * case.changed['psi_o_decline']:g}%",
        f"{result['welfare_transition']:.2f}",
        f"{result['welfare_long_run']:.2f}",
        f"{result['years_without_l_rd']:g}",
    ]


@pytest.mark.parametrize(("side", "outward"), [("| From |", -1), ("| To |", 1)])
def test_the_interior_ends_within_a_last_digit_of_each_limit(side, outward):
    limits = {x.strip("`"): end for x, end in zip(row("| Input |"), row(side), strict=True) if end}
    assert len(limits) > 3
    for name, end in limits.items():
        digit = outward * 10.0 ** -len(end.partition(".")[2])
        fall(**{name: float(end) - digit})
        with pytest.raises(NoSolution):
            fall(**{name: float(end) + digit})


def test_the_cost_of_rd_below_which_the_path_is_not_unique():
    assert "`psi_r` below about 0.415" in PAGE
    assert fall(COBB_DOUGLAS, psi_r=0.42).transition.paths is not None
    with pytest.raises(NoSolution, match="not unique"):
        fall(COBB_DOUGLAS, psi_r=0.41).quantity("welfare_transition")
