"""Tables 16 to 18 and the data moments of Table 2, through the commands."""

import numpy as np
import pandas as pd
import pytest
import statsmodels.formula.api as smf

from repro.contract import Context
from repro.data.countries import country_name
from repro.data.ledger import files_used
from repro.errors import NeedsData
from repro.run import Run
from tests.support import shared_file

ROWS = ("coef", "se", "n_obs", "r2")
# The stand-in panel's sectors, by the first three digits of NAICS.
NAICS = {
    "da": "311 312", "dbc": "313 314 315 316", "dd": "321", "de": "322 323", "dg": "325",
    "dh": "326", "di": "327", "dj": "331 332", "dk": "333", "dl": "334 335", "dm": "336",
    "dn": "337 339",
}  # fmt: skip


@pytest.fixture
def table(cli):
    """Run a table on some files, or on frames that are first saved as `0.csv`, `1.csv`."""

    def run(number, *data):
        options = []
        for index, each in enumerate(data):
            if isinstance(each, pd.DataFrame):
                each.to_csv(f"{index}.csv", index=False)
                each = f"{index}.csv"
            options += ["--data", each]
        return cli("table", number, "--paper", "mukoyama", "--format", "json", *options)

    return run


@pytest.fixture
def made():
    """A panel that overruns the paper's years, with no Denmark in 2000 and no EPL2 before 1998."""
    random = np.random.default_rng(0)
    keys = [["AUT", "DEU", "DNK", "KOR", "USA"], list("abcd"), range(1985, 2012)]
    rows = pd.MultiIndex.from_product(keys, names=["country", "industry", "year"]).to_frame(False)
    country_year, industry = (
        rows.groupby(["country", "year"]).ngroup(),
        rows.industry.factorize()[0],
    )
    epl1, epl2 = random.uniform(0, 4, (2, country_year.max() + 1))[:, country_year]
    layoff, destruction = random.uniform(0.02, 0.2, (2, 4))[:, industry]
    rd, output = random.lognormal(size=(2, len(rows)))
    rows = rows.assign(rd=rd * np.exp(-epl1 / 2), output=output, epl1=epl1)
    rows = rows.assign(layoff_rate=layoff, job_destruction_rate=destruction)
    rows["epl2"] = np.where(rows.year >= 1998, epl2, np.nan)
    return rows.query("country != 'DNK' or year != 2000")


@pytest.fixture(scope="module")
def stand_in():
    """Eberhardt, Helmers and Strauss's panel, with job destruction from the BDS."""
    panel = pd.read_csv(shared_file("data/rdspillovers.csv"))
    flows = pd.read_csv(shared_file("data/bds2020_vcn4_1989-91_1994-96.csv"), dtype=str)
    sectors = {code: sector for sector, codes in NAICS.items() for code in codes.split()}
    counts = flows[["job_destruction", "denom"]].apply(pd.to_numeric, errors="coerce").dropna()
    totals = counts.groupby([flows.vcnaics4.str[:3].map(sectors), flows.year]).sum()
    rates = (totals.job_destruction / totals.denom).groupby(level=0).mean()
    return panel[["country", "year"]].assign(
        industry=panel.sector,
        rd=np.exp(panel.lnrd),
        output=np.exp(panel.lny),
        job_destruction_rate=panel.sector.map(rates),
    )


def column(values, name):
    return [values[row, name] for row in ROWS]


@pytest.mark.parametrize(
    ("number", "epl1", "epl2"),
    [
        (16, [-0.3766, 0.0198, 2049, 0.674], [-0.5991, 0.0379, 948, 0.686]),
        (18, [-0.4437, 0.0810, 2049, 0.841], [-0.3958, 0.1348, 948, 0.859]),
    ],
)
def test_the_stand_in_panel_gives_an_independent_computation(table, stand_in, number, epl1, epl2):
    done = table(number, stand_in, shared_file("data"))
    for name, expected in {"epl1_full": epl1, "epl2_full": epl2}.items():
        assert list(map(round, column(done.values(), name), (4, 4, 0, 3))) == expected
    assert "EPL-timeseries.xlsx, sheet 'Summary indicators': 887 rows read" in done.err
    assert "2,637 rows read, 588 dropped (588 outside 1987-2009)" in done.err


def test_the_oecds_sheet_saved_as_csv(table, stand_in):
    done = table(16, stand_in, shared_file("data/other_layouts/epl_summary_indicators.csv"))
    found = [done.values()["coef", name] for name in ("epl1_full", "epl2_full")]
    assert found == pytest.approx([-0.3766, -0.5991], abs=0.003)  # it keeps two decimals


