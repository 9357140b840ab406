"""The public function `sample_data`."""

from repro.api.call import Where, calling
from repro.config.catalog import all_papers
from repro.config.paper import Paper
from repro.errors import BadInput, solving
from repro.results.products import SampleData
from repro.run import Configs, Raw


def sample_data(
    paper: Where,
    *,
    seed: int = 0,
    set: Raw | None = None,
    config: Configs = None,
    label: str | None = None,
) -> SampleData:
    """Simulate a data file on which to try a paper's estimates. Another `seed` gives another."""
    if not (isinstance(seed, int) and seed >= 0):
        raise BadInput(f"The seed must be a whole number, 0 or more, not {seed}.")
    with calling("sample_data", set, config, label=label) as call:
        run = call.run(paper)
        if not _simulates(run.paper):
            others = ", ".join(each.key for each in all_papers() if _simulates(each))
            raise BadInput(f"{run.paper.key} has no simulated data. Choose from: {others}.")
        with solving():
            frame = run.paper.module("empirics").sample_data(run.inputs(), seed)
    return call.finish(SampleData(run.paper.key, seed, frame), [run], {"seed": seed}, custom=True)


def _simulates(paper: Paper) -> bool:
    return paper.has_module("empirics") and hasattr(paper.module("empirics"), "sample_data")
