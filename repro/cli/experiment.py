"""`repro experiment`."""

from pathlib import Path
from typing import Annotated

import typer

from repro.cli import options as opt
from repro.cli.output import output_folder, save, show, with_record
from repro.cli.runs import make_run
from repro.config.recipes import load_experiment
from repro.outcomes.counterfactual import Counterfactual, counterfactual_of
from repro.progress import warn_all
from repro.render.csv import csv_text
from repro.render.formats import Format


def command(
    paper: opt.PaperArgument,
    name: Annotated[
        str, typer.Argument(metavar="NAME|FILE", help="A shipped experiment, or your own file.")
    ],
    economy: Annotated[
        str | None, typer.Option("--economy", metavar="NAME", help="Run in this economy, or `all`.")
    ] = None,
    variant: Annotated[
        str | None, typer.Option("--variant", metavar="NAME", help="Run only this variant.")
    ] = None,
    assignments: opt.SetOption = None,
    configs: opt.ConfigOption = None,
    format: opt.FormatOption = Format.TEXT,
    out: opt.OutOption = opt.OUTPUTS,
) -> None:
    """Run a counterfactual: before, after, welfare and paths.

    Your own is a YAML file with `change:` and, indented below it, each new value.
    """
    run = make_run(paper, assignments, configs)
    recipe = load_experiment(run.paper, name)
    folder = output_folder(out, run, custom=not recipe.shipped)
    result = counterfactual_of(run, recipe, economy, variant)
    warn_all(result.warnings)
    stem = "_".join(filter(None, ["experiment", recipe.name, economy, variant]))
    contents = {"csv": _values(result), "tex": result.render("latex")}
    files: dict[Path, str | bytes] = with_record(run, folder, stem, contents)
    if paths := _paths(result):
        files[folder / f"{stem}_paths.csv"] = paths
    save(files)
    show(result, format)


def _values(result: Counterfactual) -> str:
    """Return a line per case and quantity, at full precision; an effect stands under `change`."""
    rows: list[tuple[object, ...]] = [
        ("economy", "variant", "quantity", "before", "after", "change")
    ]
    for case in result.cases:
        sides = (case.before, case.after, {**case.change, **case.effects})
        names = {**case.before, **case.after, **case.effects}
        rows += [(case.economy, case.variant, x, *(side.get(x) for side in sides)) for x in names]
    return csv_text(rows)


def _paths(result: Counterfactual) -> str:
    """Return the transitions, a column per series. Several cases stand one under another."""
    cases = [(case, paths) for case in result.cases if (paths := case.paths)]
    names = list(dict.fromkeys(name for _, paths in cases for name in paths))
    several = len(result.cases) > 1
    rows: list[list[object]] = [[*(["economy", "variant"] if several else []), *names]]
    for case, paths in cases:
        lead = [case.economy, case.variant] if several else []
        for t in range(len(paths[names[0]])):
            rows.append([*lead, *(paths[name][t] if name in paths else None for name in names)])
    return csv_text(rows) if cases else ""