def test_the_oecds_2020_edition(table, stand_in):
    path = shared_file("data/other_layouts/OECDEmploymentProtectionLegislationDatabase.xlsx")
    sheet = pd.read_excel(path, "EPL dismissal regular workers", header=None, engine="calamine")
    by_hand = sheet[[0, 1, 2, 7]].set_axis(["country", "year", "epl1", "epl2"], axis=1)
    by_hand = by_hand[pd.to_numeric(by_hand.year, errors="coerce").notna()]
    values = table(16, stand_in, path).values()
    assert values == pytest.approx(table(16, stand_in, by_hand).values())
    assert (values["n_obs", "epl1_full"], values["n_obs", "epl2_full"]) == (2049, 948)


@pytest.mark.parametrize(
    ("number", "terms"),
    [
        (16, "I({epl})"),
        (17, "I({epl} * np.log(layoff_rate)) + C(country + year.astype('str'))"),
        (18, "I({epl} * np.log(job_destruction_rate)) + C(country + year.astype('str'))"),
    ],
)
def test_every_column_agrees_with_statsmodels(table, made, number, terms):
    samples = {
        "full": "1987 <= year <= 2009",
        "balanced": "1995 <= year <= 2005 and country != 'DNK'",
        "y2005": "year == 2005",
    }
    values = table(number, made).values()
    for epl in ("epl1", "epl2"):
        for sample, rule in samples.items():
            formula = f"np.log(rd / output) ~ C(industry) + {terms.format(epl=epl)}"
            fit = smf.ols(formula, made.query(rule).dropna(subset=epl)).fit(cov_type="HC1")
            expected = [fit.params.iloc[-1], fit.bse.iloc[-1], fit.nobs, fit.rsquared]
            assert column(values, f"{epl}_{sample}") == pytest.approx(expected, rel=1e-8)


def test_protection_may_come_apart_and_under_country_names(table, made):
    oecd = made.groupby(["country", "year"], as_index=False)[["epl1", "epl2"]].first()
    oecd = oecd.set_axis(["country", "year", "eprc_v1", "eprc_v2"], axis=1)
    oecd["country"] = oecd.country.map(country_name)
    apart = table(16, made.drop(columns=["epl1", "epl2"]), oecd)
    assert apart.values() == pytest.approx(table(16, made).values())


def estimated(folder, number, *frames):
    for index, frame in enumerate(frames):
        frame.to_csv(folder / f"{index}.csv", index=False)
    return Run.of("mukoyama", context=Context((folder,))).empirical(f"regression_{number}")


def data_explorer(rows):
    """With labels beside the codes, as the Data Explorer leaves them, and another measure."""
    wanted = pd.DataFrame(
        {
            "REF_AREA": rows.country,
            "Reference area": rows.country.map(country_name),
            "MEASURE": "EPL_OV",
            "Measure": "Individual and collective dismissals (regular contracts)",
            "VERSION": "VERSION" + rows.variable.str[-1],
            "Version": "Version " + rows.variable.str[-1],
            "TIME_PERIOD": rows.year,
            "Time period": "",
            "OBS_VALUE": rows.value,
        }
    )
    others = [wanted.assign(MEASURE=x, Measure=x.lower(), OBS_VALUE=1) for x in ("EPL_T", "EPL_R")]
    return pd.concat([*others, wanted])


def codes_with_labels(rows):
    plain = data_explorer(rows)
    both = {
        f"{code}: {label}": plain[code] + ": " + plain[label]
        for code, label in zip(plain.columns[0:6:2], plain.columns[1:6:2], strict=True)
    }
    numbers = {"TIME_PERIOD: Time period": plain.TIME_PERIOD, "OBS_VALUE": plain.OBS_VALUE}
    return pd.DataFrame({name: each.to_numpy() for name, each in (both | numbers).items()})


def labels_alone(rows):
    labels = data_explorer(rows)[
        ["Reference area", "Measure", "Version", "TIME_PERIOD", "OBS_VALUE"]
    ]
    return labels.assign(Version=labels.Version + " (1985-2025)")


def oecd_stat(rows):
    version = rows.variable.str[-1]
    return pd.DataFrame(
        {
            "COUNTRY": rows.country,
            "Country": rows.country.map(country_name),
            "SERIES": "EPRC_V" + version,
            "Series": "Version " + version,
            "TIME": rows.year,
            "Time": rows.year,
            "Value": rows.value,
        }
    )


@pytest.mark.parametrize("export", [data_explorer, codes_with_labels, labels_alone, oecd_stat])
def test_the_oecds_exports_give_the_same_estimates(tmp_path, made, export):
    expected = dict(estimated(tmp_path, 16, made).quantities)
    oecd = made.groupby(["country", "year"], as_index=False)[["epl1", "epl2"]].first()
    rows = oecd.melt(["country", "year"]).dropna()
    found = estimated(tmp_path, 16, made.drop(columns=["epl1", "epl2"]), export(rows))
    assert dict(found.quantities) == pytest.approx(expected)


