"""The public function `explain`."""

from repro.api.call import Data, Where, calling
from repro.api.ids import find_one_table
from repro.run import Configs, Raw
from repro.studies.explain.lookup import find_cell
from repro.studies.explain.result import Explanation, explanation_of
from repro.tables.layout import load_layout


def explain(
    id: str | int,
    cell: str | tuple[str, str],
    paper: Where | None = None,
    *,
    set: Raw | None = None,
    config: Configs = None,
    data: Data = (),
    label: str | None = None,
    digits: int | None = None,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> Explanation:
    """Say where one cell of a table comes from, and which inputs move it most.

    `cell` is `"ROW/COLUMN"` or `(row, column)`, each by its name or by its label.
    """
    owner, name = find_one_table(id, paper)
    wanted = "/".join(map(str, cell)) if isinstance(cell, tuple | list) else str(cell)
    source = find_cell(load_layout(owner, name), wanted)
    with calling(
        "explain", set, config, data, label=label, digits=digits, jobs=jobs, scheduler=scheduler
    ) as call:
        run = call.run(owner)
        result = explanation_of(run, name, source, call.executor)
    return call.finish(result, [run], {"id": name, "cell": f"{source.row}/{source.column}"})
