"""The public function `describe`."""

from repro.api.call import Where, calling
from repro.tables.listing import Contents, Papers


def describe(paper: Where | None = None) -> Papers | Contents:
    """List the papers, or one paper's tables, figures, experiments, overlays and inputs."""
    with calling("describe") as call:
        runs = call.runs(paper)
    result = Papers() if paper is None else Contents(runs[0].paper)
    return call.finish(result, runs, {})
