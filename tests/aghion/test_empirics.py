"""Figures OA-1 to OA-7 and the recomputed classes of Table OA-1, through the commands."""

import json

import numpy as np
import pandas as pd
import pytest

from repro.contract import Context
from repro.data.ledger import files_used
from repro.errors import BadInput, NeedsData, Undefined
from repro.papers.aghion.empirics.industries import industries
from repro.papers.aghion.empirics.klems import MEASURES
from repro.run import Run
from tests.support import shared_file

YEARS = np.arange(1987, 2000)


@pytest.fixture
def plotted(cli, tmp_path):
    """Draw a figure, and return its numbers by panel, series and year."""

    def draw(name, file):
        done = cli("figure", name, "--data", shared_file(f"data/{file}"))
        assert done.code == 0, done.err
        numbers = pd.read_csv(tmp_path / f"outputs/custom/aghion/figure_{name}.csv")
        return numbers.set_index(["panel", "series", "x"])["y"].sort_index()

    return draw


def figure(name, path, **inputs):
    return Run.of("aghion", inputs, context=Context((path,))).figure(name)


def klems():
    """Every industry has MFP growth of 1% and R&D of 0.5%; labor is a quarter of production."""
    values = {
        "mfp": np.exp(0.01 * YEARS),
        "rd": np.exp(0.005 * YEARS),
        "other_ip": "N.A.",
        "labor_cost": 3,
        "capital_cost": 2,
        "production": 12,
    }
    rows = [
        [code, each.title, each.units, *np.broadcast_to(values[name], YEARS.shape)]
        for code in industries(Run.of("aghion").context)["naics"].unique()
        for name, each in MEASURES.items()
    ]
    return pd.DataFrame(rows, columns=["NAICS", "Measure Title", "Duration Title", *YEARS])


def test_the_labor_share_index(plotted):
    index = plotted("OA-1", "PRS85006173.csv")["Index", "Labor share"]
    assert index[[1960, 2000, 2018]].tolist() == pytest.approx([116.01, 112.07, 100.88], abs=0.0051)


def test_reallocation_entry_and_exit(plotted):
    rates = pd.concat(plotted(name, "bds2018.csv") for name in ("OA-2", "OA-3")).droplevel("panel")
    assert rates["Excess rate (BDS)"][[1978, 2016]].tolist() == [28.408, 21.563]
    assert rates["Entry"][[1978, 2016]].tolist() == [15.458, 10.107]
    assert rates["Exit"][[1978, 2016]].tolist() == [11.525, 8.099]


def test_the_legacy_release_starts_in_1977(plotted):
    rates = plotted("OA-2", "bds_e_all_release.csv")["% of employment"]
    first = [rates["Excess rate (BDS)", 1977], rates["Gross rate", 1977]]
    assert first == pytest.approx([30.4, 37.0], abs=0.05)


@pytest.mark.parametrize("name", ["OA-2", "OA-3"])
def test_the_file_by_state_gives_the_nation(plotted, name):
    nation, states = plotted(name, "bds2018.csv"), plotted(name, "other_layouts/bds2020_st.csv")
    assert states.index.equals(nation.index)
    # They are different releases, between which the Census Bureau revised every year.
    assert (states / nation - 1).abs().median() < 0.03


def test_the_baseline_classes_give_an_independent_computation(plotted):
    shares = plotted("it-baseline", "klemscombinedbymeasure.csv")["Labor share"].unstack()
    found = shares.loc[["IT producing", "IT intensive", "Not IT intensive"], [1987, 2018]]
    assert found.round(1).to_numpy().tolist() == [[72.9, 65.1], [69.8, 60.2], [71.3, 65.5]]
    assert figure("it-baseline", shared_file("data/klemscombinedbymeasure.csv")).note.endswith(
        "1988-1995, 1996-2005, 2006-2018: IT producing 13.88, 19.17, 8.24; "
        "IT intensive 2.08, 4.05, 1.43; Not IT intensive 0.53, 1.36, -0.34."
    )


