"""`repro calibrate`."""

from dataclasses import replace
from typing import Annotated

import typer

from repro.cli import options as opt
from repro.cli.output import output_folder, save, show, with_record
from repro.cli.runs import make_run
from repro.config.overrides import parse_assignments
from repro.config.recipes import load_calibration
from repro.outcomes.calibrated import calibration_of
from repro.parallel import open_executor
from repro.progress import warn_all
from repro.render.formats import Format


def command(
    paper: opt.PaperArgument,
    name: Annotated[
        str | None,
        typer.Argument(metavar="[NAME|FILE]", help="A shipped calibration, or your own file."),
    ] = None,
    targets: Annotated[
        list[str] | None,
        typer.Option("--target", metavar="NAME=VALUE", help="Change a target. Repeatable."),
    ] = None,
    options: Annotated[
        list[str] | None,
        typer.Option("--option", metavar="NAME=VALUE", help="Change an option of the method."),
    ] = None,
    resume: Annotated[bool, typer.Option("--resume", help="Go on with a stopped search.")] = False,
    economy: opt.EconomyOption = None,
    assignments: opt.SetOption = None,
    configs: opt.ConfigOption = None,
    format: opt.FormatOption = Format.TEXT,
    out: opt.OutOption = opt.OUTPUTS,
    jobs: opt.JobsOption = None,
    scheduler: opt.SchedulerOption = None,
) -> None:
    """Fit the free inputs to their targets; write them as a config."""
    given = (
        parse_assignments(targets or (), "--target"),
        parse_assignments(options or (), "--option"),
    )
    with open_executor(jobs, scheduler) as executor:
        run = make_run(paper, assignments, configs, executor=executor)
        recipe = load_calibration(run.paper, name)
        folder = output_folder(out, run)
        checkpoint = folder / f"search_{recipe.name}.json"
        run = replace(run, context=replace(run.context, checkpoint=checkpoint, resume=resume))
        result = calibration_of(run, recipe, economy, *given)
    warn_all(result.warnings)
    save(with_record(run, folder, "calibrated", {"yaml": result.config()}))
    show(result, format)
