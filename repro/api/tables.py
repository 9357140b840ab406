"""The public functions `table` and `verify`."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from repro.api.call import Call, Data, Where, calling
from repro.api.ids import Ids, find_all, is_single
from repro.config.overrides import plainly_named, read_config
from repro.errors import BadInput
from repro.progress import log, warn_all
from repro.results.group import Group
from repro.run import Configs, Raw, Run
from repro.tables.batch import PaperTables, all_tables, checked_tables, failure_of
from repro.tables.reach import reaches
from repro.tables.score import Scoreboard
from repro.tables.table import Table


def table(
    id: Ids = None,
    paper: Where | None = None,
    *,
    all: bool = False,
    set: Raw | None = None,
    config: Configs = None,
    data: Data = (),
    label: str | None = None,
    digits: int | None = None,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> Table | Group[Table]:
    """Compute a numbered table and set it beside print.

    `set` maps inputs to new values, `config` is an overlay's name or a file (or several), and
    `data` names data files or folders. A list of ids, a range such as "1-8", or `all=True` gives
    a sequence of tables.
    """
    if all and id is not None:
        raise BadInput("Give either an id, as in `repro table 17`, or --all.")
    found = {} if all else find_all("table", id, paper)
    with calling(
        "table", set, config, data, label=label, digits=digits, jobs=jobs, scheduler=scheduler
    ) as call:
        runs = call.runs(paper) if all else list(map(call.run, found))
        _require_tables(runs)
        wanted = [(run, found.get(run.paper) or run.paper.tables) for run in runs]
        papers = checked_tables(wanted, call.executor)
        for run, solved in zip(runs, papers, strict=True):
            _warn_of_idle_inputs(call, run, solved.tables)
    tables, lacking = _gathered(papers)
    if is_single(id, found):
        for error in papers[0].failures.values():
            raise error
        _explain_empty(tables, "is empty")
        only = replace(tables[0], data_unused=call.data_unused())
        return call.finish(only, runs, {"id": only.id}, lacking=lacking)
    _explain_empty(tables, "is passed over")
    for each in tables:
        warn_all(each.warnings)
        call.seal(each, [each.run], "table", {"id": each.id}, each.data_used)
    ids = [name for names in found.values() for name in names]
    group = Group(tables, failure_of(papers), "tables")
    return call.finish(group, runs, {"all": True} if all else {"id": ids}, lacking=lacking)


def verify(
    paper: Where | None = None,
    *,
    set: Raw | None = None,
    config: Configs = None,
    data: Data = (),
    label: str | None = None,
    digits: int | None = None,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> Scoreboard:
    """Compare every cell of a paper, or of all papers, with print.

    `.problems` lists the cells that differ without a known cause; it is empty if all is well.
    """
    from repro.studies.findings import findings_sheet  # `table` starts faster without it

    with calling(
        "verify", set, config, data, label=label, digits=digits, jobs=jobs, scheduler=scheduler
    ) as call:
        runs = call.runs(paper)
        _require_tables(runs)
        papers = all_tables(runs, call.executor)
    tables, lacking = _gathered(papers)
    findings = [sheet for run in runs if (sheet := findings_sheet(run.paper))]
    return call.finish(Scoreboard(tables, failure_of(papers), findings), runs, {}, lacking=lacking)


def _require_tables(runs: Sequence[Run]) -> None:
    for run in runs:
        if not run.paper.tables:
            raise BadInput(
                f"{run.paper.key} has no table, so there is nothing to check. Type Table 3, say, "
                f"into {run.paper.folder / 'printed' / '3.csv'}."
            )


def _gathered(papers: Sequence[PaperTables]) -> tuple[list[Table], list[str]]:
    tables = [each for paper in papers for each in paper.tables]
    return tables, [reason for each in tables for reason in each.data_lacking]


def _explain_empty(tables: Sequence[Table], fate: str) -> None:
    for each in tables:
        if each.is_empty:
            reasons = dict.fromkeys(cell.reason for cell in each.cells)
            log.info(" ".join([f"Table {each.id} ({each.paper}) {fate}.", *reasons]))


def _warn_of_idle_inputs(call: Call, run: Run, tables: Sequence[Table]) -> None:
    """Warn of each input that was set, and each config as a whole, that moves no cell."""
    tables = [each for each in tables if not each.is_empty]
    groups: dict[str, Iterable[str]] = {
        f"--config {x}": read_config(run.paper, x) for x in call.configs
    }
    groups |= {name: [name] for name in plainly_named(run.paper, call.set)}
    where = f"Table {tables[0].id}" if len(tables) == 1 else f"the tables of {run.paper.key}"
    for label, keys in groups.items():
        if tables and keys and not reaches(run, keys, tables):
            log.warning(f"{label} does not reach {where}: every cell is the same without it.")
