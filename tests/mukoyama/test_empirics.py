"""Tables 16 to 18 and the data moments of Table 2, through the commands."""

import numpy as np
import pandas as pd
import pytest
import statsmodels.formula.api as smf

from repro.data.countries import country_name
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
    sheet = pd.read_excel(path, "EPL dismissal regular workers", header=None)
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
