import csv
import math

import pytest
import yaml

import repro
from tests.support import ROOT

DECLARED = yaml.safe_load((ROOT / "configs/atkeson/paper.yaml").read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    ("table", "assignment", "code", "cause"),
    [
        (17, "periods_per_year=2", 2, "outside its range"),
        (17, "periods_per_year=12.5", 2, "whole number"),
        (17, "rho=1", 2, "outside its range"),
        (17, "phi_endogenous=1", 2, "outside its range"),
        (17, "interest_rate=0.02", 2, "interest exceeds growth"),
        (17, "entry_product_share=0.99", 2, "less than 1"),
        (2, "dlog_research_labor=3", 2, "every worker"),
        (17, "gamma=5", 3, "reaches the interest rate"),
        (17, "tobin_q=0.8", 3, "no positive value"),
        (17, "tobin_q=2", 3, "negative amount"),
        (17, "interest_rate=0.1", 3, "No calibration"),
        (17, "incumbent_new_employment_share=0.08", 3, "negative amount"),
        (17, "entry_growth_contribution=0.7", 3, "displace"),
        (17, "entry_growth_contribution=0.01", 3, "No saddle path"),
        (17, "tau_corp_new=0.6", 3, "even with no entry"),
        (30, "dg_l=-0.01", 3, "even with no entry"),
        (37, "dlog_entry_share=0.3", 3, "that much entry"),
        (37, "dlog_entry_share=7", 2, "all employment"),
        (17, "entry_product_share=1e-30", 3, "too small to tell from zero"),
        (17, "production_labor_share=0.01", 3, "no positive value"),
        (17, "dlog_capital_output=1000", 3, "capital would cost nothing"),
    ],
)
def test_an_inadmissible_input_is_named(cli, tmp_path, table, assignment, code, cause):
    done = cli("table", table, "--set", assignment)
    assert (done.code, done.out) == (code, "")
    assert assignment.partition("=")[0] in done.err
    assert cause in done.err
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("change: {tau_corpp: 0.3}", "Did you mean 'tau_corp'"),
        ("change: {rho: 3}", "cannot change in an experiment"),
        ("change: {mu: 0.9}", "outside its range"),
        ("change: {tau_corp: 0.6, lambda_k: 2}", "would make investment free"),
        ("tau_corp: 0.3", "under a line that reads `change:`"),
        ("change: {mu: 1.2}\noptions: {incumbents: fixd}", "Did you mean 'fixed'"),
    ],
)
def test_a_faulty_experiment_is_refused(cli, tmp_path, content, cause):
    (tmp_path / "mine.yaml").write_text(content)
    done = cli("experiment", "atkeson", "mine.yaml")
    assert done.code == 2
    assert cause in done.err


def test_with_no_corporate_tax_only_the_expensing_rate_is_blank(cli):
    values = cli("table", "text", "--set", "tau_corp_new=0", "--format", "json").values()
    assert [place for place, value in values.items() if value is None] == [
        ("corporate_tax", "lambda_k")
    ]


def test_a_large_change_warns_of_the_approximation(cli):
    assert "--config nonlinear" in cli("table", 2, "--set", "dlog_research_labor=1").err
    assert "--config nonlinear" not in cli("table", 2).err


def test_all_economies_leaves_out_those_with_no_equilibrium(cli):
    done = cli("experiment", "atkeson", "population", "--economy", "all", "--format", "json")
    assert len(done.json()["cases"]) == 5
    assert done.err.count("Left out") == 2
    assert cli("experiment", "atkeson", "population", "--economy", "stealing_first_gen").code == 3


def test_a_log_linear_share_above_one_is_left_blank(cli, tmp_path):
    cli("experiment", "atkeson", "corporate_tax", "--economy", "no_stealing_second_gen")
    (path,) = tmp_path.rglob("*_paths.csv")
    shares = [line["entry_share"] for line in csv.DictReader(path.read_text().splitlines())]
    assert shares[0] == ""
    assert all(0 < float(share) < 1 for share in shares[1:])


def test_a_closed_form_says_that_it_has_nothing_to_resume(cli):
    resumed, plain = cli("calibrate", "atkeson", "--resume"), cli("calibrate", "atkeson")
    assert (resumed.code, resumed.out) == (0, plain.out)
    assert resumed.err.count("--resume was ignored") == 1
    assert "ignored" not in plain.err


def ends(interval):
    """Return the least and the greatest admissible numbers, and two that are merely extreme."""
    low, high = (min(max(float(each), -1e300), 1e300) for each in interval[1:-1].split(","))
    near = max(low + 1e-9, -1e6), min(high - 1e-9, 1e6)
    return math.nextafter(low, high), *near, math.nextafter(high, low)


@pytest.mark.parametrize(
    ("section", "name"),
    [
        (section, name)
        for section in ("inputs", "instruments")
        for name, entry in DECLARED[section].items()
        if "range" in entry and not entry.get("integer")
    ],
)
def test_the_ends_of_a_range_give_finite_numbers_or_a_refusal(section, name):
    sized = {
        "dlog_research_labor": "markup",
        "dlog_entry_share": "entry_decline",
        **dict.fromkeys(("dg_l", "pop_persistence"), "population"),
    }
    for value in ends(DECLARED[section][name]["range"]):
        asked = (
            {"change": {name: value}}
            if section == "instruments"
            else {"name": sized.get(name, "corporate_tax"), "set": {name: value}}
        )
        try:
            cases = repro.experiment("atkeson", **asked, config="corrected").cases
        except (repro.BadInput, repro.NoSolution) as error:
            assert "outside its range" not in str(error)
        else:
            assert all(math.isfinite(x) for case in cases for x in case.effects.values())
