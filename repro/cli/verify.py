"""`repro verify`."""

import typer

from repro.cli import options as opt
from repro.cli.output import show
from repro.cli.runs import chosen_papers, make_run
from repro.parallel import open_executor
from repro.progress import log
from repro.render.formats import Format
from repro.tables.batch import all_tables, require_all_solved
from repro.tables.score import Scoreboard


def command(
    paper: opt.PaperOption = None,
    assignments: opt.SetOption = None,
    configs: opt.ConfigOption = None,
    data: opt.DataOption = None,
    format: opt.FormatOption = Format.TEXT,
    out: opt.UnusedOutOption = opt.OUTPUTS,
    jobs: opt.JobsOption = None,
    scheduler: opt.SchedulerOption = None,
) -> None:
    """Compare every cell with print.

    Exits with 1 if a cell differs without a listed cause, or if a listed cell has moved or now
    matches. With changed inputs it only counts what still matches.
    """
    papers = chosen_papers(paper, assignments, configs)
    with open_executor(jobs, scheduler) as executor:
        runs = [make_run(each, assignments, configs, data, executor) for each in papers]
        computed = all_tables(runs, executor)
    board = Scoreboard([table for each in computed for table in each.tables])
    show(board, format)
    require_all_solved(computed)
    for problem in board.problems:
        log.error(problem)
    if board.problems:
        raise typer.Exit(1)
