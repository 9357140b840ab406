"""A table's layout, from `tables.yaml` or its printed headers, as the source of each cell."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, Literal, get_args

from pydantic import Field, model_validator

from repro.config.overrides import parse_override
from repro.config.paper import Paper
from repro.config.schema import Spec, located, validated
from repro.config.yaml_file import Document
from repro.errors import BadInput, unknown_name
from repro.render.sheet import Heading, Label
from repro.tables.headers import known_quantities, table_entry
from repro.tables.printed import printed_grid, require_places

Kind = Literal["solve", "experiment", "calibration", "empirical", "input", "data", "blank"]
_KINDS: tuple[Kind, ...] = get_args(Kind)
SIDES = ("before", "after", "change", "index")
"""What may stand before a quantity of an experiment, as in `after.growth`."""


class _Level(Spec):
    """What a table, a column, a row or a cell may say about the cells under it."""

    solve: bool = False
    experiment: str = ""
    calibration: str = ""
    empirical: str = ""
    input: str = ""
    data: str = ""
    blank: bool = False
    economy: str | None = None
    variant: str | None = None
    quantity: str = "{row}"
    at: str = "{row}/{column}"
    inputs: dict[str, str | None] = Field(default_factory=dict)
    hold: dict[str, str | None] = Field(default_factory=dict)
    with_: dict[str, str] = Field(default_factory=dict, alias="with")
    scale: float = 1.0
    fitted: str = ""
    decimals: int | None = None
    optional: bool = False


class _Part(_Level):
    """A row, a column or a cell."""

    label: str = ""
    tex: str = ""
    group: str = ""
    group_tex: str = ""
    new_panel: bool = False
    quotes: str = ""

    @model_validator(mode="before")
    @classmethod
    def _label_alone(cls, raw: Any) -> Any:
        return {"label": raw} if isinstance(raw, str) else raw or {}

    def heading(self, default: str) -> Heading:
        group = Label(self.group, self.group_tex) if self.group else None
        text = self.label if "label" in self.model_fields_set else default
        return Heading(Label(text, self.tex), group, self.new_panel)


class Note(Spec):
    """A footnote, shown only while the inputs under `when` have those values."""

    text: str
    when: dict[str, str] = Field(default_factory=dict)

    @model_validator(mode="before")
    @classmethod
    def _text_alone(cls, raw: Any) -> Any:
        return {"text": raw} if isinstance(raw, str) else raw


class _TableSpec(_Level):
    title: str
    stub: str = ""
    layout: Literal["grid", "list"] = "grid"
    rows: dict[str, _Part] = Field(default_factory=dict)
    columns: dict[str, _Part] = Field(default_factory=dict)
    cells: dict[str, _Part] = Field(default_factory=dict)
    notes: tuple[Note, ...] = ()


@dataclass(frozen=True)
class Source:
    """Where one cell's value comes from."""

    row: str
    column: str
    kind: Kind
    name: str
    """The experiment, calibration, empirical method, input or data file."""
    economy: str | None
    variant: str | None
    quantity: str
    """For a data file, `row/column`."""
    inputs: Mapping[str, str | None]
    hold: Mapping[str, str | None]
    scale: float
    fitted: str
    decimals: int | None
    optional: bool
    heading: Heading
    """The cell's own name, for where it stands on a line by itself."""

    @property
    def computed(self) -> bool:
        """Whether a solver or an estimator gives the value, rather than the table repeating it."""
        return self.kind not in ("input", "data")


@dataclass(frozen=True)
class TableLayout:
    id: str
    title: str
    stub: str
    as_list: bool
    rows: Mapping[str, Heading]
    columns: Mapping[str, Heading]
    sources: Mapping[tuple[str, str], Source]
    """Every cell that is not blank, by (row, column), in reading order."""
    notes: tuple[Note, ...]
    quoted: Mapping[str, str]
    """By column, the input whose shipped value its label quotes."""


@cache
def load_layout(paper: Paper, table_id: str) -> TableLayout:
    """Return the layout of a table, by its exact id."""
    document = _document(paper, table_id)
    spec = validated(_TableSpec, document, table_id)
    places = _places(spec, document, table_id)
    sources = {}
    for place in places:
        with located(document, table_id, *_written_at(spec, *place)):
            if (source := _source(spec, *place)).kind != "blank":
                sources[place] = source
                if not paper.shipped:  # ours are checked by the tests, and not at every start
                    check_source(paper, source)
    require_places(paper, table_id, sources)
    return TableLayout(
        id=table_id,
        title=spec.title,
        stub=spec.stub,
        as_list=spec.layout == "list",
        rows={name: part.heading(name) for name, part in spec.rows.items()},
        columns={name: part.heading(name) for name, part in spec.columns.items()},
        sources=sources,
        notes=spec.notes,
        quoted={name: part.quotes for name, part in spec.columns.items() if part.quotes},
    )


