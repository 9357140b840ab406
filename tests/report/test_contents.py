"""What the report says."""

import html
import re
import shlex
from collections import Counter

import numpy

from repro.config.paper import load_paper
from repro.tables import compare


def text_of(folder):
    page = (folder / "report.html").read_text(encoding="utf-8").partition("<main>")[2]
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", page)).split())


def test_the_scoreboard_is_that_of_verify(report, cli):
    tables = cli("verify", "--paper", "aghion", "--format", "json").json()
    counts = Counter(cell["status"] for table in tables for cell in table["cells"])
    order = ("match", "near", "differs", "erratum", "fitted", "input", "needs_data")
    assert " ".join(str(counts[status]) for status in order) in text_of(report)


def test_findings_come_before_the_tables_and_give_each_cause(report):
    findings = text_of(report).partition("Version checked")[0]
    for each in compare.discrepancies(load_paper("aghion")):
        assert each.cause in findings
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
    assert re.search(r"explains_slowdown\. .* It fails under changed \(.*42\.51 < 100\)", text)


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


def test_an_unexplained_cell_leads_the_findings(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(compare, "discrepancies", lambda paper: [])
    assert cli("report", "--paper", "aghion", "--jobs", "1").code == 0
    assert "Findings Not accounted for aghion OA-4/phi" in text_of(tmp_path / "outputs" / "report")


def test_a_folder_that_cannot_take_the_report_is_refused(cli, tmp_path):
    (tmp_path / "file").touch()
    done = cli("report", "--paper", "aghion", "--out", "file")
    assert done.code == 2
    assert "is not a folder" in done.err
