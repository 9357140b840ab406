"""The public function `claims`."""

from repro.api.call import Where, calling
from repro.errors import BadInput
from repro.run import Configs, Raw
from repro.studies.claims import load_claims
from repro.studies.claims.result import Claims
from repro.studies.claims.survival import Survival
from repro.studies.claims.trials import judge_all


def claims(
    paper: Where | None = None,
    *,
    transition: bool | None = None,
    set: Raw | None = None,
    config: Configs = None,
    label: str | None = None,
    digits: int | None = None,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> Claims:
    """Test a paper's conclusions, or those of all papers, as shipped and under each overlay.

    With `set` or `config`, your changes take the place of the overlays. A claim that needs a
    transition is tried at the shipped inputs only; `transition=True` tries it at all the others
    too, and `transition=False` leaves it out.
    """
    with calling(
        "claims", set, config, label=label, digits=digits, jobs=jobs, scheduler=scheduler
    ) as call:
        runs = call.runs(paper)
        for run in runs:
            if not load_claims(run.paper):
                raise BadInput(
                    f"{run.paper.key} states no claims. Write them in "
                    f"{run.paper.folder / 'claims.yaml'}; docs/report.md gives the format."
                )
        verdicts = judge_all(runs, call.executor, transition)
    result = Claims([Survival(*each) for each in zip(runs, verdicts, strict=True)])
    return call.finish(result, runs, {"transition": transition})