def test_each_alternative_has_its_own_classes():
    path = shared_file("data/klemscombinedbymeasure.csv")
    notes = [figure(f"OA-{number}", path).note for number in range(4, 8)]
    assert len(set(notes)) == 4
    assert all(note.startswith("Years: 1987-2018") for note in notes)
    assert ["33 sectors" in note for note in notes] == [False, False, True, False]


def test_table_oa1_is_recomputed_beside_print(cli):
    values = cli("table", "OA-1", "--data", shared_file("data"), "--format", "json").values()
    classes = pd.Series(values).unstack().query("baseline != 2")
    agreeing = {
        name: (classes[name] == classes[f"{name}_recomputed"]).sum()
        for name in ("baseline", "alt_1", "alt_4")
    }
    assert (len(classes), agreeing) == (46, {"baseline": 43, "alt_1": 44, "alt_4": 45})


def test_growth_is_divided_by_labors_share_of_production(tmp_path):
    klems().to_csv(tmp_path / "klems.csv", index=False)
    drawn = figure("OA-4", tmp_path, last_year=1997)
    growth, labor_share = (np.array([line.y for line in each.series]) for each in drawn.panels)
    assert growth == pytest.approx(np.full((3, 6), 1.5 * 4))
    assert labor_share == pytest.approx(np.full((3, 11), 60))
    assert drawn.note.startswith("Years: 1987-1997")


def test_the_blss_present_names_are_matched_and_said(tmp_path):
    names = {"Labor costs": "Labor compensation", "Level": "Billions of current dollars"}
    rows = (
        klems()
        .replace(names)
        .rename(columns={"Measure Title": "Measure", "Duration Title": "Units"})
    )
    decoys = [
        rows.assign(Units="% Change from previous year"),
        rows.query("Measure == 'Sectoral output'").assign(Measure="Real sectoral output"),
        rows.query("Measure == 'Capital costs'").assign(Measure="Capital cost shares"),
    ]
    decoys = [each.replace({12: 1, 2: 1}) for each in decoys]
    pd.concat([*decoys, rows]).to_excel(tmp_path / "tfp.xlsx", startrow=2, index=False)
    drawn = figure("OA-4", tmp_path)
    assert drawn.panels[0].series[0].y == pytest.approx(6)
    assert drawn.panels[1].series[0].y == pytest.approx(60)
    assert "'Labor compensation', 'Capital costs', 'Sectoral output'" in drawn.note


def test_the_titles_in_the_blss_database_are_told_apart(tmp_path):
    def contribution(what):
        return f"Contribution of {what} intensity to labor productivity"

    rd = contribution("research and development (R&D)")
    other = contribution("intellectual property products (IPP) excluding R&D")
    rows = klems().replace({MEASURES["rd"].title: rd, MEASURES["other_ip"].title: other})
    own = rows[rows["Measure Title"] == rd]
    decoy = own.replace({rd: contribution("capital input excluding IPP and IPE")})
    pd.concat([decoy, rows]).to_csv(tmp_path / "tfp.csv", index=False)
    drawn = figure("OA-4", tmp_path)
    assert drawn.panels[0].series[0].y == pytest.approx(6)
    assert f"'{rd}', '{other}', 'Labor costs'" in drawn.note


def test_industry_336_may_come_whole_or_in_its_two_parts(tmp_path):
    rows = klems()
    rows.loc[(rows.NAICS == "336") & (rows["Measure Title"] == "Labor costs"), YEARS] = 6
    whole = rows.query("NAICS == '336'")
    halves = whole.replace({6: 3, 2: 1, 12: 6})
    parts = [halves.assign(NAICS=code) for code in ("3361-3363", "3364-3369")]
    rows.to_csv(tmp_path / "whole.csv", index=False)
    pd.concat([rows.drop(whole.index), *parts]).to_csv(tmp_path / "parts.csv", index=False)
    one, other = (
        np.hstack([x.y for panel in figure("OA-4", tmp_path / name).panels for x in panel.series])
        for name in ("whole.csv", "parts.csv")
    )
    assert one == pytest.approx(other)
    assert len(set(one.round(6))) > 2  # the industry's own costs count


