"""One paper's part of the report: its claims, tables, figures and inputs."""

import re
import shlex
from collections.abc import Iterator, Sequence
from dataclasses import replace

from repro.config.overrides import as_text
from repro.outcomes.listing import source_text, value_text
from repro.render.sheet import Label, Line, Sheet
from repro.reporting.blocks import Block, Exhibit, Link, Paragraph, Picture, Section
from repro.run import Run
from repro.studies.claims.survival import Survival
from repro.studies.replication import Replication
from repro.tables.cell import Cell, Status
from repro.tables.table import Table

_CLAIM_MARKS = {"holds": Status.MATCH, "fails": Status.DIFFERS}


def anchor(*parts: str) -> str:
    """Return a name that can serve as an HTML id, a LaTeX target and a file's stem."""
    return re.sub(r"[^A-Za-z0-9]+", "-", "-".join(parts))


def sentence(text: str) -> str:
    return text if text.endswith((".", "?", "!")) else f"{text}."


def parts_of(paper: Replication) -> list[str]:
    """Return the headings that a paper's chapter has."""
    absent = {"Claims": not paper.survival.claims, "Figures": not paper.products.figures}
    return [name for name in ("Claims", "Tables", "Figures", "Inputs") if not absent.get(name)]


def chapter(paper: Replication, options: Sequence[str]) -> Iterator[Block]:
    """Yield a paper's blocks. `options` are the user's, which every command must repeat."""
    key, about, products = paper.run.paper.key, paper.run.paper.about, paper.products

    def command(*words: str) -> str:
        return shlex.join(["repro", *words, "--paper", key, *options])

    yield Section(1, f"{about.authors} ({key})", anchor(key))
    yield Paragraph(f"Version checked: {about.version}. {about.caveat}", sentence(about.title))
    if paper.survival.claims:
        yield Section(2, "Claims", anchor(key, "claims"))
        for claim in paper.survival.claims:
            yield Paragraph(f"{claim.text} ({claim.source})", f"{claim.id}.")
        yield Exhibit(_claims(paper.survival))
        yield Exhibit(paper.survival.numbers(), command=command("claims"))
    yield Section(2, "Tables", anchor(key, "tables"))
    yield Paragraph(
        "Each row gives our values; the printed ones stand beneath, in italics. Go to table:",
        links=[Link(table.id, anchor(key, "table", table.id)) for table in products.tables],
    )
    for table in products.tables:
        yield Exhibit(
            _beside_print(table), anchor(key, "table", table.id), command("table", table.id)
        )
    if products.figures:
        yield Section(2, "Figures", anchor(key, "figures"))
    for name, (note, svg, pdf) in products.figures.items():
        caption = f"Figure {name} ({key}). {paper.run.paper.figures[name].title}"
        yield Picture(caption, note, anchor(key, "figure", name), command("figure", name), svg, pdf)
    yield Section(2, "Inputs", anchor(key, "inputs"))
    yield Exhibit(_inputs(paper.run), command=f"repro list {key}")


def _claims(survival: Survival) -> Sheet:
    sheet = survival.overview()
    lines = [replace(x, marks=[_CLAIM_MARKS.get(e, "") for e in x.entries]) for x in sheet.lines]
    return replace(sheet, title="Does each claim survive?", lines=lines, notes=())


def _beside_print(table: Table) -> Sheet:
    """Return a table with a verdict on each cell, and the printed numbers under each row."""
    sheet = table.sheets()[0]
    ours = [line for line in sheet.lines if not line.aside]
    lines: list[Line] = []
    if table.layout.as_list:  # it has a column of printed numbers already
        for line, cell in zip(ours, table.cells, strict=True):
            lines.append(replace(line, marks=[_mark(cell), ""]))
    else:
        cells = {(cell.row, cell.column): cell for cell in table.cells}
        shown = [k for k, v in table.layout.columns.items() if any(v is x for x in sheet.columns)]
        for line, row in zip(ours, table.layout.rows, strict=True):
            in_row = [cells.get((row, column)) for column in shown]
            lines.append(replace(line, marks=list(map(_mark, in_row))))
            if any(printed := list(map(_printed, in_row))):
                lines.append(
                    Line(replace(line.heading, label=Label("printed")), printed, aside=True)
                )
    return replace(sheet, lines=lines, notes=[table.verdict, *sheet.notes, *_fitted(table)])


def _mark(cell: Cell | None) -> str:
    return cell.status if cell and cell.status and cell.status is not Status.INPUT else ""


def _printed(cell: Cell | None) -> str:
    if cell is None or (not cell.source.computed and cell.text == cell.printed_text):
        return ""
    return cell.printed_text


def _fitted(table: Table) -> list[str]:
    reasons = dict.fromkeys(x.source.fitted for x in table.cells if x.status is Status.FITTED)
    return [f"Fitted: {sentence(reason)}" for reason in reasons]


def _inputs(run: Run) -> Sheet:
    rows = []
    for name, declared in run.paper.about.inputs.items():
        changes = [
            f"Changed in this run: {key} = {as_text(value)}."
            for key, value in run.overrides.items()
            if key.rpartition(".")[2] == name
        ]
        about = " ".join([sentence(declared.meaning), source_text(declared), *changes])
        rows.append([name, value_text(declared), about])
    header = ["Name", "Shipped value", "Meaning and source"]
    return Sheet.plain(f"Each input of {run.paper.key}, with its source", header, rows)
