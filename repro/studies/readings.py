"""Choosing the numbers that a study follows, and reading them at other inputs."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from repro.config.overrides import Overrides
from repro.config.paper import Paper
from repro.errors import BadInput, NeedsData, NoSolution, Undefined, unknown_name
from repro.render.sheet import Heading, Label
from repro.run import Run
from repro.tables.build import answers_of, cell_value, effect_notes
from repro.tables.layout import SIDES, Source, load_layout


class Reading(NamedTuple):
    """The values of some sources at one set of inputs, each known by its place in the list."""

    values: Sequence[float | None]
    errors: Mapping[int, str]
    """Why a source could not be solved."""
    blanks: Mapping[int, str]
    """Why a source has no value, although nothing failed."""
    warnings: Sequence[str]
    notes: Sequence[str] = ()
    """What the solver says under any table of these numbers."""

    def reason(self, place: int) -> str:
        return self.errors.get(place) or self.blanks.get(place, "")


def read(run: Run, sources: Sequence[Source], changes: Overrides) -> Reading:
    """Return the sources' values under more overrides. A failure is recorded, and not raised."""
    values: list[float | None] = [None] * len(sources)
    errors, blanks = {}, {}
    try:
        run = run.setting(changes) if changes else run
    except BadInput as error:
        return Reading(values, dict.fromkeys(range(len(sources)), str(error)), {}, ())
    for place, source in enumerate(sources):
        try:
            value = cell_value(run, source)
        except (BadInput, NeedsData, NoSolution) as error:
            errors[place] = " ".join(str(error).split())
        except Undefined as error:
            blanks[place] = str(error)
        else:
            values[place] = None if isinstance(value, str) else float(value)
    solved = [source for source, value in zip(sources, values, strict=True) if value is not None]
    answers = list(answers_of(run, solved))
    warnings = [warning for answer in answers for warning in answer.warnings]
    warnings += effect_notes(run, solved)
    notes = dict.fromkeys(note for answer in answers for note in answer.notes)
    return Reading(values, errors, blanks, tuple(dict.fromkeys(warnings)), tuple(notes))


def cell_name(source: Source) -> str:
    return f"{source.row}/{source.column}"


def table_sources(run: Run, table_id: str, wanted: Iterable[str] = ()) -> list[Source]:
    """Return a table's computed cells, or those named as `row/column`, `row` or `column`."""
    computed = [x for x in load_layout(run.paper, table_id).sources.values() if x.computed]
    sources = [x for x in computed if run.context.data or x.kind != "empirical"]
    if not sources:
        lack = "needs --data" if computed else "only repeats inputs and data: nothing is computed"
        raise BadInput(f"Table {table_id} ({run.paper.key}) {lack}.")
    names = [(cell_name(x), x.row, x.column) for x in sources]
    known = dict.fromkeys(name for each in names for name in each)
    for name in (wanted := list(wanted)):
        if name not in known:
            hint = f"Give ROW/COLUMN, as in {names[0][0]}, or a row or a column alone."
            raise unknown_name(f"computed cell of Table {table_id}:", name, known, hint)
    return [x for x, own in zip(sources, names, strict=True) if not wanted or set(own) & {*wanted}]


def equilibrium_sources(paper: Paper, economy: str | None, wanted: Sequence[str]) -> list[Source]:
    """Return some quantities of an equilibrium; by default, all that the paper describes."""
    labels = paper.about.quantities
    names = _checked(paper, wanted, labels) or labels
    return [quantity_source(labels, name, "", paper.economy(economy), None) for name in names]


def experiment_sources(
    run: Run, experiment: str, economy: str | None, variant: str | None, wanted: Sequence[str]
) -> list[Source]:
    """Return some results of an experiment; by default, its effects and each `change.x`."""
    paper, labels = run.paper, run.paper.about.quantities
    economy = paper.economy(economy or run.recipe(experiment).variant(variant).economy)
    known = [*labels, *(f"{side}.{name}" for side in SIDES for name in labels)]
    names = _checked(paper, wanted, known) or [*labels, *(f"change.{name}" for name in labels)]
    return [quantity_source(labels, name, experiment, economy, variant) for name in names]


def _checked(paper: Paper, wanted: Sequence[str], known: Iterable[str]) -> list[str]:
    for name in wanted:
        if name not in known:
            hint = f"`repro solve {paper.key}` shows their names."
            raise unknown_name(f"quantity of {paper.key}:", name, known, hint)
    return list(dict.fromkeys(wanted))


def quantity_source(
    labels: Mapping[str, str], name: str, experiment: str, economy: str | None, variant: str | None
) -> Source:
    """Return where a quantity comes from: an equilibrium, or the experiment if one is named."""
    side, _, plain = name.rpartition(".")
    return Source(
        row=name,
        column="",
        kind="experiment" if experiment else "solve",
        name=experiment,
        economy=economy,
        variant=variant,
        quantity=name,
        inputs={},
        hold={},
        scale=1.0,
        fitted="",
        decimals=None,
        optional=False,
        heading=Heading(Label(", ".join(filter(None, [labels.get(plain, plain), side])))),
    )