def test_each_alternative_groups_the_industries_in_its_own_way(tmp_path):
    rows = klems()
    is_labor = rows["Measure Title"] == "Labor costs"
    rows.loc[is_labor, YEARS] = np.arange(1, is_labor.sum() + 1)[:, None] * np.ones(len(YEARS))
    rows.to_csv(tmp_path / "klems.csv", index=False)
    shares = {figure(f"OA-{n}", tmp_path).panels[1].series[1].y[0] for n in range(4, 8)}
    assert len(shares) == 4


def test_an_account_that_starts_in_1997_gives_the_columns_that_it_can(tmp_path):
    run = Run.of("aghion", context=Context((tmp_path,)))
    listed = industries(run.context)
    # Each of the two classes has half of value added, and one has twice the other's intensity.
    added = 1 / listed.groupby("baseline")["baseline"].transform("size")
    sheets = {"Value Added": added, "Capital_IT Compensation": added * (1 + listed.baseline) / 10}
    with pd.ExcelWriter(tmp_path / "account.xlsx") as book:
        for name, values in sheets.items():
            columns = {"Industry Description": listed.account_name, 1997: values, 1998: values}
            pd.DataFrame(columns).to_excel(book, sheet_name=name, index=False)
    baseline = run.empirical("classes_baseline")
    assert baseline.quantities == listed.baseline.to_dict()
    assert "over 1997-1998" in baseline.notes[0]
    with pytest.raises(Undefined, match=r"1987-1995, and account\.xlsx holds 1997-1998"):
        run.empirical("classes_alt_4").quantity("naics_23")


def test_alt_1_adds_computers_and_software_from_two_workbooks(tmp_path):
    run = Run.of("aghion", context=Context((tmp_path,)))
    listed = industries(run.context)
    added = 1 / listed.groupby("alt_1")["alt_1"].transform("size")
    noise = np.arange(len(listed)) % 3  # which cancels only in the sum
    books = {
        "a.xlsx": {"Value Added": 1, "Capital_Software Compensation": listed.alt_1 / 10 + noise},
        "b.xlsx": {"COMP_Compensation": 3 - noise},
    }
    for file, sheets in books.items():
        with pd.ExcelWriter(tmp_path / file) as book:
            for name, ratio in sheets.items():
                columns = {"Industry Description": listed.account_name, 1990: added * ratio}
                pd.DataFrame(columns).to_excel(book, sheet_name=name, index=False)
    with files_used() as used:
        assert run.empirical("classes_alt_1").quantities == listed.alt_1.to_dict()
    assert {path.name for path in used} == set(books)


def test_the_rates_of_the_bds_are_drawn_as_they_stand(tmp_path):
    rates = "job_creation_rate,job_destruction_rate,reallocation_rate,estabs_entry_rate"
    (tmp_path / "bds.csv").write_text(f"year,{rates},estabs_exit_rate\n1990,17,15,30,12,11\n")
    drawn = [line.y[0] for n in "23" for line in figure(f"OA-{n}", tmp_path).panels[0].series]
    assert drawn == [30, 32, 12, 11]


def quarters():
    dates = pd.date_range("1960-01-01", periods=8, freq="QS")
    return pd.DataFrame({"date": dates, "value": np.arange(100.0, 108)})


def yearly_means(path):
    line = figure("OA-1", path).panels[0].series[0]
    return dict(zip(line.x, line.y, strict=True))


