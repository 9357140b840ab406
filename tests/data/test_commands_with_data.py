"""What `--data` does to verdicts, notes and records, and how significance is shown."""

import json

import numpy as np
import pandas as pd
import pytest

import repro
from repro.config.paper import load_paper
from repro.contract import Context
from repro.papers.aghion.empirics.industries import industries
from repro.run import Run
from repro.tables import compare

THRESHOLDS = "* p < 0.05, ** p < 0.01, *** p < 0.001"
STRAYS = {
    "investment.csv": "firm,year,capital\n1,2000,3\n",
    "bds.csv": "year,sector,job_creation_rate\n1990,11,x\n",
    "broken.xlsx": "PK\x03\x04",
}


@pytest.fixture
def panel(tmp_path):
    """EPL1 lowers R&D strongly, and EPL2 is noise."""
    random = np.random.default_rng(1)
    keys = [["AUT", "DEU", "KOR", "USA"], list("abc"), range(1995, 2006)]
    rows = pd.MultiIndex.from_product(keys, names=["country", "industry", "year"]).to_frame(False)
    epl1, epl2 = random.uniform(0, 4, (2, len(rows)))
    rd = np.exp(-epl1 / 2 + random.normal(0, 0.3, len(rows)))
    rows.assign(rd=rd, output=1, epl1=epl1, epl2=epl2).to_csv(tmp_path / "panel.csv", index=False)
    return tmp_path / "panel.csv"


@pytest.fixture
def strays(tmp_path):
    (folder := tmp_path / "downloads").mkdir()
    for name, text in STRAYS.items():
        (folder / name).write_text(text)
    return folder


def test_stars_follow_the_p_values_in_every_format_but_csv(panel):
    table = repro.table("16", "mukoyama", data=panel)
    cells = {x["column"]: x for x in table.to_dict()["cells"] if x["row"] == "coef"}
    assert cells["epl1_full"]["p_value"] < 0.001 < 0.05 < cells["epl2_full"]["p_value"]
    strong, weak = (f"{abs(cells[name]['value']):.3f}" for name in ("epl1_full", "epl2_full"))

    text = table.render("text")
    assert f"{strong}***" in text and f"{weak}*" not in text and THRESHOLDS in text
    latex = table.render("latex")
    assert latex.count("^{***}") == text.count("***") - 1 and "0.001" in latex
    html = table._repr_html_()
    assert html.count("***") == text.count("***") and THRESHOLDS.replace("<", "&lt;") in html
    assert strong in table.render("csv") and "*" not in table.render("csv")


def test_a_count_gains_no_decimals(panel):
    assert "\nObservations,132,132,12," in repro.table(
        "16", "mukoyama", data=panel, digits=5
    ).render("csv")


def test_an_estimate_is_set_beside_print_and_counted_apart(panel, monkeypatch):
    printed = compare.printed_cells(load_paper("mukoyama"))
    place = ("16", "n_obs", "epl1_full")
    monkeypatch.setitem(printed, place, printed[place]._replace(text="132"))
    table = repro.table("16", "mukoyama", data=panel)
    assert (
        table.verdict == "Estimated from your data: 24 cells. Against print: 1 match, 23 differs."
    )
    assert {cell.status for cell in table.cells} == {"estimated"}
    assert not any(cell.problem for cell in table.cells)


def test_a_cell_that_the_data_cannot_fill_is_not_counted_as_estimated(panel):
    pd.read_csv(panel).drop(columns="epl2").to_csv(panel, index=False)
    verdict = repro.table("16", "mukoyama", data=panel).verdict
    assert "12 needs_data. Estimated from your data: 12 cells" in verdict


def test_verify_keeps_its_verdicts_and_exits_0_on_other_data(cli):
    names = industries(Run.of("aghion").context)["account_name"]
    with pd.ExcelWriter("account.xlsx") as book:
        for sheet, values in {"Value Added": 99, "Capital_IT Compensation": range(49)}.items():
            rows = pd.DataFrame({"Industry Description": names, 1990: values})
            rows.to_excel(book, sheet_name=sheet, index=False)

    def statuses(*options):
        tables = cli("verify", "--paper", "aghion", "--format", "json", *options).json()
        return [cell["status"] for table in tables for cell in table["cells"]]

    with_data = statuses("--data", "account.xlsx", "--set", "last_year=2010")
    assert [status for status in with_data if status != "estimated"] == statuses()
    assert with_data.count("estimated") == 2 * 49


def test_only_an_input_of_the_model_takes_the_verdicts_away():
    assert not repro.table("1", "shah", set={"panel_rd_scale": 0.001}).custom
    assert repro.table("1", "shah", set={"panel_rd_scale": 0.001, "delta_r": 0.1}).custom


@pytest.mark.parametrize("format", ["text", "csv", "latex", "markdown", "json"])
def test_a_named_file_that_is_not_used_is_said_so(cli, panel, strays, format):
    options = ("--data", panel, "--data", strays / "investment.csv", "--format", format)
    done = cli("table", 16, "--paper", "mukoyama", *options)
    assert done.code == 0
    assert "investment.csv was not used" in done.err
    assert "user's data: panel.csv." in done.out + done.err
    record = json.dumps(repro.table("16", "mukoyama", data=options[1:4:2]).record["data_files"])
    assert "panel.csv" in record and "investment.csv" not in record


def test_stray_files_in_a_folder_stop_nothing(cli, panel, strays):
    alone = cli("table", 16, "--paper", "mukoyama", "--data", panel, "--format", "json")
    panel.rename(strays / panel.name)
    among = cli("table", 16, "--paper", "mukoyama", "--data", strays, "--format", "json")
    assert among.values() == alone.values()
    for paper, table in (("shah", 1), ("aghion", "OA-1")):
        done = cli("table", table, "--paper", paper, "--data", strays)
        assert done.code == 0
        assert "downloads was not used" in done.err


def test_a_figure_whose_data_are_optional_is_drawn_without_them(strays, caplog):
    chart = Run.of("shah", context=Context((strays,))).figure("4")
    assert [panel.title for panel in chart.panels] == ["Model"]
    assert "investment.csv looks like a firm panel" in caplog.text
