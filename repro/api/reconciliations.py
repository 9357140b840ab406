"""The public function `reconcile`."""

from repro.api.call import Where, calling
from repro.errors import BadInput
from repro.run import Configs, Raw
from repro.studies.reconcile.plan import advice_of
from repro.studies.reconcile.result import Reconciliation, Reconciliations
from repro.studies.reconcile.study import studies_of


def reconcile(
    paper: Where | None = None,
    *,
    controls: bool = False,
    set: Raw | None = None,
    config: Configs = None,
    label: str | None = None,
    digits: int | None = None,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> Reconciliation | Reconciliations:
    """Ask whether inputs that round to their printed values give a paper's printed cells.

    `.held_out` counts the cells that such inputs predict without having seen them, and `.start`
    those that match at the printed inputs. `controls` repeats the work on a flawless and on a noisy
    paper. An input in `set` or `config` is taken as exact. Without a paper, the result is a
    sequence with a member for each one that the method suits.
    """
    with calling(
        "reconcile", set, config, label=label, digits=digits, jobs=jobs, scheduler=scheduler
    ) as call:
        runs = call.runs(paper)
        unsuited = {x.paper.key: why for x in runs if (why := advice_of(x.paper).unsuited)}
        suited = [run for run in runs if run.paper.key not in unsuited]
        for key, why in () if suited else unsuited.items():
            raise BadInput(f"reconcile does not suit {key}: {why}")
        results = list(map(Reconciliation, studies_of(suited, call.executor, controls=controls)))
    arguments = {"controls": controls}
    if paper is not None:
        return call.finish(results[0], runs, arguments)
    for result, run in zip(results, suited, strict=True):
        call.seal(result, [run], "reconcile", arguments)
    group = Reconciliations(results, stem=Reconciliation.stem, passed_over=unsuited)
    return call.finish(group, runs, arguments)
