"""`repro table`."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from repro.cli import options as opt
from repro.cli.output import output_folder, save, show, with_record
from repro.cli.runs import chosen_papers, make_run, one_or_all, warn_of_idle_inputs
from repro.config.catalog import find_table
from repro.config.overrides import config_text
from repro.parallel import open_executor
from repro.progress import log, warn_all
from repro.render.formats import Format
from repro.run import Run
from repro.tables.batch import PaperTables, all_tables, require_all_solved
from repro.tables.compare import checked_table
from repro.tables.table import Table, custom_notes


def command(
    table: Annotated[
        str | None, typer.Argument(metavar="[ID]", help="The table's number, or `text`.")
    ] = None,
    every: Annotated[bool, typer.Option("--all", help="Every table.")] = False,
    paper: opt.PaperOption = None,
    assignments: opt.SetOption = None,
    configs: opt.ConfigOption = None,
    data: opt.DataOption = None,
    format: opt.FormatOption = Format.TEXT,
    out: opt.OutOption = opt.OUTPUTS,
    jobs: opt.JobsOption = None,
    scheduler: opt.SchedulerOption = None,
) -> None:
    """Compute a table, check it against print, write CSV and LaTeX."""
    one_or_all(table, every, "repro table 17")
    if table is None:
        papers = chosen_papers(paper, assignments, configs)
    else:
        found, table = find_table(table, paper)
        papers = [found]
    with open_executor(jobs, scheduler) as executor:
        runs = [make_run(each, assignments, configs, data, executor) for each in papers]
        folders = [output_folder(out, run) for run in runs]
        if table is None:
            computed = all_tables(runs, executor)
        else:
            computed = [PaperTables([checked_table(runs[0], table)], [])]
        files: dict[Path, str | bytes] = {}
        for run, folder, each in zip(runs, folders, computed, strict=True):
            warn_of_idle_inputs(run, each.tables, assignments, configs)
            for result in each.tables:
                _remark(result, format, every)
                files |= _files(run, folder, result)
    tables = [result for each in computed for result in each.tables]
    save(files)
    show(_shown(tables, format) if every else tables[0], format)
    require_all_solved(computed)


def _remark(table: Table, format: Format, every: bool) -> None:
    """Say on stderr what the chosen format has no place for."""
    warn_all(table.warnings)
    if table.is_empty:
        reasons = dict.fromkeys(cell.reason for cell in table.cells)
        lead = f"Table {table.id} ({table.paper}) {'is passed over' if every else 'is empty'}."
        log.info(" ".join([lead, *reasons]))
    elif format is not Format.TEXT and not every:
        for line in (*custom_notes(table.overrides, table.data), table.verdict):
            log.info(line)


def _shown(tables: Sequence[Table], format: Format) -> list[Table]:
    return [table for table in tables if format is Format.JSON or not table.is_empty]


def _files(run: Run, folder: Path, table: Table) -> dict[Path, str | bytes]:
    if table.is_empty:
        return {}
    contents = {"csv": table.render("csv"), "tex": table.render("latex")}
    files = with_record(run, folder, f"table_{table.id}", contents)
    if table.estimates:
        comments = ["Inputs estimated from data, for --config.", *custom_notes({}, table.data)]
        files[folder / "estimates.yaml"] = config_text(table.estimates, comments)
    return files
