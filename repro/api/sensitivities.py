"""The public function `sensitivity`."""

from collections.abc import Sequence

from repro.api.call import Data, Where, calling, listed
from repro.api.ids import find_one_table
from repro.errors import BadInput
from repro.run import Configs, Raw
from repro.studies.readings import table_sources
from repro.studies.sensitivity.responses import STEP, continuous_inputs, responses_of
from repro.studies.sensitivity.result import Sensitivity
from repro.tables.compare import checked_table

STEPS = (1e-6, 0.2)


def sensitivity(
    id: str | int,
    paper: Where | None = None,
    *,
    input: str | Sequence[str] | None = None,
    step: float = STEP,
    set: Raw | None = None,
    config: Configs = None,
    data: Data = (),
    label: str | None = None,
    digits: int | None = None,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> Sensitivity:
    """Rank the inputs behind a table, and find how far their rounding can move each cell.

    Each continuous input, or each one named in `input`, is moved to both sides by the share `step`.
    `.to_frame()` has the slopes, `.bands()` the rounding bands, and `.plot()` a heat map.
    """
    if not (isinstance(step, int | float) and STEPS[0] <= step <= STEPS[1]):
        raise BadInput(f"--step must be between {STEPS[0]:g} and {STEPS[1]:g}, not {step!r}.")
    owner, name = find_one_table(id, paper)
    with calling(
        "sensitivity", set, config, data, label=label, digits=digits, jobs=jobs, scheduler=scheduler
    ) as call:
        run = call.run(owner)
        inputs = continuous_inputs(run, listed(input))
        table_sources(run, name)  # refuses a table in which nothing is computed
        table = checked_table(run, name)
        responses = responses_of(run, table.cells, inputs, step, call.executor)
    if not responses:
        raise BadInput(" ".join([f"Table {name} has no computed value.", *table.reasons()]))
    chosen = inputs if listed(input) else None
    result = Sensitivity(table, responses, step, partial=chosen is not None)
    arguments = {"id": name, "input": chosen, "step": step}
    custom = result.partial or step != STEP
    return call.finish(result, [run], arguments, custom=custom, lacking=table.data_lacking)
