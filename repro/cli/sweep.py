"""`repro sweep`."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from repro.cli import options as opt
from repro.cli.output import output_folder, save, show, with_record
from repro.cli.runs import make_run
from repro.config.catalog import find_table
from repro.config.overrides import parse_assignments
from repro.errors import BadInput
from repro.parallel import open_executor
from repro.progress import log, warn_all
from repro.render.figure import draw
from repro.render.formats import Format
from repro.run import Run
from repro.studies.claims import find_claim
from repro.studies.flip import Flips, flips_of, require_one_line
from repro.studies.grid import MAX_POINTS, Grid, parse_grid
from repro.studies.readings import equilibrium_sources, experiment_sources, table_sources
from repro.studies.streaming import show_csv, write_csv
from repro.studies.sweep import Plan, Sweep, swept
from repro.studies.sweep_figure import sweep_figure


def command(
    paper: opt.PaperArgument,
    vary: Annotated[
        list[str] | None,
        typer.Option(
            "--vary",
            metavar="NAME=LO:HI:N",
            help=f"N even steps, or a list: NAME=A,B,C. Repeatable, up to {MAX_POINTS:,} points.",
        ),
    ] = None,
    table: Annotated[
        str | None, typer.Option("--table", metavar="ID", help="Follow this table's cells.")
    ] = None,
    experiment: Annotated[
        str | None,
        typer.Option("--experiment", metavar="NAME|FILE", help="Follow this experiment's results."),
    ] = None,
    flip: Annotated[
        str | None,
        typer.Option("--flip", metavar="CLAIM", help="Find the value at which this claim turns."),
    ] = None,
    quantities: Annotated[
        list[str] | None,
        typer.Option(
            "--quantity",
            metavar="NAME",
            help="Only this quantity; with --table, ROW/COLUMN, ROW or COLUMN. Repeatable.",
        ),
    ] = None,
    economy: opt.EconomyOption = None,
    variant: Annotated[
        str | None, typer.Option("--variant", metavar="NAME", help="The experiment's variant.")
    ] = None,
    resume: Annotated[bool, typer.Option("--resume", help="Go on with a stopped sweep.")] = False,
    assignments: opt.SetOption = None,
    configs: opt.ConfigOption = None,
    data: opt.DataOption = None,
    format: opt.FormatOption = Format.TEXT,
    out: opt.OutOption = opt.OUTPUTS,
    jobs: opt.JobsOption = None,
    scheduler: opt.SchedulerOption = None,
) -> None:
    """Follow quantities, cells or a claim over a grid of inputs.

    Writes a CSV and a plot. A point with no equilibrium is a line with its error.
    """
    _refuse_together(table=table, experiment=experiment, flip=flip)
    _refuse_together(table=table, flip=flip, economy=economy)
    _refuse_together(flip=flip, quantity=quantities)
    if variant and not experiment:
        raise BadInput("--variant needs --experiment.")
    run = make_run(paper, assignments, configs, data)
    grid = parse_grid(run.paper, vary or ())
    for name in parse_assignments(assignments or ()).keys() & grid.names:
        raise BadInput(f"{name} is given to both --set and --vary. Keep one of them.")
    claim = None if flip is None else find_claim(run.paper, flip)
    if claim:
        require_one_line(grid)
        plan = Plan(run, grid, claim.sources, f"Claim {claim.id}")
    else:
        plan = _plan(run, grid, table, experiment, economy, variant, quantities or ())
    subject = [plan.table and f"table_{plan.table}", flip, experiment and Path(experiment).stem]
    stem = "_".join(filter(None, ["sweep", *subject, economy, variant, *grid.names]))
    folder = output_folder(out, run, custom=True)
    with (
        open_executor(jobs, scheduler) as executor,
        swept(plan, executor, folder / f"{stem}.progress", resume) as sweep,
    ):
        warn_all(sweep.warnings())
        failure = sweep.failure
        _deliver(sweep, flips_of(sweep, claim, executor) if claim else None, folder, stem, format)
    if failure:
        raise failure


def _refuse_together(**options: object) -> None:
    given = [f"--{name}" for name, value in options.items() if value is not None]
    if len(given) > 1:
        raise BadInput(f"{' and '.join(given)} cannot be used together.")


def _plan(
    run: Run,
    grid: Grid,
    table: str | None,
    experiment: str | None,
    economy: str | None,
    variant: str | None,
    wanted: Sequence[str],
) -> Plan:
    paper = run.paper
    if table is not None:
        _, table = find_table(table, paper.key)
        return Plan(run, grid, table_sources(run, table, wanted), f"Table {table}", table)
    if experiment is not None:
        sources = experiment_sources(paper, experiment, economy, variant, wanted)
        return Plan(run, grid, sources, f"Experiment {Path(experiment).stem}")
    label = paper.about.economies[paper.economy(economy)].label
    return Plan(run, grid, equilibrium_sources(paper, economy, wanted), label)


def _deliver(sweep: Sweep, flips: Flips | None, folder: Path, stem: str, format: Format) -> None:
    """Write the CSV and the plot, and print the result."""
    result = flips or sweep
    pictures = {}
    if sweep.names:
        figure = flips.figure() if flips else sweep_figure(sweep)
        note = figure.note.replace("$", r"\$")  # a user's file name is no formula
        pictures = draw(
            replace(figure, note=note), result.title.replace("$", r"\$"), ("pdf", "png")
        )
    write_csv(folder / f"{stem}.csv", result.rows())
    log.info(f"Wrote {folder / stem}.csv")
    save(with_record(sweep.plan.run, folder, stem, pictures))
    if format is Format.CSV:
        show_csv(result.rows())
        for line in flips.findings() if flips else ():
            log.info(line)
    elif sweep.names or format is Format.JSON:
        show(result, format)
