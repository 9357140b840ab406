"""Reconciling the shipped papers gives what docs/reconcile.md says."""

import re
import shlex

import pytest

import repro
from repro.run import Run
from repro.studies.reconcile.study import counts_at_print
from tests.support import ROOT

PAGE = (ROOT / "docs/reconcile.md").read_text(encoding="utf-8")
COUNTS = re.findall(r"^\| `(\w+)` \| (\d+) \| (\d+) \| (\d+) \| (\d+) \|", PAGE, re.MULTILINE)


@pytest.fixture(scope="module")
def papers():
    return repro.reconcile(jobs=1)


def one(papers, key):
    return next(each for each in papers if each.paper == key)


def test_the_counts_are_those_of_the_page(papers):
    assert {row[0] for row in COUNTS} == {each.paper for each in papers}
    assert list(papers.passed_over) == ["shah"]
    for key, *counts in COUNTS:
        result, (held_out, start, reconciled, cells) = one(papers, key), map(int, counts)
        assert (result.start, result.cells) == (start, cells)
        # Another linear solver may choose another of several equally large sets of cells.
        assert result.reconciled == pytest.approx(reconciled, abs=0.005 * cells)
        assert result.held_out == pytest.approx(held_out, abs=0.05 * cells)


def test_atkesons_errata_stand_far_apart_unprompted(papers):
    given_up = one(papers, "atkeson").given_up
    tables = [repro.table(name, "atkeson") for name in ("27", "38")]
    errata = {(t.id, x.row, x.column) for t in tables for x in t.cells if x.status == "erratum"}
    assert {(x["table"], x["row"], x["column"]) for x in given_up[:7]} == errata
    assert given_up[6]["distance"] > 20 > 5 > given_up[7]["distance"]


def test_only_cavenaile_is_said_to_predict_worse(papers):
    worse = [each.paper for each in papers if "prediction worse" in each.to_dict()["notes"][1]]
    assert worse == ["cavenaile"]
    assert not any(each.to_dict()["too_few_cells"] for each in papers)


def test_each_written_vector_rounds_to_print_and_gives_its_count(papers, tmp_path):
    papers.save(tmp_path)
    for each in papers:
        for name, entry in each.to_dict()["ranges"].items():
            assert entry["interval"][0] < each.inputs[name] < entry["interval"][1]
        run = Run.of(each.paper, config=tmp_path / each.paper / "reconciled.yaml")
        assert counts_at_print(run).start == each.reconciled


def test_all_papers_make_one_frame_and_one_plot(papers):
    held_out = papers.to_frame().groupby("paper").held_out_matches.sum()
    assert dict(held_out) == {each.paper: each.held_out for each in papers}
    assert len(papers.plot().axes[0].patches) == 2 * len(papers)


def test_the_first_example_prints_what_the_page_shows(cli):
    command, shown = re.search(r"```sh\n(.*?)```\s+```text\n(.*?)```", PAGE, re.DOTALL).groups()
    assert shown in cli(*shlex.split(command)[1:], "--jobs", "1").out
