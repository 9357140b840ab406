"""What there is to reconcile in a paper: its cells, its unknown inputs, and the folds."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from pydantic import Field

from repro.config.declarations import Declaration, Interval
from repro.config.numbers import parse_number
from repro.config.overrides import Overrides, for_economy
from repro.config.paper import Paper
from repro.config.recipes import load_experiment
from repro.config.schema import Spec, located, validated
from repro.contract import Value
from repro.errors import BadInput, unknown_name
from repro.run import Run
from repro.studies.reconcile.problem import PrintedCell, Problem, Unknown
from repro.tables.layout import Source, load_layout, table_name
from repro.tables.printed import printed_cells


class Advice(Spec):
    """The content of `reconcile.yaml`, a file that a paper need not have."""

    unsuited: str = ""
    """Why the method does not suit the paper."""
    leave_out: dict[str, str] = Field(default_factory=dict)
    """The economies whose cells are not counted, each with the reason."""
    folds: dict[str, tuple[str, ...]] = Field(default_factory=dict)
    """Groups of tables that are held out together. Any other table is a fold by itself."""


@dataclass(frozen=True)
class Plan:
    """A paper cut into problems that share no unknown input."""

    run: Run
    advice: Advice
    problems: Sequence[Problem]
    folds: Sequence[str]
    fixed: Overrides
    """The exact and held inputs whose printed value is not the shipped one."""


def advice_of(paper: Paper) -> Advice:
    document = paper.document("reconcile")
    advice = Advice() if document.content is None else validated(Advice, document)
    for economy in advice.leave_out:
        with located(document, "leave_out", economy):
            paper.economy(economy)
    grouped: set[str] = set()
    for fold, tables in advice.folds.items():
        with located(document, "folds", fold):
            for table in tables:
                if table not in paper.tables:
                    raise unknown_name(f"table of {paper.key}:", table, paper.tables)
                if table in grouped:
                    raise BadInput(f"Table {table} is in two folds.")
                grouped.add(table)
    return advice


def plan_of(run: Run) -> Plan:
    """Return a paper's problems. An input that the run sets is taken as exact."""
    advice = advice_of(run.paper)
    cells = [cell for cell in _cells(run) if cell.economy not in advice.leave_out]
    if not cells:
        raise BadInput(f"{run.paper.key} has no printed cell that its model computes.")
    cells = _in_folds(cells, advice.folds)
    economies = list(dict.fromkeys(cell.economy for cell in cells))
    unknowns = list(_unknowns(run, economies))
    fixed = dict(_fixed(run, economies))
    at_print = replace(run, overrides={**run.overrides, **fixed})
    problems = [
        Problem(
            at_print,
            [cell for cell in cells if cell.economy in group],
            [each for each in unknowns if group.issuperset(each.economies)],
        )
        for group in _linked(economies, unknowns)
    ]
    return Plan(run, advice, problems, list(dict.fromkeys(cell.fold for cell in cells)), fixed)


def _cells(run: Run) -> Iterator[PrintedCell]:
    """Yield the printed cells that come from an equilibrium or an experiment."""
    printed = printed_cells(run.paper)
    for table in run.paper.tables:
        for source in load_layout(run.paper, table).sources.values():
            number = printed.get((table, source.row, source.column))
            if number and source.kind in ("solve", "experiment"):
                economy, held = _with_own_inputs_held(run, source)
                yield PrintedCell(table, held, economy, float(number.text), number.decimals)


def _with_own_inputs_held(run: Run, source: Source) -> tuple[str, Source]:
    """Keep the search from replacing an input that a table or an experiment sets for a cell."""
    economy, inputs, hold = source.economy, dict(source.inputs), {}
    if source.kind == "experiment":
        part = load_experiment(run.paper, source.name).variant(source.variant)
        economy, inputs, hold = economy or part.economy, part.inputs | inputs, part.hold
    economy = run.paper.economy(economy)
    taken = {*for_economy(run.overrides, economy), *hold}
    own = {key: raw for key, raw in inputs.items() if key.rpartition(".")[2] not in taken}
    return economy, replace(source, hold={**own, **source.hold})


def _in_folds(cells: list[PrintedCell], groups: Mapping[str, Sequence[str]]) -> list[PrintedCell]:
    """Make each table a fold; failing two tables, each column; failing two columns, each row."""
    group_of = {table: name for name, tables in groups.items() for table in tables}
    choices = (
        [group_of.get(cell.table, table_name(cell.table)) for cell in cells],
        [f"Column {cell.source.column}" for cell in cells],
        [f"Row {cell.source.row}" for cell in cells],
    )
    folds = next((each for each in choices if len(set(each)) > 1), choices[0])
    return [cell._replace(fold=fold) for cell, fold in zip(cells, folds, strict=True)]


def _unknowns(run: Run, economies: Sequence[str]) -> Iterator[Unknown]:
    """Yield an unknown for each printed number, or each range, and the economies that share it."""
    for name, declared in run.paper.about.inputs.items():
        sharing: dict[str, list[str]] = {}
        for economy in economies:
            free = declared.printing(economy) in ("rounded", "unprinted")
            if free and name not in for_economy(run.overrides, economy):
                own = economy if declared.printed_apart(economy) else ""
                sharing.setdefault(own, []).append(economy)
        for group in sharing.values():
            if interval := declared.interval(group[0]):
                everywhere = len(group) == len(run.paper.about.economies)
                keys = (name,) if everywhere else tuple(f"{each}.{name}" for each in group)
                printed = declared.printed_text(group[0])
                yield Unknown(keys, tuple(group), printed, _admissible(name, declared, interval))


def _admissible(name: str, declared: Declaration, interval: Interval) -> Interval:
    """Cut an interval to the input's range, as when a positive number is printed as 0.00."""
    least, most = declared.limits
    low, high = max(interval.low, least), min(interval.high, most)
    if low >= high:
        raise BadInput(f"The printed value of {name} is outside its range {declared.range}.")
    return Interval(
        interval.centre if declared.contains(interval.centre) else (low + high) / 2, low, high
    )


def _fixed(run: Run, economies: Sequence[str]) -> Iterator[tuple[str, Value]]:
    for economy in economies:
        for name, declared in run.paper.about.inputs.items():
            text = declared.printed_text(economy)
            if text is None or name in for_economy(run.overrides, economy):
                continue
            value = parse_number(name, text)
            moved = value != run.paper.shipped_values(economy)[name]
            if moved and declared.printing(economy) in ("exact", "held"):
                yield f"{economy}.{name}", value


def _linked(economies: Sequence[str], unknowns: Sequence[Unknown]) -> list[set[str]]:
    """Return the groups of economies that are tied together by a common unknown."""
    groups = [{economy} for economy in economies]
    for unknown in unknowns:
        first, *others = (group for group in groups if not group.isdisjoint(unknown.economies))
        first.update(*others)
        groups = [group for group in groups if group not in others]
    return groups
