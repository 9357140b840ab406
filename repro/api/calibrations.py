"""The public function `calibrate`."""

from dataclasses import replace

from repro.api.call import Where, calling, checkpoint_file, require_mapping
from repro.config.recipes import Given, load_calibration
from repro.progress import log
from repro.results.calibration import Calibration, calibration_of
from repro.results.record import collapsed
from repro.run import Configs, Raw


def calibrate(
    paper: Where,
    name: Given | None = None,
    *,
    economy: str | None = None,
    targets: Raw | None = None,
    target: Raw | None = None,
    option: Raw | None = None,
    checkpoint: Where | None = None,
    resume: bool = False,
    set: Raw | None = None,
    config: Configs = None,
    label: str | None = None,
    digits: int | None = None,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> Calibration:
    """Fit a calibration's free inputs to its targets. Pass `.overrides` as `set=` to use them.

    `target` (or `targets`) and `option` are laid over the file's own. A long search keeps its
    progress in `checkpoint`, a `.json` file or a folder, and `resume` goes on from there.
    """
    for keyword, given in {"targets": targets, "target": target, "option": option}.items():
        require_mapping(keyword, given)
    targets = {**(targets or {}), **(target or {})}
    options = {key: str(value) for key, value in (option or {}).items()}
    with calling(
        "calibrate", set, config, label=label, digits=digits, jobs=jobs, scheduler=scheduler
    ) as call:
        run = call.run(paper)
        recipe = load_calibration(run.paper, name)
        place = replace(call.presentation, paper=run.paper.key, custom=run.custom)
        path = checkpoint_file(checkpoint, place, f"search_{recipe.name}", ".json")
        run = replace(run, context=replace(run.context, checkpoint=path, resume=resume))
        result = calibration_of(run, recipe, economy, targets, options)
    if resume and not (path and path.exists()):
        log.warning("--resume was ignored: this calibration saves no search to go on from.")
    _, inputs = run.prepare(recipe.spec, economy)
    arguments = {
        "name": recipe.as_json(),
        "economy": result.economy,
        "target": dict(recipe.request(inputs, targets, options).targets),
        "option": options or None,
    }
    call.finish(result, [run], arguments)
    values = {key: inputs.value_of(key) for key in run.paper.about.inputs}
    result.record["inputs"] = collapsed({result.economy: values})
    return result
