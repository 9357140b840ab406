"""What the report says."""

import html
import pickle
import re
import shlex
from collections import Counter

import numpy
import pytest

import repro
from repro.config.overrides import overlay_meaning
from repro.config.paper import load_paper, paper_keys
from repro.papers.aghion import experiments
from repro.results.record import checksum
from repro.studies import replication
from repro.studies.findings import load_findings
from repro.tables import compare
from repro.tables.score import count
from tests.report.own_paper import PRINTED, write_paper


def text_of(folder):
    page = (folder / "report.html").read_text(encoding="utf-8").partition("<main>")[2]
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", page)).split())


def test_the_scoreboard_is_that_of_verify(report, cli):
    tables = cli("verify", "--paper", "aghion", "--format", "json").json()
    counts = Counter(cell["status"] for table in tables for cell in table["cells"])
    order = ("match", "near", "differs", "erratum", "fitted", "input", "needs_data")
    assert " ".join(str(counts[status]) for status in order) in text_of(report)


def test_the_summary_has_the_verdict_the_counts_and_three_findings(report):
    summary, found = text_of(report).partition("Findings")[0], load_findings(load_paper("aghion"))
    fit, counts = repro.reconcile("aghion"), count(repro.verify("aghion").tables)
    assert found.verdict in summary
    assert [x.title in summary for x in found.findings.values()][:4] == [True, True, True, False]
    assert f"At printed inputs {fit.start} of {fit.cells}" in summary
    assert f"As shipped {counts['match']} of" in summary
    assert f"Held out {fit.held_out} of {fit.cells}" in summary
    assert f"Not reproduced {counts['near'] + counts['differs'] + counts['erratum']} " in summary


def test_every_finding_comes_before_the_tables(report):
    findings = text_of(report).partition("Version checked")[0]
    for each in load_findings(load_paper("aghion")).findings.values():
        assert each.title in findings
    assert "Not accounted for" not in findings


def test_a_data_editor_finds_inputs_data_versions_and_commands(report):
    text, paper = text_of(report), load_paper("aghion")
    assert paper.about.version in text
    assert f"numpy {numpy.__version__}" in text
    assert "Pass it with --data" in text
    for declared in paper.about.inputs.values():
        assert declared.source.rstrip(".") in text
    for kind, names in (("table", paper.tables), ("figure", paper.figures)):
        for name in names:
            assert re.search(rf"repro {kind} {name} --paper aghion \d+\.\d\d (done|needs)", text)


def test_changed_inputs_get_no_verdict_and_can_fail_a_claim(custom_report):
    text = text_of(custom_report[0])
    assert "Changed inputs: psi_o_decline = 0.2." in text
    assert "Verdict: of" not in text
    assert re.search(r"fails at this run's inputs\. With Cobb-Douglas .*? 42\.51 < 100", text)


def test_a_quoted_command_repeats_its_table(custom_report, cli, monkeypatch):
    folder, _ = custom_report
    page = (folder / "report.html").read_text(encoding="utf-8")
    command = html.unescape(re.search(r"<code>repro (table OA-6.*?)</code>", page)[1])
    monkeypatch.chdir(folder.parents[2])
    growth = cli(*shlex.split(command), "--format", "json").values()["growth", "model"]
    assert f"{growth:.2f} printed 1.07" in text_of(folder)


def test_a_table_with_no_solution_is_reported(cli, tmp_path):
    done = cli("report", "--paper", "aghion", "--set", "psi_o_decline=0.6", "--jobs", "1")
    assert done.code == 3
    text = text_of(tmp_path / "outputs" / "custom" / "report")
    assert "Table OA-6 has no solution" in text
    assert "Table OA-5 (aghion)" in text


def test_an_unexplained_cell_takes_the_place_of_the_stored_verdict(monkeypatch):
    monkeypatch.setattr(compare, "discrepancies", lambda paper: [])
    (paper,) = repro.report("aghion", quick=True).to_dict()
    assert "nothing explains" in paper["verdict"]
    assert paper["findings"][0] == "Table OA-4: 1 cell is not accounted for."


