"""Everything that a paper offers is declared, and runs."""

import dataclasses
from dataclasses import replace

from repro.config.recipes import load_calibration, load_experiment
from repro.contract.requests import field_name
from repro.render.figure import draw, plotted_numbers
from repro.results.equilibrium import equilibrium_of
from repro.results.experiment import experiment_of
from repro.run import Run


def test_each_input_is_declared_once_with_its_source(run):
    about = run.paper.about
    fields = {each.name for each in dataclasses.fields(run.inputs())}
    traits = {name for economy in about.economies.values() for name in economy.traits}
    assert fields == set(map(field_name, [*about.inputs, *traits]))
    assert [n for n, each in about.inputs.items() if not (each.meaning and each.source)] == []


def test_every_economy_solves_and_reports_its_residuals(run):
    for economy in run.paper.about.economies:
        solution = equilibrium_of(run, economy)
        assert solution.quantities
        assert max(map(abs, solution.residuals.values())) < 1e-5, economy


def test_every_overlay_changes_an_input(run):
    economies = run.paper.about.economies
    for overlay in run.paper.shipped_files("overlays"):
        other = Run.of(run.paper, config=overlay)
        assert any(other.inputs(each) != run.inputs(each) for each in economies), overlay


def test_every_calibration_loads_and_one_is_the_default(run):
    recipes = [load_calibration(run.paper, x) for x in run.paper.shipped_files("calibrations")]
    assert sum(recipe.spec.default for recipe in recipes) == 1


def test_every_experiment_runs_and_moves_something(run):
    for name in run.paper.shipped_files("experiments"):
        recipe = load_experiment(run.paper, name)
        variant = next(reversed(recipe.spec.variants), None)
        result = experiment_of(replace(run, transition=False), recipe, variant=variant)
        if not any(result.cases[0].change.values()):  # a temporary change moves the path alone
            assert experiment_of(run, recipe, variant=variant)["welfare_transition"], name
        assert max(map(len, result.render("text").splitlines())) <= 80, name
        assert recipe.title in result.render("json")


def test_every_figure_of_the_model_draws(run):
    for name, spec in run.paper.figures.items():
        if not spec.data:
            figure = run.figure(name)
            assert draw(figure, spec.title, ["png"], dpi=30)["png"].startswith(b"\x89PNG")
            assert plotted_numbers(figure).count("\n") > 5, name


def test_the_list_of_tables_is_that_of_the_parsed_file(run):
    parsed = run.paper.document("tables").content
    assert run.paper.tables == [name for name in parsed if not name.startswith("_")]
