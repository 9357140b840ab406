"""The sentences with which a result says that it is not the paper's own."""

from collections.abc import Iterable
from pathlib import Path

from repro.config.overrides import (
    Overrides,
    as_text,
    describe,
    for_economy,
    layered,
    overlay_meaning,
)
from repro.config.paper import Paper
from repro.config.recipes import ExperimentRecipe
from repro.run import Run


def run_notes(run: Run, data_files: Iterable[Path] = ()) -> list[str]:
    """Return which overlay or changed inputs a run had, and which data files it used."""
    overlays = [f"Overlay {x}: {overlay_meaning(run.paper, x)}".rstrip(": ") for x in run.overlays]
    return [*overlays, *custom_notes(run.overrides, data_files)]


def custom_notes(overrides: Overrides, data_files: Iterable[Path]) -> list[str]:
    files = ", ".join(path.name or str(path) for path in data_files)
    return [
        *([f"Changed inputs: {describe(overrides)}."] if overrides else []),
        *([f"Run with the user's data: {files}."] if files else []),
    ]


def input_label(paper: Paper, key: str) -> str:
    """Return an input or an instrument in the words of its declaration."""
    economy, _, name = key.rpartition(".")
    declared = paper.about.instruments.get(name) or paper.about.inputs.get(name)
    label = declared.meaning if declared and declared.meaning else name
    if economy in paper.about.economies:
        return f"{label}, in {paper.about.economies[economy].label}"
    return f"{label}, after the change" if economy else label


def in_words(paper: Paper, values: Overrides) -> str:
    """Return some inputs' values for a reader who does not know their names."""
    return "; ".join(f"{input_label(paper, key)}: {as_text(x)}" for key, x in values.items())


def inputs_of_file(
    run: Run, recipe: ExperimentRecipe, economy: str | None, variant: str | None
) -> Overrides:
    """Return the inputs to which a user's experiment file gives other values, on both sides."""
    if recipe.shipped:
        return {}
    setting = recipe.variant(variant)
    economy = run.paper.economy(economy or setting.economy)
    without = {**run.paper.shipped_values(economy), **for_economy(run.overrides, economy)}
    within = run.within(setting.inputs, setting.hold)
    given = for_economy(layered(within.defaults, within.overrides, within.held), economy)
    return {name: value for name, value in given.items() if value != without.get(name)}


def experiment_notes(policy: Overrides, both_sides: Overrides) -> list[str]:
    """Return what an experiment sets, by the names that the commands take."""
    given = {"The experiment sets": policy, "Before and after, it has": both_sides}
    return [f"{lead} {describe(values)}." for lead, values in given.items() if values]


def plain_notes(
    run: Run, policy: Overrides | None = None, both_sides: Overrides | None = None
) -> list[str]:
    """Return the policy and the changed inputs as notes for a paper."""
    given = {
        "After the change": policy,
        "Before and after": both_sides,
        "Changed inputs": run.overrides,
    }
    return [f"{lead}. {in_words(run.paper, values)}." for lead, values in given.items() if values]