def test_freds_api_gives_the_series_among_others_or_unnamed(tmp_path, caplog):
    rows = quarters().astype(str)
    other = rows.assign(series_id="GDP", value=1)
    pd.concat([other, rows.assign(series_id="PRS85006173")]).to_csv(tmp_path / "long.csv")
    assert yearly_means(tmp_path) == {1960: 101.5, 1961: 105.5}
    other.to_csv(tmp_path / "long.csv")
    answer = {"units": "lin", "observations": rows.to_dict("records")}
    (tmp_path / "answer.json").write_text(json.dumps(answer))
    with pytest.raises(NeedsData, match="series_id holds only GDP"):
        yearly_means(tmp_path)
    assert yearly_means(tmp_path / "answer.json") == {1960: 101.5, 1961: 105.5}
    assert "does not name its series" in caplog.text
    (tmp_path / "answer.json").write_text(json.dumps(answer | {"units": "pch"}))
    with pytest.raises(NeedsData, match="units holds only pch"):
        yearly_means(tmp_path / "answer.json")


@pytest.mark.parametrize(
    "form", ["tq", "tm", "td", "tc", "%m/%d/%y", "%y-%m-%d", "%b-%y", "%d%b%Y"]
)
def test_statas_dates_and_years_of_two_digits(tmp_path, form):
    rows = quarters().rename(columns={"value": "PRS85006173"})
    if "%" in form:
        rows.to_csv(tmp_path / "fred.csv", date_format=form)
    else:
        rows.to_stata(tmp_path / "fred.dta", convert_dates={"date": form})
    assert yearly_means(tmp_path) == {1960: 101.5, 1961: 105.5}


def test_excels_counts_of_days(tmp_path):
    rows = quarters().rename(columns={"value": "PRS85006173"})
    rows.assign(date=(rows.date - pd.Timestamp("1899-12-30")).dt.days).to_csv(tmp_path / "a.csv")
    assert yearly_means(tmp_path) == {1960: 101.5, 1961: 105.5}


def test_the_blss_own_download_has_years_and_periods_apart(tmp_path):
    lines = [f"PRS85006173,{1960 + i // 4},Q0{i % 4 + 1},{100 + i}" for i in range(8)]
    (tmp_path / "file.csv").write_text("\n".join(["Series ID,Year,Period,Value", *lines]))
    assert yearly_means(tmp_path) == {1960: 101.5, 1961: 105.5}


@pytest.mark.parametrize("name", ["PRS85006173", None])
def test_a_pandas_series_has_its_dates_under_no_heading(tmp_path, name):
    rows = quarters()
    pd.Series(rows.value.to_numpy(), rows.date.to_numpy(), name=name).to_csv(tmp_path / "a.csv")
    assert yearly_means(tmp_path / "a.csv") == {1960: 101.5, 1961: 105.5}


def test_a_missing_industry_is_named(tmp_path):
    klems().query("NAICS != '334'").to_csv(tmp_path / "klems.csv", index=False)
    with pytest.raises(BadInput, match=r"klems\.csv has no .* for the industry '334'"):
        figure("OA-4", tmp_path)


@pytest.mark.parametrize("date", ["{year}-{month:02}-01", "{month}/1/{year}", "01.{month}.{year}"])
def test_a_year_that_lacks_a_quarter_is_left_out(tmp_path, date):
    quarters = [(year, month) for year in (2000, 2001, 2002) for month in (1, 4, 7, 10)][:-1]
    lines = [f"{date.format(year=y, month=m)},{y - 1900 + m}" for y, m in quarters]
    (tmp_path / "fred.csv").write_text("\n".join(["observation_date,PRS85006173", *lines]))
    drawn = figure("OA-1", tmp_path)
    assert list(drawn.panels[0].series[0].y) == [105.5, 106.5]
    assert drawn.note.startswith("Years: 2000-2001")


@pytest.mark.parametrize(
    ("name", "source"), [("OA-1", "fred.stlouisfed"), ("OA-2", "census.gov"), ("OA-7", "bls.gov")]
)
def test_without_the_file_the_message_says_where_to_get_it(cli, name, source):
    done = cli("figure", name)
    assert done.code == 2
    assert "with columns" in done.err
    assert source in done.err