def table_name(table_id: str) -> str:
    """Return what a reader calls a table. The one with the id `text` has no number."""
    return "Numbers in the text" if table_id == "text" else f"Table {table_id}"


def check_source(paper: Paper, source: Source) -> None:
    """Refuse a cell that names an economy, input, constant or quantity which the paper lacks."""
    paper.economy(source.economy)
    inputs = {**source.inputs, **source.hold}
    for name, raw in inputs.items():
        parse_override(paper, name, raw)
    if source.kind == "input":
        paper.declaration(source.name)
    elif source.kind == "data":
        row, _, column = source.quantity.partition("/")
        if paper.constants(source.name).get(row, {}).get(column) is None:
            raise BadInput(f"data/{source.name}.csv has no row '{row}' with a column '{column}'.")
    elif source.kind == "solve" or (
        source.kind == "experiment" and not paper.has_module("experiments")
    ):
        side, _, name = source.quantity.partition(".")
        if source.kind == "solve":
            name = source.quantity
        elif side not in SIDES:
            raise BadInput(f"'{side}' is none of before.x, after.x, change.x and index.x.")
        if not paper.has_module("economy"):
            known = known_quantities(paper, source.economy, inputs, [name])
            if known and name not in known:
                raise unknown_name("quantity", name, known)


def _document(paper: Paper, table_id: str) -> Document:
    """Return `tables.yaml`, with a printed table's headers standing in for rows that it lacks."""
    document = paper.document("tables")
    own = (document.content or {}).get(table_id) or {}
    grid = printed_grid(paper, table_id)
    if grid is None or not isinstance(own, dict) or "rows" in own or "layout" in own:
        return document
    entry = table_entry(paper, table_id, grid)
    for key in own.keys() & {"columns", "cells"}:
        raise document.error((table_id, key), f"`{key}:` needs `rows:` beside it.")
    if isinstance(own.get("notes"), list):
        own = {**own, "notes": [*own["notes"], *entry["notes"]]}
    name = document.name if own else str(grid.path)
    return replace(document, name=name, content={table_id: entry | own})


def _written_at(spec: _TableSpec, row: str, column: str) -> tuple[str, str]:
    key = f"{row}/{column}"
    return ("cells", key) if key in spec.cells else ("rows", row)


def _places(spec: _TableSpec, document: Document, table_id: str) -> list[tuple[str, str]]:
    if spec.layout == "list":
        return [(row, column) for row, _, column in (key.partition("/") for key in spec.cells)]
    grid = [(row, column) for row in spec.rows for column in spec.columns]
    for key in spec.cells.keys() - set(map("/".join, grid)):
        raise document.error((table_id, "cells", key), f"{key} names no row/column of the table.")
    return grid


def _source(spec: _TableSpec, row: str, column: str) -> Source:
    parts = (spec.columns.get(column), spec.rows.get(row), spec.cells.get(f"{row}/{column}"))
    kind: Kind = "solve"
    keys: dict[str, Any] = {}
    for level in (spec, *filter(None, parts)):
        kind = next((each for each in _KINDS if getattr(level, each)), kind)
        for key in level.model_fields_set:
            value = getattr(level, key)
            keys[key] = keys.get(key, {}) | value if isinstance(value, dict) else value
    names = {"row": row, "column": column, **keys.get("with_", {})}

    def filled(key: str, default: str = "") -> str:
        text = str(keys.get(key) or default)
        try:
            return text.format_map(names) if kind != "blank" else ""
        except (AttributeError, LookupError, ValueError) as error:
            known = ", ".join(f"{{{name}}}" for name in names)
            raise BadInput(f"{key}: '{text}' may hold only {known} in braces.") from error

    return Source(
        row=row,
        column=column,
        kind=kind,
        name=filled(kind),
        economy=filled("economy") or None if kind != "data" else None,
        variant=filled("variant") or None if kind == "experiment" else None,
        quantity=filled("at", "{row}/{column}") if kind == "data" else filled("quantity", "{row}"),
        inputs=keys.get("inputs", {}),
        hold=keys.get("hold", {}),
        scale=keys.get("scale", 1.0),
        fitted=keys.get("fitted", ""),
        decimals=keys.get("decimals"),
        optional=keys.get("optional", False),
        heading=_own_heading(row, column, *parts),
    )


def _own_heading(
    row: str, column: str, by_column: _Part | None, by_row: _Part | None, own: _Part | None
) -> Heading:
    names = [
        (by_row or _Part()).heading(row).full_text,
        (by_column or _Part()).heading(column).full_text,
    ]
    return (own or _Part()).heading(" / ".join(filter(None, names)))
