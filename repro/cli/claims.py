"""`repro claims`."""

from repro.cli import options as opt
from repro.cli.old_output import show
from repro.cli.runs import chosen_papers, make_run
from repro.parallel import open_executor
from repro.render.formats import Format
from repro.studies.claims.survival import CSV_HEADER, survival_of
from repro.studies.streaming import show_csv


def command(
    paper: opt.PaperOption = None,
    assignments: opt.SetOption = None,
    configs: opt.ConfigOption = None,
    format: opt.FormatOption = Format.TEXT,
    out: opt.UnusedOutOption = opt.OUTPUTS,
    jobs: opt.JobsOption = None,
    scheduler: opt.SchedulerOption = None,
) -> None:
    """Test each paper's main conclusions under each overlay.

    With --set or --config, your changes take the place of the overlays.
    """
    papers = chosen_papers(paper, assignments, configs)
    runs = [make_run(each, assignments, configs) for each in papers]
    with open_executor(jobs, scheduler) as executor:
        results = survival_of(runs, executor)
    if format is Format.CSV:
        show_csv([CSV_HEADER, *(row for each in results for row in each.rows())])
    else:
        show(results, format)
