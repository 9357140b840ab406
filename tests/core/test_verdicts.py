"""A verdict follows from the digits, and `verify` fails when the record is out of date."""

import pytest

from repro.config.paper import load_paper
from repro.tables import compare
from repro.tables.printed import Printed

DIFFERING = "20/no_stealing/first_gen"
VERIFY = ("verify", "--paper", "atkeson")


@pytest.fixture
def record(monkeypatch):
    """The list of discrepancies, which a test may edit."""
    entries = [each.model_copy(deep=True) for each in compare.discrepancies(load_paper("atkeson"))]
    monkeypatch.setattr(compare, "discrepancies", lambda _: entries)
    return next(each.cells for each in entries if DIFFERING in each.cells)


@pytest.mark.parametrize(
    ("printed", "status"),
    [("0.053", "match"), ("0.054", "near"), ("0.052", "near"), ("0.055", "differs")],
)
def test_the_status_is_computed(cli, monkeypatch, printed, status):
    place = ("17", "no_stealing", "y20_first_gen")
    cells = compare.printed_cells(load_paper("atkeson"))
    monkeypatch.setitem(cells, place, Printed(printed, 3))
    table = cli("table", 17, "--format", "json").json()
    (cell,) = [c for c in table["cells"] if (c["row"], c["column"]) == place[1:]]
    assert cell["status"] == status
    assert f"{cell['value']:.3f}" == "0.053"


def test_a_difference_without_a_cause_fails(cli, record):
    del record[DIFFERING]
    done = cli(*VERIFY)
    assert done.code == 1
    assert f"{DIFFERING} is 1.254, print has 1.257, and no cause is listed" in done.err


def test_a_listed_cell_that_has_moved_fails(cli, record):
    record[DIFFERING] += 1e-3
    done = cli(*VERIFY)
    assert done.code == 1
    assert "has left its recorded value" in done.err


def test_a_listed_cell_that_matches_fails(cli, record):
    record["17/no_stealing/y20_first_gen"] = 0.053044
    done = cli(*VERIFY)
    assert done.code == 1
    assert "now matches print" in done.err
