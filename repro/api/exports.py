"""The public function `export`."""

import re

from repro.api.call import Where, calling
from repro.api.experiments import recipe_of
from repro.config.catalog import all_papers
from repro.config.recipes import Given
from repro.config.remarks import remarks
from repro.errors import BadInput, solving, unknown_name
from repro.results.products import ModelFile
from repro.run import Configs, Raw

SUFFIXES = {"dynare": ".mod"}


def export(
    paper: Where,
    experiment: Given | None = None,
    *,
    to: str = "dynare",
    change: Raw | None = None,
    economy: str | None = None,
    variant: str | None = None,
    set: Raw | None = None,
    config: Configs = None,
    label: str | None = None,
) -> ModelFile:
    """Write a paper's model for another program, at the current inputs and with an experiment.

    The file is the result's `.text`.
    """
    if (to := to.lower()) not in SUFFIXES:
        raise unknown_name("program", to, SUFFIXES)
    with calling("export", set, config, label=label and re.sub(r"[.-]", "_", label)) as call:
        run = call.run(paper)
        if not run.paper.has_module("export"):
            why = remarks(run.paper).no_export or "Its folder has no export.py to write one."
            others = ", ".join(each.key for each in all_papers() if each.has_module("export"))
            raise BadInput(f"{run.paper.key} has no export. {why} These papers have one: {others}.")
        write = run.paper.module("export").FORMATS[to]
        recipe = recipe_of(run, experiment, change) if experiment or change else None
        with solving():
            if recipe:
                _, method, inputs, asked = run.question(recipe, economy, variant)
                text = write(inputs, method, asked)
            else:
                text = write(run.inputs(economy), None, None)
    # Dynare takes the file's name for that of a function.
    parts = [run.paper.key, recipe.name if recipe else None, economy, variant]
    stem = re.sub(r"[^A-Za-z0-9]", "_", "_".join(filter(None, parts)))
    arguments = {
        "experiment": recipe and recipe.as_json(),
        "to": to,
        "economy": economy,
        "variant": variant,
    }
    result = ModelFile(run.paper.key, to, stem, SUFFIXES[to], text)
    return call.finish(result, [run], arguments, custom=bool(recipe and not recipe.shipped))
