"""A verdict says what it rests on, and a run under a shipped overlay says what that overlay is."""

import pytest

import repro
from repro.config.catalog import all_papers
from repro.config.remarks import remarks
from repro.tables.cell import Status


@pytest.mark.parametrize(
    "paper", [x for x in all_papers() if remarks(x).overlay], ids=lambda x: x.key
)
def test_the_counts_in_the_caveats_are_those_that_the_overlay_gives(paper):
    said = remarks(paper)
    shipped, rounded = (repro.verify(paper.key, config=x).tables for x in (None, said.overlay))
    fewer = {}
    for ours, printed in zip(shipped, rounded, strict=True):
        count = sum(x.is_evidence and x.agreement is Status.MATCH for x in printed.cells)
        if count < sum(x.status is Status.MATCH for x in ours.cells):
            fewer[ours.id] = count
    assert said.matches == fewer


def test_table_17_says_that_it_rests_on_inferred_digits(cli):
    assert "8 match under --config rounded" in " ".join(cli("table", "17").out.split())
    under = " ".join(cli("table", "17", "--config", "rounded").out.split())
    assert "inputs at their printed digits" in under
    assert "8 of 18 computed cells match" in under
    assert "not the paper's inputs" not in under


@pytest.mark.parametrize("paper", all_papers(), ids=lambda x: x.key)
def test_a_paper_without_an_export_says_why(paper):
    assert paper.has_module("export") != bool(remarks(paper).no_export)
