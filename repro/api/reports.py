"""The public function `report`."""

import shlex
import time
from dataclasses import replace
from datetime import UTC, datetime

from repro.api.call import Call, Data, Where, calling
from repro.progress import command_line
from repro.reporting.drawings import drawings_of
from repro.reporting.outline import outline
from repro.reporting.provenance import Occasion
from repro.reporting.result import FOLDER, Report
from repro.run import Configs, Raw
from repro.studies.replication import replicate


def report(
    paper: Where | None = None,
    *,
    quick: bool = False,
    set: Raw | None = None,
    config: Configs = None,
    data: Data = (),
    label: str | None = None,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> Report:
    """Compute the whole replication of a paper, or of all papers, as one document.

    `.save(folder)` writes it as HTML and as LaTeX, and `.to_frame()` has each paper's counts.
    `quick` leaves out the reconciling and the transitions.
    """
    started, clock = datetime.now(UTC), time.perf_counter()
    with calling("report", set, config, data, label=label, jobs=jobs, scheduler=scheduler) as call:
        runs = call.runs(paper)
        papers = replicate(runs, call.executor, quick=quick)
        drawings = drawings_of(papers, call.executor)
        workers = call.executor.workers
    options = _options(call)
    words = ["repro", "report", *([] if paper is None else [str(paper)]), *["--quick"] * quick]
    command = command_line.get() or shlex.join([*words, *options])
    seconds = time.perf_counter() - clock
    occasion = Occasion(command, options, started, seconds, workers, bool(scheduler), quick)
    result = Report(papers, outline(papers, drawings, occasion), quick)
    lacking = [text for x in papers for table in x.products.tables for text in table.data_lacking]
    call.finish(result, runs, {"quick": quick}, lacking=lacking)
    vars(result).update(presentation=replace(result.presentation, paper=FOLDER))
    return result


def _options(call: Call) -> list[str]:
    """Return the user's changes and data as the words of a command line."""
    assignments = [f"{name}={value}" for name, value in call.set.items()]
    given = (("--config", call.configs), ("--set", assignments), ("--data", call.data))
    return [word for flag, values in given for value in values for word in (flag, str(value))]
