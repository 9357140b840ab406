"""The public function `sweep`."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from repro.api.call import Data, Where, calling, checkpoint_file, listed, require_mapping
from repro.api.experiments import recipe_of
from repro.api.ids import find_all
from repro.config.overrides import Overrides, json_overrides, plainly_named
from repro.config.recipes import ExperimentRecipe, Given, changeable
from repro.errors import BadInput
from repro.progress import log
from repro.results.notes import inputs_of_file
from repro.run import Configs, Raw, Run
from repro.studies.claims import find_claim
from repro.studies.readings import equilibrium_sources, experiment_sources, table_sources
from repro.studies.sweep.flip import flips_of, require_one_line
from repro.studies.sweep.grid import Grid, parse_grid
from repro.studies.sweep.plan import Plan, solve_points
from repro.studies.sweep.result import Sweep
from repro.studies.sweep.resuming import journalled


def sweep(
    paper: Where,
    vary: Mapping[str, object] | Sequence[str] = (),
    *,
    table: str | int | None = None,
    experiment: Given | None = None,
    change: Raw | None = None,
    flip: str | None = None,
    quantity: str | Sequence[str] | None = None,
    economy: str | None = None,
    variant: str | None = None,
    transition: bool | None = None,
    checkpoint: Where | None = None,
    resume: bool = False,
    set: Raw | None = None,
    config: Configs = None,
    data: Data = (),
    label: str | None = None,
    digits: int | None = None,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> Sweep:
    """Follow an equilibrium, a table, an experiment or a claim over a grid of inputs.

    `vary` maps each input to its values, as in `{"rho": [3, 4, 5]}`; `change.NAME` varies a policy,
    which is the value after an experiment's change. Points are kept as they arrive in
    `checkpoint`, a `.progress` file or a folder, and `resume` goes on from there.
    """
    wanted = listed(quantity)
    _refuse_together(table=table, experiment=experiment, flip=flip)
    _refuse_together(table=table, flip=flip, economy=economy)
    _refuse_together(flip=flip, quantity=wanted or None)
    if variant and not experiment:
        raise BadInput("--variant needs --experiment.")
    with calling(
        "sweep", set, config, data, label=label, digits=digits, jobs=jobs, scheduler=scheduler
    ) as call:
        run = call.run(paper)
        grid = parse_grid(run.paper, vary)
        for name in plainly_named(run.paper, call.set).keys() & grid.names:
            raise BadInput(f"{name} is given to both --set and --vary. Keep one of them.")
        recipe = _recipe(run, grid, experiment, change)
        _refuse_together(table=table, flip=flip, change=recipe)
        claim = None if flip is None else find_claim(run.paper, flip)
        if claim:
            require_one_line(grid)
            plan = Plan(run, grid, claim.sources, f"Claim {claim.id}")
        elif recipe:
            # A file keeps the name under which it was given, by which a stopped sweep knows it.
            name = str(experiment) if isinstance(experiment, str | Path) else recipe.name
            path = recipe.spec.transition if transition is None else transition
            run = replace(run, recipes={name: recipe}, transition=path)
            sources = experiment_sources(run, name, economy, variant, wanted)
            _warn_of_values_before(grid, recipe, variant)
            policy = _fixed_policy(grid, recipe, variant)
            given = inputs_of_file(run, recipe, economy, variant)
            both_sides = {name: x for name, x in given.items() if name not in grid.names}
            title = _title(recipe, variant, sources[0].economy)
            plan = Plan(run, grid, sources, title, policy=policy, both_sides=both_sides)
        else:
            plan = _plan(run, grid, table, economy, wanted)
        if transition is not None and not recipe:
            log.warning("Only an experiment has a transition to leave out, so that was ignored.")
        subject = [
            plan.table and f"table_{plan.table}",
            flip,
            recipe.name if experiment and recipe else None,
        ]
        stem = "_".join(filter(None, ["sweep", *subject, economy, variant, *grid.names]))
        place = replace(call.presentation, paper=run.paper.key, custom=True)
        journal_path = checkpoint_file(checkpoint, place, stem, ".progress")
        with journalled(plan, journal_path, resume) as (plan, journal):
            result = Sweep(plan, solve_points(plan, call.executor, journal), stem, journal_path)
            if claim:
                result = flips_of(result, claim, call.executor)
    _warn_of_empty(result, wanted, is_experiment=recipe is not None)
    arguments = {
        "vary": {axis.name: json_overrides({"": axis.values})[""] for axis in grid.axes},
        "table": plan.table,
        "experiment": recipe and recipe.as_json(),
        "flip": flip,
        "quantity": wanted or None,
        "economy": economy,
        "variant": variant,
        "transition": run.transition if recipe else None,
    }
    return call.finish(result, [run], arguments, custom=True)


def _warn_of_empty(result: Sweep, wanted: Sequence[str], is_experiment: bool) -> None:
    """Name each quantity that was asked for and has a value at no point, as it gets no column."""
    if result.failed == len(result.readings):
        if not result.names:
            log.warning("No point gave a number.")
        return
    reading = next(each for each in result.readings if not each.errors)
    for place, source in enumerate(result.plan.sources):
        if source.row in wanted and place not in result.names and not result.plan.table:
            name, why = source.row, reading.reason(place)
            if is_experiment and "." not in name:
                why = (
                    "It is no effect of this experiment, or needs a path that was not solved. "
                    "A quantity of the equilibrium goes by after.NAME or change.NAME."
                )
            log.warning(f"{name} has no value at any point. {why}")


def _refuse_together(**options: object) -> None:
    given = [f"--{name}" for name, value in options.items() if value is not None]
    if len(given) > 1:
        hint = " A policy is followed as an experiment." if "--change" in given else ""
        raise BadInput(f"{' and '.join(given)} cannot be used together.{hint}")


def _recipe(
    run: Run, grid: Grid, name: Given | None, change: Raw | None
) -> ExperimentRecipe | None:
    """Return the experiment to follow, with each varied policy at its first value."""
    varied = {x.name.partition(".")[2]: x.values[0] for x in grid.axes if Grid.is_change(x.name)}
    require_mapping("change", change)
    change = plainly_named(run.paper, change or {})
    for key in varied.keys() & change.keys():
        raise BadInput(f"{key} is given to both --change and --vary. Keep one of them.")
    return recipe_of(run, name, change | varied) if name or change or varied else None


def _title(recipe: ExperimentRecipe, variant: str | None, economy: str | None) -> str:
    """Return the experiment in words, with its variant and its economy where there is a choice."""
    paper, variant = recipe.paper, variant or next(iter(recipe.spec.variants), None)
    labels = [recipe.variant(variant).label or variant] if variant else []
    if len(paper.about.economies) > 1:
        labels.append(paper.about.economies[paper.economy(economy)].label)
    return ": ".join(
        filter(None, [recipe.spec.title or "Effects of the change", "; ".join(labels)])
    )


def _warn_of_values_before(grid: Grid, recipe: ExperimentRecipe, variant: str | None) -> None:
    change = recipe.variant(variant).change
    for key in grid.names:
        name = key.rpartition(".")[2]
        if change.get(name, name) != name and f"change.{name}" not in grid.names:
            log.warning(
                f"--vary {key} moves the value before the change, and the experiment still sets "
                f"{name} to {change[name]} after it. To vary the policy, use --vary change.{name}."
            )


def _fixed_policy(grid: Grid, recipe: ExperimentRecipe, variant: str | None) -> Overrides:
    """Return the new values that are given outright, and are the same at every point."""
    return {
        name: changeable(recipe.paper, name).parse(name, raw)
        for name, raw in recipe.variant(variant).change.items()
        if f"change.{name}" not in grid.names and str(raw) not in recipe.paper.about.inputs
    }


def _plan(
    run: Run, grid: Grid, table: str | int | None, economy: str | None, wanted: Sequence[str]
) -> Plan:
    paper = run.paper
    if table is None:
        label = paper.about.economies[paper.economy(economy)].label
        return Plan(run, grid, equilibrium_sources(paper, economy, wanted), f"Equilibrium: {label}")
    name, *others = find_all("table", table, paper.reference)[paper]
    if others:
        raise BadInput("A sweep follows one table at a time.")
    return Plan(run, grid, table_sources(run, name, wanted), f"Table {name}", name)
