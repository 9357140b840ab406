import csv

import pytest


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
        ("method: markup\nchange: {mu: 1.2}", "sets mu itself"),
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
