"""`repro report`."""

import time
from datetime import UTC, datetime
from pathlib import Path

from repro.cli import options as opt
from repro.cli.runs import chosen_papers, make_run
from repro.errors import NoSolution
from repro.files import require_writable, write_files
from repro.parallel import open_executor
from repro.progress import command_line, log, warn_all
from repro.reporting.outline import outline
from repro.reporting.page import to_page
from repro.reporting.provenance import Occasion
from repro.reporting.typeset import picture_files, to_document
from repro.studies.replication import replicate


def command(
    paper: opt.PaperOption = None,
    assignments: opt.SetOption = None,
    configs: opt.ConfigOption = None,
    data: opt.DataOption = None,
    out: opt.OutOption = opt.OUTPUTS,
    jobs: opt.JobsOption = None,
    scheduler: opt.SchedulerOption = None,
) -> None:
    """Write the whole replication as HTML and as LaTeX."""
    started, clock = datetime.now(UTC), time.perf_counter()
    given = {"--config": configs, "--set": assignments, "--data": data}
    options = [word for flag, each in given.items() for x in each or () for word in (flag, str(x))]
    papers = chosen_papers(paper, assignments, configs)
    with open_executor(jobs, scheduler) as executor:
        runs = [make_run(each, assignments, configs, data, executor) for each in papers]
        folder = (out / "custom" if any(run.custom for run in runs) else out) / "report"
        require_writable(folder)
        results = replicate(runs, executor)
        workers = executor.workers
    seconds = time.perf_counter() - clock
    occasion = Occasion(
        command_line.get() or "", options, started, seconds, workers, bool(scheduler)
    )
    document = outline(results, occasion)
    page, source = folder / "report.html", folder / "report.tex"
    files: dict[Path, str | bytes] = {page: to_page(document), source: to_document(document)}
    write_files(files | {folder / name: pdf for name, pdf in picture_files(document).items()})
    warn_all(text for each in results for table in each.products.tables for text in table.warnings)
    log.info(f"Wrote {page} and {source}. For a PDF, run `pdflatex report.tex` in that folder.")
    if failed := sum(len(each.products.failures) for each in results):
        raise NoSolution(
            f"{failed} tables or figures have no solution. The report gives each error."
        )
