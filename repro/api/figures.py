"""The public function `figure`."""

from collections.abc import Sequence
from pathlib import Path

from repro.api.call import Data, Where, calling
from repro.api.ids import Ids, find_all, is_single
from repro.data.ledger import files_used
from repro.errors import BadInput, NeedsData
from repro.progress import log, track, warn_all
from repro.results.figure import Figure, figure_of
from repro.results.group import Group
from repro.run import Configs, Raw, Run


def figure(
    id: Ids = None,
    paper: Where | None = None,
    *,
    all: bool = False,
    set: Raw | None = None,
    config: Configs = None,
    data: Data = (),
    label: str | None = None,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> Figure | Group[Figure]:
    """Compute one of a paper's figures. `.plot()` draws it, and `.to_frame()` has its points.

    A list of ids, a range, or `all=True` gives a sequence of figures.
    """
    if all and id is not None:
        raise BadInput("Give either an id, as in `repro figure 5`, or --all.")
    found = {} if all else find_all("figure", id, paper)
    with calling("figure", set, config, data, label=label, jobs=jobs, scheduler=scheduler) as call:
        runs = call.runs(paper) if all else list(map(call.run, found))
        work = [(run, found.get(run.paper) or list(run.paper.figures)) for run in runs]
        if is_single(id, found):
            only = figure_of(runs[0], work[0][1][0])
            return call.finish(only, runs, {"id": only.id})
        drawn = list(track(call.executor.map(_drawn, work), "Papers", len(work)))
    figures = []
    for run, each in zip(runs, drawn, strict=True):
        for one, data_files in each:
            warn_all(one.warnings)
            figures.append(call.seal(one, [run], "figure", {"id": one.id}, data_files))
    if not figures:
        log.info("There is no figure to draw.")
    ids = [name for names in found.values() for name in names]
    return call.finish(Group(figures, stem="figures"), runs, {"all": True} if all else {"id": ids})


def _drawn(work: tuple[Run, Sequence[str]]) -> list[tuple[Figure, list[Path]]]:
    """Return a paper's figures, drawn here so that workers share that work too."""
    run, names = work
    figures = []
    for name in track(names, "Figures"):
        try:
            with files_used() as used:
                figures.append((figure_of(run, name), used))
        except NeedsData as error:
            log.info(f"Figure {name} ({run.paper.key}) is passed over. {error}")
        else:
            figures[-1][0].pictures()
    return figures
