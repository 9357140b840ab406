"""Table 1, the entry moments of Table 2 and the data figures, through the commands."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import yaml

from repro.contract import Context
from repro.papers.shah.empirics import sample_data
from repro.papers.shah.empirics.stocks import rd_stocks
from repro.run import Run
from tests.support import shared_file

# Each true value, and the estimate's standard deviation over panels in an independent computation.
TRUTH = {
    "beta_l": (0.64, 0.003),
    "beta_k": (0.33, 0.003),
    "rho": (0.6, 0.003),
    "nu1": (0.01566, 0.0020),
    "nu2": (-0.00156, 0.00043),
    "nu3": (-0.054, 0.006),
}
NU = ("nu1", "nu2", "nu3")


@pytest.fixture
def table_1(cli):
    def run(panel, *options):
        if isinstance(panel, pd.DataFrame):
            panel.to_csv("panel.csv", index=False)
            panel = "panel.csv"
        quick = ("--set", "bootstrap_draws=10", "--jobs", 1, "--format", "json")
        return cli("table", 1, "--paper", "shah", "--data", panel, *quick, *options)

    return run


@pytest.fixture
def small():
    return sample_data(Run.of("shah").inputs(), seed=1, firms=200)


def run_on(path, **inputs):
    return Run.of("shah", inputs, context=Context((Path(path),)))


def figure_of(name, panel, folder, **inputs):
    panel.to_csv(folder / "panel.csv", index=False)
    return run_on(folder, **inputs).figure(name)


def test_the_simulated_panel_gives_its_true_parameters_and_feeds_the_model(cli, table_1):
    path = cli("sample-data", "shah").out.strip()
    values = table_1(path).values()
    fit = run_on(path).empirical("production_function")
    for name, (true, deviation) in TRUTH.items():
        assert fit.quantity(name) == pytest.approx(true, abs=4 * deviation)
    assert max(map(abs, fit.residuals.values())) < 1e-8
    for name in NU:
        assert values[name, "value"] == fit.quantity(name)
        assert 0.4 < values[name, "se"] / TRUTH[name][1] < 2.5  # from ten draws

    config = Path("outputs/custom/shah/estimates.yaml")
    assert yaml.safe_load(config.read_text()) == {name: values[name, "value"] for name in NU}
    assert Run.of("shah", config=config).inputs().nu3 == values["nu3", "value"]


def test_the_estimates_follow_other_true_parameters(cli, table_1):
    path = cli("sample-data", "shah", "--seed", 3, "--set", "nu1=0.05", "--set", "nu3=-0.2").out
    values = table_1(path.strip()).values()
    assert values["nu1", "value"] == pytest.approx(0.05, abs=4 * TRUTH["nu1"][1])
    assert values["nu3", "value"] == pytest.approx(-0.2, abs=4 * TRUTH["nu3"][1])


def test_compustats_names_units_and_blanks_give_the_same_estimates(table_1, small):
    compustat = small.assign(
        firm=small.firm.map("{:06}".format), rd=1000 * small.rd.replace(0, np.nan)
    ).rename(columns={"firm": "gvkey", "year": "fyear", "rd": "xrd"})
    shuffled = compustat.sample(frac=1, random_state=0)
    assert "--set panel_rd_scale=0.001" in table_1(shuffled).err
    scaled = table_1(shuffled, "--set", "panel_rd_scale=0.001").values()
    assert scaled == pytest.approx(table_1(small).values(), rel=1e-6)


@pytest.mark.parametrize(
    "setting", ["first_stage_degree=2", "markov_degree=3", "year_dummies=0", "delta_r=0.3"]
)
def test_each_option_reaches_the_estimator(table_1, small, setting):
    changed = table_1(small, "--set", setting).values()
    assert abs(changed["nu1", "value"] - table_1(small).values()["nu1", "value"]) > 1e-7


def test_dropped_rows_are_counted_by_reason(table_1, small):
    small.loc[10:12, "materials"], small.loc[20:21, "value_added"] = np.nan, -1
    assert (
        "6,000 rows read, 205 dropped (200 before panel_first_year; 3 without materials; "
        "2 with value_added not positive)"
    ) in table_1(small, "--set", "panel_first_year=1988").err


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda rows: pd.concat([rows, rows[:1]]), "line 6002: firm 1, year 1987 repeats line 2"),
        (lambda rows: rows.drop(columns="materials"), "has no column materials"),
        (lambda rows: rows.assign(labor="many"), "line 2, column labor: 'many' is not a number"),
        (lambda rows: rows.assign(materials=2 * rows.labor), "'materials' is collinear with 'lab"),
        (lambda rows: rows.assign(rd=-1), "line 2, column rd: -1 is negative"),
        (lambda rows: rows.assign(rd=0), "no firm has an R&D stock"),
    ],
)
def test_a_faulty_panel_exits_2_and_is_named(table_1, small, change, message):
    done = table_1(change(small))
    assert (done.code, done.out) == (2, "")
    assert "panel.csv" in done.err
    assert message in done.err


def test_without_a_plausible_root_no_number_is_printed(table_1, small):
    done = table_1(small.assign(value_added=small.value_added**3))
    assert (done.code, done.out) == (3, "")
    assert "the moments are nowhere zero" in done.err


def test_a_stock_decays_through_a_missing_year():
    year, spending = np.array([2004, 2000, 2001]), np.array([9.0, 8.0, 4.0])
    stocks = rd_stocks(np.zeros(3, dtype=np.intp), year, spending, delta_r=0.5)
    assert stocks == pytest.approx([(8 / 2 + 4) / 4, 0, 8], abs=2e-6)


def test_figure_1_follows_the_firm_with_most_capital(small, tmp_path):
    largest = small[small.firm == small.firm[small.capital.idxmax()]]
    _, first, *others = figure_of("1", small, tmp_path).panels[0].series
    assert list(first.x) == pytest.approx(largest.capital.tolist())
    assert len(others) == 5


def test_figures_2_and_4_show_quintiles_and_the_firms_without_rd(small, tmp_path):
    shares = figure_of("2", small, tmp_path).panels[0].values
    assert shares.sum(axis=0) == pytest.approx([20] * 5)
    none = 100 * (small.groupby("firm").rd.max() == 0).mean()
    assert shares.sum(axis=1) == pytest.approx([none, *[(100 - none) / 5] * 5])
    assert figure_of("4", small, tmp_path).panels[0].values == pytest.approx(shares)


def test_of_wrdss_formats_the_industrial_one_is_taken(small, tmp_path):
    standard = small.assign(indfmt="INDL", datafmt="STD")
    repeats = [standard[::7].assign(indfmt="FS", rd=9), standard[::5].assign(datafmt="SUMM_STD")]
    found = figure_of("2", pd.concat([*repeats, standard]), tmp_path).panels[0].values
    assert found == pytest.approx(figure_of("2", small, tmp_path).panels[0].values)


def test_a_heading_in_millions_draws_a_warning(small, tmp_path, caplog):
    figure_of("2", small.rename(columns={"rd": "R&D (USD millions)"}), tmp_path)
    assert "--set panel_rd_scale=0.001" in caplog.text


def test_entry_moments_are_means_of_the_yearly_ratios(tmp_path):
    rows = ["1990,0,10,20", "1990,1+,90,720", "1991,0,20,80", "1991,1+,80,640", "2010,0,1,1"]
    (tmp_path / "bds.csv").write_text("\n".join(["year,fage,firms,emp", *rows]))
    assert dict(run_on(tmp_path).empirical("bds_moments").quantities) == pytest.approx(
        {
            "entry_rate": 15,
            "entrant_relative_size": 37.5,
            "entrant_employment_share": 50 * (20 / 740 + 80 / 720),
        }
    )


def test_figure_3_shows_two_densities(small, tmp_path):
    lines = figure_of("3", small, tmp_path).panels[0].series
    assert [line.label for line in lines] == ["With R&D", "Without R&D"]
    for line in lines:
        assert line.y.sum() * (line.x[1] - line.x[0]) == pytest.approx(1, abs=1e-3)
        assert np.average(line.x, weights=line.y) == pytest.approx(0, abs=0.01)


def test_entry_moments_are_means_of_yearly_ratios(tmp_path):
    lines = ["1980,a) 0,1,2", "1980,b) 1+,9,98", "2007,a) 0,3,30", "2007,b) 1+,7,70"]
    (tmp_path / "bds.csv").write_text("\n".join(["year,fage,firms,emp", *lines, "2008,a) 0,5,5"]))
    assert dict(run_on(tmp_path).empirical("bds_moments").quantities) == pytest.approx(
        {
            "entry_rate": (10 + 30) / 2,
            "entrant_relative_size": (100 * 2 / (98 / 9) + 100) / 2,
            "entrant_employment_share": (2 + 30) / 2,
        }
    )


def test_table_2s_entry_moments_are_recomputed_beside_print(cli):
    done = cli("table", 2, "--paper", "shah", "--data", shared_file("data"), "--format", "json")
    rows = ("entry_rate", "entrant_relative_size", "entrant_employment_share")
    assert [done.values()[row, "bds"] for row in rows] == pytest.approx(
        [10.59, 25.59, 2.96], abs=0.005
    )
    assert [done.values()[row, "data"] for row in rows] == [10.6, 25.6, 3.0]
