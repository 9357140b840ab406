"""`repro sensitivity`."""

from typing import Annotated

import typer

from repro.cli import options as opt
from repro.cli.old_output import output_folder, save, show, with_record
from repro.cli.runs import make_run
from repro.config.catalog import find_table
from repro.errors import BadInput
from repro.parallel import open_executor
from repro.progress import warn_all
from repro.render.csv import csv_text
from repro.render.figure import draw
from repro.render.formats import Format
from repro.studies.ranking import Sensitivity
from repro.studies.readings import table_sources
from repro.studies.sensitivity import STEP, continuous_inputs, responses_of
from repro.studies.streaming import show_csv
from repro.tables.compare import checked_table

STEPS = (1e-6, 0.2)


def command(
    table: Annotated[str, typer.Argument(metavar="ID", help="The table's number, or `text`.")],
    paper: opt.PaperOption = None,
    inputs: Annotated[
        list[str] | None,
        typer.Option("--input", metavar="NAME", help="Only this input. Repeatable."),
    ] = None,
    step: Annotated[
        float, typer.Option("--step", metavar="SHARE", help="Move each input by this share.")
    ] = STEP,
    assignments: opt.SetOption = None,
    configs: opt.ConfigOption = None,
    data: opt.DataOption = None,
    format: opt.FormatOption = Format.TEXT,
    out: opt.OutOption = opt.OUTPUTS,
    jobs: opt.JobsOption = None,
    scheduler: opt.SchedulerOption = None,
) -> None:
    """Rank the inputs behind a table; show what their rounding allows."""
    if not STEPS[0] <= step <= STEPS[1]:
        raise BadInput(f"--step must be between {STEPS[0]:g} and {STEPS[1]:g}, not {step:g}.")
    found, table = find_table(table, paper)
    run = make_run(found, assignments, configs, data)
    names = continuous_inputs(run, inputs or ())
    table_sources(run, table)  # refuses a table in which nothing is computed
    folder = output_folder(out, run, custom=bool(inputs) or step != STEP)
    with open_executor(jobs, scheduler) as executor:
        base = checked_table(run, table)
        warn_all(base.warnings)
        result = Sensitivity(base, responses_of(run, base.cells, names, step, executor), step)
    if not result.responses:
        raise BadInput(" ".join([f"Table {table} has no computed value.", *base.reasons()]))
    slopes, figure = csv_text(result.rows()), result.figure()
    pictures = draw(figure, result.title, ("pdf", "png")) if figure else {}
    files = with_record(run, folder, f"sensitivity_{table}", {"csv": slopes, **pictures})
    save(files | {folder / f"sensitivity_{table}_bands.csv": csv_text(result.band_rows())})
    if format is Format.CSV:
        show_csv(result.rows())
    else:
        show(result, format)
