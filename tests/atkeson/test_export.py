"""The file for Dynare is written from the equations in levels, and must give the exact path."""

import re

import pytest
from pytest import approx

import repro
from benchmarks.dynare_peer import MISSING, installed, paths_in_dynare

QUARTERLY = {"periods_per_year": 4}
EVERY_INSTRUMENT = {
    "tau_corp": 0.3, "lambda_k": 1, "tau_incumbents": 0.08, "tau_entrants": -0.05, "mu": 1.16,
    "g_l": 0.009, "tau_y": True,
}  # fmt: skip


def exported(experiment, economy=None, values=None):
    return repro.export("atkeson", experiment, economy=economy, set=values).text


def assert_same_paths(model, experiment, economy, values):
    if not installed():
        pytest.skip(MISSING)
    ours = repro.experiment("atkeson", experiment, economy=economy, set=values, config="nonlinear")
    for name, path in paths_in_dynare(model).items():
        assert path == approx(ours.paths[name], abs=1e-6), name


@pytest.mark.parametrize(
    ("experiment", "economy", "values"),
    [
        ("corporate_tax", "no_stealing_first_gen", {}),
        ("corporate_tax", "stealing_second_gen", {"periods_per_year": 6, "tau_corp_new": 0.2}),
        ("corporate_tax_fixed", "stealing_jks", {**QUARTERLY, "tau_corp_new": 0}),
        ("uniform_subsidy", "stealing_first_gen", {**QUARTERLY, "gamma": 2, "rho": 3.5}),
        ("markup", "no_stealing_jks", {**QUARTERLY, "zeta2": 0.3, "dlog_research_labor": -0.2}),
        ("population", "no_stealing_second_gen", {}),  # entry stops for a while
        ("population", "stealing_jks", {**QUARTERLY, "population_path": "gradual"}),
        ({"change": EVERY_INSTRUMENT}, "exogenous", QUARTERLY),
        (
            {"change": EVERY_INSTRUMENT},
            "stealing_jks",
            {**QUARTERLY, "labor_share_method": "exact"},
        ),
    ],
)
def test_dynare_gives_the_exact_path(experiment, economy, values):
    assert_same_paths(exported(experiment, economy, values), experiment, economy, values)


def test_a_policy_edited_in_the_file_gives_that_policys_path():
    model = exported({"change": {"tau_corp": 0.35}}, "stealing_jks", QUARTERLY)
    edited = model.replace("tau_corp = 0.35;", "tau_corp = 0.3;")
    assert_same_paths(edited, {"change": {"tau_corp": 0.3}}, "stealing_jks", QUARTERLY)


def test_with_no_experiment_it_is_the_tax_cut():
    assert exported(None) == exported("corporate_tax")


def test_the_command_writes_the_users_inputs_and_change(cli, tmp_path):
    options = "--to dynare --economy stealing_jks --config corrected --set rho=3.5 --change mu=1.2"
    done = cli("export", "atkeson", *options.split())
    (file,) = tmp_path.rglob("*.mod")
    assert file.stem.isidentifier()  # Dynare takes it for the name of a function
    assert file.read_text(encoding="utf-8").strip() == done.out.strip()
    for line in ("stealing=true", "rho = 3.5;", "mu = 1.2;", "labor_share = (1 - alpha)/mu"):
        assert line in done.out


@pytest.mark.parametrize("economy", ["stealing_jks", "exogenous"])
def test_each_variable_has_a_meaning_and_a_named_equation(economy):
    model = exported("markup", economy, {"rho": 3.5})
    variables = re.search(r"^var\n(.*?)^;", model, re.S | re.M)[1]
    names = re.findall(r"\[name='([^']+)'(?:, dynamic)?\]", model)
    assert len(set(names)) == variables.count("long_name") == 28
    assert "rho = 3.5;" in model
    assert model.isascii()


@pytest.mark.parametrize(
    ("experiment", "reason"),
    [
        ("entry_decline", "solves no transition"),
        ("research_labor", "research labor as given"),
        ("research_decade", "research labor as given"),
    ],
)
def test_an_experiment_with_no_equilibrium_path_is_refused(experiment, reason):
    with pytest.raises(repro.BadInput, match=reason):
        exported(experiment)


def test_a_path_that_is_not_unique_is_not_exported():
    with pytest.raises(repro.NoSolution, match="No saddle path"):
        exported("corporate_tax", "stealing_jks", {"entry_growth_contribution": 0.01})
