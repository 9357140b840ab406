"""The public function `experiment`."""

from dataclasses import replace

from repro.api.call import Where, calling, require_mapping
from repro.config.overrides import json_overrides, plainly_named
from repro.config.recipes import ExperimentRecipe, Given, blank_experiment, load_experiment
from repro.errors import BadInput
from repro.results.experiment import Experiment, experiment_of
from repro.results.record import collapsed
from repro.run import Configs, Raw, Run


def experiment(
    paper: Where,
    name: Given | None = None,
    *,
    change: Raw | None = None,
    economy: str | None = None,
    variant: str | None = None,
    transition: bool | None = None,
    set: Raw | None = None,
    config: Configs = None,
    label: str | None = None,
    digits: int | None = None,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> Experiment:
    """Compare an economy before and after a change, with its welfare and its transition.

    `name` is a shipped experiment, a file, or a mapping with a file's keys. `change` maps inputs
    to their values after the change, and needs no `name`; `set` changes them on both sides.
    `transition=False` leaves out the path, and all that is read off it.
    """
    if name is None and not change:
        raise BadInput(
            "Name an experiment or a file, or give the policy with --change NAME=VALUE. "
            f"`repro list {paper}` shows the experiments and the inputs."
        )
    with calling(
        "experiment", set, config, label=label, digits=digits, jobs=jobs, scheduler=scheduler
    ) as call:
        run = call.run(paper)
        recipe = recipe_of(run, name, change)
        run = replace(run, transition=recipe.spec.transition if transition is None else transition)
        result = experiment_of(run, recipe, economy, variant)
    arguments = {
        "name": recipe.as_json(),
        "economy": economy,
        "variant": variant,
        "transition": run.transition,
    }
    as_shipped = recipe.shipped and run.transition == recipe.spec.transition
    call.finish(result, [run], arguments, custom=not as_shipped)
    result.record["inputs"] = collapsed({case.key: case.inputs for case in result.cases})
    result.record["cases"] = [
        {"economy": case.economy, "variant": case.variant, "change": json_overrides(case.changed)}
        for case in result.cases
    ]
    return result


def recipe_of(run: Run, name: Given | None, change: Raw | None) -> ExperimentRecipe:
    """Return the experiment that is named, or a blank one, with the user's change laid over it."""
    require_mapping("change", change)
    change = plainly_named(run.paper, change or {})
    if name is None:
        return blank_experiment(run.paper, "_".join(["change", *change])).changing(change)
    return load_experiment(run.paper, name).changing(change)
