"""`repro figure`."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from repro.cli import options as opt
from repro.cli.output import output_folder, save, with_record
from repro.cli.runs import chosen_papers, make_run, one_or_all
from repro.config.catalog import find_figure
from repro.errors import NeedsData
from repro.parallel import open_executor
from repro.progress import log, track, warn_all
from repro.render.figure import figure_files
from repro.run import Run
from repro.tables.table import custom_notes

Files = dict[str, str | bytes]


def command(
    figure: Annotated[
        str | None, typer.Argument(metavar="[ID]", help="The figure's number or short name.")
    ] = None,
    every: Annotated[bool, typer.Option("--all", help="Every figure.")] = False,
    paper: opt.PaperOption = None,
    assignments: opt.SetOption = None,
    configs: opt.ConfigOption = None,
    data: opt.DataOption = None,
    out: opt.OutOption = opt.OUTPUTS,
    jobs: opt.JobsOption = None,
    scheduler: opt.SchedulerOption = None,
) -> None:
    """Draw a figure as PDF and PNG, with its numbers as CSV."""
    one_or_all(figure, every, "repro figure 5")
    if figure is None:
        papers = chosen_papers(paper, assignments, configs)
    else:
        found, figure = find_figure(figure, paper)
        papers = [found]
    with open_executor(jobs, scheduler) as executor:
        runs = [make_run(each, assignments, configs, data, executor) for each in papers]
        folders = [output_folder(out, run) for run in runs]
        if figure is None:
            drawn = list(track(executor.map(_every_figure, runs), "Papers", len(runs)))
        else:
            drawn = [{figure: _one_figure(runs[0], figure)}]
    files: dict[Path, str | bytes] = {}
    for run, folder, figures in zip(runs, folders, drawn, strict=True):
        for name, contents in figures.items():
            files |= with_record(run, folder, f"figure_{name}", contents)
    save(files)


def _every_figure(run: Run) -> dict[str, Files]:
    figures = {}
    for name in track(run.paper.figures, "Figures", len(run.paper.figures)):
        try:
            figures[name] = _one_figure(run, name)
        except NeedsData as error:
            log.info(f"Figure {name} ({run.paper.key}) is passed over. {error}")
    return figures


def _one_figure(run: Run, name: str) -> Files:
    figure = run.figure(name)
    warn_all(figure.warnings)
    note = " ".join([figure.note, *custom_notes(run.overrides, ())]).strip()
    return figure_files(replace(figure, note=note), run.paper.figures[name].title)
