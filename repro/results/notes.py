"""The sentences with which a result says that it is not the paper's own."""

from collections.abc import Iterable
from pathlib import Path

from repro.config.overrides import Overrides, as_text, describe, overlay_meaning
from repro.config.paper import Paper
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


def plain_notes(run: Run, policy: Overrides | None = None) -> list[str]:
    """Return the policy and the changed inputs as notes for a paper."""
    given = {"After the change": policy, "Changed inputs": run.overrides}
    return [f"{lead}. {in_words(run.paper, values)}." for lead, values in given.items() if values]