def test_a_quick_run_solves_no_path_and_fits_nothing(monkeypatch):
    def refuse(*arguments, **options):
        raise AssertionError

    monkeypatch.setattr(experiments, "transition_path", refuse)
    monkeypatch.setattr(replication, "studies_of", lambda runs, _: [refuse() for _ in runs])
    result = repro.report("aghion", quick=True)
    assert result.to_dict()[0]["counts"]["held_out"] is None
    assert "Not drawn: transition and transition-ces." in result.html
    assert "A quick run does not compute the numbers of these findings again." in result.html


@pytest.mark.parametrize("key", paper_keys())
def test_a_figure_of_a_transition_is_declared_as_one(key):
    for name, figure in load_paper(key).figures.items():
        assert figure.transition or "transition" not in f"{name} {figure.title}".lower()


def test_the_function_writes_nothing_and_its_result_is_like_any_other(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = repro.report("aghion", quick=True)
    assert list(tmp_path.iterdir()) == []
    assert pickle.loads(pickle.dumps(result)).html == result.html
    assert result.to_frame().loc[0, "match"] == count(repro.verify("aghion").tables)["match"]
    names = {path.name for path in result.save(tmp_path, label="v2")}
    assert names == {"report_v2.html", "report_v2.tex", "report_v2.run.json"}
    replay = repro.replay(tmp_path / "report_v2.run.json")
    assert replay.agrees
    assert "cells/aghion/OA-6/growth/model" in replay.recorded


def test_an_overlay_is_named_and_not_called_the_users(cli, tmp_path):
    assert cli("report", "aghion", "--config", "rounded", "--quick", "--jobs", "1").code == 0
    text = text_of(tmp_path / "outputs" / "custom" / "report")
    assert overlay_meaning(load_paper("aghion"), "rounded") in text.partition("Findings")[0]
    assert "paper's own inputs (aghion)" not in text


def test_an_option_for_reading_data_leaves_the_verdicts_standing():
    (paper,) = repro.report("aghion", quick=True, set={"last_year": 2010}).to_dict()
    assert paper["verdict"] == load_findings(load_paper("aghion")).verdict


def test_a_users_paper_gets_findings_from_its_cells(cli, tmp_path):
    folder = write_paper(tmp_path / "mine", printed=PRINTED.replace("2.47", "2.74"))
    done = cli("report", folder, "--jobs", "1")
    assert done.code == 0, done.err
    text = text_of(tmp_path / "outputs" / "report")
    assert "Table 1: 1 cell is not accounted for." in done.err
    assert re.search(r"is 2\.\d\d, print has 2\.74", text)
    assert "Held out not tried no input is rounded" in text


def test_a_paper_with_no_printed_table_is_not_said_to_match(tmp_path):
    (paper,) = repro.report(write_paper(tmp_path / "mine", printed="")).to_dict()
    assert "nothing was checked" in paper["verdict"]


def test_a_stale_finding_is_said_to_be(tmp_path):
    folder = write_paper(tmp_path / "mine")
    (folder / "findings.yaml").write_text(
        "verdict: All is well.\nfindings:\n  output:\n    kind: conclusion\n"
        "    title: Output is 1.9.\n    numbers: {1.9: {quantity: output}}\n"
    )
    (paper,) = repro.report(folder).to_dict()
    assert paper["findings"][0] == "A finding is out of date."
    assert "All is well" not in paper["verdict"]


def test_data_are_named_and_their_figure_is_drawn(cli, tmp_path):
    years = "".join(f"{year},{110 - (year - 1980) / 4}\n" for year in range(1947, 2019))
    (tmp_path / "share.csv").write_text("year,labor_share\n" + years)
    done = cli("report", "aghion", "--quick", "--data", "share.csv", "--jobs", "1")
    assert (done.code, "was not used" in done.err) == (0, False)
    text = text_of(tmp_path / "outputs" / "custom" / "report")
    assert "Figure OA-1 (aghion)" in text
    assert f"SHA-256 begins {checksum(tmp_path / 'share.csv')[:16]}" in text


def test_a_folder_that_cannot_take_the_report_is_refused(cli, tmp_path):
    (tmp_path / "file").touch()
    done = cli("report", "--paper", "aghion", "--out", "file")
    assert done.code == 2
    assert "is not a folder" in done.err
