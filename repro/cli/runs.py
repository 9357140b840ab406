"""Turning a command's options into runs."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from repro.config.catalog import all_papers, preferred
from repro.config.overrides import config_entries, parse_assignments, read_config
from repro.config.paper import Paper, load_paper
from repro.config.yaml_file import read_yaml
from repro.contract import Context
from repro.errors import BadInput
from repro.parallel import Executor, SerialExecutor
from repro.progress import log
from repro.run import Run
from repro.tables.reach import reaches
from repro.tables.table import Table


def make_run(
    paper: str | Paper,
    assignments: Sequence[str] | None,
    configs: Sequence[str] | None,
    data: Sequence[Path] | None = None,
    executor: Executor | None = None,
) -> Run:
    """Return the run that `--set`, `--config` and `--data` describe."""
    context = Context(data=tuple(data or ()), executor=executor or SerialExecutor())
    return Run.of(paper, parse_assignments(assignments or ()), configs, context)


def chosen_papers(
    key: str | None, assignments: Sequence[str] | None, configs: Sequence[str] | None
) -> list[Paper]:
    """Return the papers that a command over all of them covers.

    Without `--paper`, an overlay means the papers that have it, and changed inputs mean one paper:
    a name such as `rho` is a different thing in each.
    """
    if key is not None:
        return [load_paper(key)]
    papers = every = all_papers()
    names = set(parse_assignments(assignments or ()))
    for config in configs or ():
        if having := [paper for paper in papers if config in paper.shipped_files("overlays")]:
            papers = having
        elif Path(config).exists():
            names |= {str(keys[-1]) for keys, _ in config_entries(read_yaml(Path(config)))}
    if names:
        plain = {name.rpartition(".")[2] for name in names}
        known = {paper: len(plain & paper.about.inputs.keys()) for paper in papers}
        best = [paper for paper in papers if known[paper] == max(known.values())]
        papers = [preferred(best, "Each changed input") if known[best[0]] else best[0]]
    if papers != every:
        log.info(f"The changed inputs belong to {', '.join(paper.key for paper in papers)} alone.")
    return papers


def one_or_all(name: str | None, every: bool, example: str) -> None:
    """Refuse a command that has both an id and `--all`, or neither."""
    if (name is not None) == every:
        raise BadInput(f"Give either an id, as in `{example}`, or --all.")


def warn_of_idle_inputs(
    run: Run,
    tables: Sequence[Table],
    assignments: Sequence[str] | None,
    configs: Sequence[str] | None,
) -> None:
    """Warn of each `--set`, and each config as a whole, that moves no cell."""
    tables = [table for table in tables if not table.is_empty]
    groups: dict[str, Iterable[str]] = {
        f"--config {config}": read_config(run.paper, config) for config in configs or ()
    }
    groups |= {name: [name] for name in parse_assignments(assignments or ())}
    where = f"Table {tables[0].id}" if len(tables) == 1 else f"the tables of {run.paper.key}"
    for label, keys in groups.items():
        if tables and keys and not reaches(run, keys, tables):
            log.warning(f"{label} does not reach {where}: every cell is the same without it.")
