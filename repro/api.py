"""The functions that `import repro` offers. They print nothing and write no file."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from repro.config.catalog import find_table
from repro.config.recipes import load_calibration, load_experiment
from repro.contract import Context
from repro.outcomes.calibrated import Calibrated, calibration_of
from repro.outcomes.counterfactual import Counterfactual, counterfactual_of
from repro.outcomes.solution import Equilibrium, solution_of
from repro.progress import warn_all
from repro.run import Configs, Raw, Run
from repro.tables.compare import checked_table
from repro.tables.table import Table


def table(
    id: str | int,
    paper: str | None = None,
    *,
    set: Raw | None = None,
    config: Configs = None,
    data: str | Path | Iterable[str | Path] = (),
) -> Table:
    """Compute a numbered table and set it beside print.

    `set` maps inputs to new values, `config` is an overlay's name or a file (or several), and
    `data` names data files or folders.
    """
    found, table_id = find_table(str(id), paper)
    paths = tuple(map(Path, [data] if isinstance(data, str | Path) else data))
    result = checked_table(Run.of(found, set, config, Context(data=paths)), table_id)
    warn_all(result.warnings)
    return result


def solve(
    paper: str, economy: str | None = None, *, set: Raw | None = None, config: Configs = None
) -> Equilibrium:
    """Solve one equilibrium."""
    result = solution_of(Run.of(paper, set, config), economy)
    warn_all(result.warnings)
    return result


def experiment(
    paper: str,
    name: str | Path | Mapping[str, Any],
    *,
    economy: str | None = None,
    variant: str | None = None,
    set: Raw | None = None,
    config: Configs = None,
) -> Counterfactual:
    """Run a shipped experiment, a file, or a mapping with a file's keys, such as `change`."""
    run = Run.of(paper, set, config)
    result = counterfactual_of(run, load_experiment(run.paper, name), economy, variant)
    warn_all(result.warnings)
    return result


def calibrate(
    paper: str,
    name: str | Path | None = None,
    *,
    economy: str | None = None,
    targets: Raw | None = None,
    set: Raw | None = None,
    config: Configs = None,
) -> Calibrated:
    """Fit a calibration's free inputs to its targets, with `targets` laid over them."""
    run = Run.of(paper, set, config)
    result = calibration_of(run, load_calibration(run.paper, name), economy, targets)
    warn_all(result.warnings)
    return result
