"""Findings: every number in them is one that the model or the paper gives, and the docs agree."""

import re
import runpy
from decimal import Decimal

import pytest

import repro
from repro.config.paper import Paper, load_paper, paper_keys
from repro.config.yaml_file import read_yaml
from repro.contract.executor import SerialExecutor
from repro.errors import BadInput
from repro.run import Run
from repro.studies.findings import findings_sheet, load_findings
from repro.studies.findings.audit import configs_of, run_under, stale_numbers
from repro.studies.findings.entries import numbers_written
from repro.studies.reconcile.study import counts_at_print
from repro.tables.batch import all_tables
from repro.tables.cell import Status
from repro.tables.score import COMPUTED, count
from tests.support import ROOT

SCRIPT = runpy.run_path(str(ROOT / "docs" / "fill_findings.py"))


def with_findings(tmp_path, text):
    """Return Aghion's paper with another `findings.yaml`."""
    path = tmp_path / "findings.yaml"
    path.write_text(text)
    paper, shipped = Paper("aghion"), load_paper("aghion")
    paper.document = lambda name: read_yaml(path) if name == "findings" else shipped.document(name)
    return paper


def one_finding(tmp_path, title, more):
    return with_findings(
        tmp_path, f"findings:\n  a:\n    kind: erratum\n    title: {title}\n    {more}"
    )


@pytest.mark.parametrize("key", paper_keys())
def test_the_model_gives_every_number_and_the_readmes_counts(key):
    run = Run.of(key)
    # The held-out count is left out: it is costly, and equally good fits give other counts.
    counts, printed = count(all_tables([run], SerialExecutor())[0].tables), counts_at_print(run)
    named = {status.value: counts[status] for status in Status}
    named |= {"computed": sum(counts[status] for status in COMPUTED), "held_out": None}
    named |= {"at_printed_inputs": printed.start, "cells_from_inputs": printed.cells}
    ours, shown = SCRIPT["scores"](named), SCRIPT["scoreboard_rows"]()[key][2:]
    del ours[1], shown[1]
    assert ours == shown, "Run `python docs/fill_findings.py --scoreboard`."
    assert [y for x in configs_of(run.paper) for y in stale_numbers(run_under(run, x), x)] == []


@pytest.mark.parametrize("key", paper_keys())
def test_no_decimal_stands_in_a_finding_without_its_origin(key):
    found = load_findings(load_paper(key))
    assert found.verdict
    assert len(found.main) == 3
    for finding in found.findings.values():
        written = numbers_written(f"{finding.title} {finding.text}")
        assert {x for x in written if "." in x} <= set(finding.numbers)


def derived(key, name):
    numbers = load_findings(load_paper(key)).findings[name].numbers
    (number,) = (Decimal(text) for text, origin in numbers.items() if origin.derived)
    return number


def test_each_derived_number_has_a_test_below():
    findings = [x for key in paper_keys() for x in load_findings(load_paper(key)).findings.items()]
    names = {name for name, x in findings if any(each.derived for each in x.numbers.values())}
    assert names == {"production_labor_share", "differences_of_rounded_cells"}


def test_atkesons_printed_shares_cannot_add_up_to_its_labor_share():
    inputs = load_paper("atkeson").about.inputs
    parts = ("production_labor_share", "incumbent_intensity")
    most = sum(inputs[name].interval("no_stealing_jks").high for name in parts)
    assert most == pytest.approx(float(derived("atkeson", "production_labor_share")))
    assert most < 0.7162 - 0.00005
    share = inputs["production_labor_share"]
    assert Run.of("atkeson").inputs().production_labor_share > share.interval("").high


def test_cavenailes_near_cells_are_differences_of_its_rounded_cells():
    cells = repro.table("C.3").cells
    printed = {(x.row, x.column): Decimal(x.printed) for x in cells if x.printed}
    terms = {"total_change": ("final", "initial"), "transition": ("total_change", "impact")}
    near = [x for x in cells if x.status == "near" and x.column in terms]
    differences = [
        x
        for x in near
        if Decimal(x.printed)
        == printed[x.row, terms[x.column][0]] - printed[x.row, terms[x.column][1]]
    ]
    assert len(differences) == derived("cavenaile", "differences_of_rounded_cells")


def test_a_number_that_has_moved_is_named(tmp_path):
    numbers = "numbers: {1.82: OA-5/growth/model, 1.09: OA-6/growth/model}"
    paper = one_finding(tmp_path, "Growth falls from 1.82 to 1.09.", numbers)
    ((name, sentence),) = stale_numbers(Run.of(paper), "")
    assert name == "a"
    assert sentence.startswith("Its 1.09 is now 1.07")


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ("tables: [OA-9]", "table of aghion: 'OA-9'"),
        ("figures: [transitoin]", "Did you mean 'transition'"),
        ("numbers: {1.8: OA-5/growth/model}", "1.8 is in neither"),
        ("numbers: {1.82: OA-5/growth/modle}", "Did you mean 'growth/model'"),
        ("numbers: {1.82: {economy: ces}}", "either `cell:` or `quantity:`"),
        ("table: OA-5", "Unknown key 'table'"),
    ],
)
def test_a_faulty_finding_names_its_line(tmp_path, more, message):
    with pytest.raises(BadInput, match=f"line 5: .*{re.escape(message)}"):
        list(stale_numbers(Run.of(one_finding(tmp_path, "Growth is 1.82.", more)), ""))


def test_a_paper_need_not_have_findings(tmp_path):
    assert findings_sheet(with_findings(tmp_path, "")) is None
    assert len(findings_sheet(load_paper("aghion")).lines) > 3


@pytest.mark.parametrize(
    ("page", "block"), SCRIPT["blocks"]().items(), ids=["README", *paper_keys()]
)
def test_the_docs_have_the_current_findings(page, block):
    assert "<!-- /findings -->" in page.read_text(encoding="utf-8")
    current = page.read_text(encoding="utf-8") == SCRIPT["filled"](page, block)
    assert current, "Run `python docs/fill_findings.py`."


def test_verify_lists_the_findings_unless_the_inputs_are_changed():
    title = load_findings(load_paper("aghion")).findings["multiplier"].title
    assert [title] in (
        [line.heading.label.text] for x in repro.verify("aghion").sheets() for line in x.lines
    )
    assert "Findings" not in repro.verify("aghion", set={"beta": 0.95}).render()