def test_the_2020_workbooks_two_rows_of_headings(tmp_path, made):
    expected = dict(estimated(tmp_path, 16, made).quantities)
    oecd = made.groupby(["country", "year"], as_index=False)[["epl1", "epl2"]].first()
    versions = ["EPR Version 1", "EPRC Version 2", "EPR Version 1"]
    rows = [
        ["Strictness of regulation", *[""] * 4],
        ["", "", "Summary indicators", "", "Procedural requirements"],
        ["Country", "Year", *versions],
        *([country_name(x.country), x.year, x.epl1, x.epl2, 6] for x in oecd.itertuples()),
        ["Note: scale from 0 to 6.", *[""] * 4],
    ]
    pd.DataFrame(rows).to_excel(tmp_path / "epl.xlsx", header=False, index=False)
    found = estimated(tmp_path, 16, made.drop(columns=["epl1", "epl2"]))
    assert dict(found.quantities) == pytest.approx(expected)


def test_job_flows_are_means_over_the_papers_years(tmp_path):
    header = "year2,job_creation_rate,job_creation_rate_births,estabs_entry_rate"
    (tmp_path / "bds.csv").write_text(f"{header}\n1977,18,7,13\n2012,14,5,10\n2013,9,9,9\n")
    found = Run.of("mukoyama", context=Context((tmp_path,))).empirical("bds_moments").quantities
    assert found == {"job_creation": 16, "job_creation_entry": 6, "entry_rate": 11.5}


def test_a_panel_without_protection_is_not_noted_as_used(tmp_path, made):
    with files_used() as used, pytest.raises(NeedsData, match="employment-protection file"):
        estimated(tmp_path, 16, made.drop(columns=["epl1", "epl2"]))
    assert used == []


def test_p_values_are_students_and_the_stars_are_the_papers(tmp_path, made):
    found = estimated(tmp_path, 16, made)
    formula = "np.log(rd / output) ~ C(industry) + epl2"
    fit = smf.ols(formula, made.query("year == 2005")).fit(cov_type="HC1", use_t=True)
    assert found.p_values["coef_epl2_y2005"] == pytest.approx(fit.pvalues["epl2"], rel=1e-8)
    assert len(found.p_values) == 6
    assert found.stars == {"*": 0.05, "**": 0.01, "***": 0.001}


def test_a_file_from_a_german_spreadsheet_gives_the_same_table(table, made, tmp_path):
    text = made.rename(columns=str.upper).to_csv(sep=";", decimal=",", na_rep="..", index=False)
    (tmp_path / "F&E.txt").write_text(f"Übersicht\n\n{text}\nQuelle: OECD\n", encoding="utf-16")
    assert table(17, "F&E.txt").values() == pytest.approx(table(17, made).values())


def test_notes_name_other_countries_and_the_reason_for_a_blank_column(cli, made):
    made.query("year != 2005").to_csv("panel.csv", index=False)
    done = cli("table", 16, "--paper", "mukoyama", "--data", "panel.csv")
    notes = " ".join(done.out.split())
    assert done.code == 0
    assert "the paper did not use: Denmark." in notes
    assert "EPL1 on the year 2005: There are no observations" in notes


def test_an_absent_indicator_leaves_only_its_columns_blank(table, made):
    values = table(16, made.drop(columns="epl2")).values()
    assert {name[:4] for (_, name), value in values.items() if value is None} == {"epl2"}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda rows: rows.replace({"DNK": "Germany"}), "country Germany, industry A, year 1985"),
        (lambda rows: rows.drop(columns="output"), "has no column output"),
        (lambda rows: rows.assign(layoff_rate=0.1), "log(layoff_rate) is constant, or collinear"),
        (lambda rows: rows.assign(rd=-rows.rd), "with rd not positive"),
    ],
)
def test_a_faulty_panel_exits_2_and_is_named(table, made, change, message):
    done = table(17, change(made))
    assert (done.code, done.out) == (2, "")
    assert "0.csv" in done.err
    assert message in done.err


@pytest.mark.parametrize("number", [16, 17, 18])
def test_without_data_the_message_gives_the_columns_and_the_source(table, number):
    done = table(number)
    assert {cell["status"] for cell in done.json()["cells"]} == {"needs_data"}
    assert "country, industry, year, rd, output" in done.err
    assert "ANBERD" in done.err


@pytest.mark.parametrize(
    ("file", "expected"),
    [("bds_e_all_release.csv", [16.94, 6.36, 12.60]), ("bds2018.csv", [16.51, 6.01, 12.24])],
)
def test_table_2s_job_flows_are_recomputed_beside_print(table, file, expected):
    values = table(2, shared_file(f"data/{file}")).values()
    rows = ("job_creation", "job_creation_entry", "entry_rate")
    assert [values[row, "bds"] for row in rows] == pytest.approx(expected, abs=0.005)
    assert [values[row, "data"] for row in rows] == [17.0, 6.4, 12.6]
