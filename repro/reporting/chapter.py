"""One paper's part of the report: its claims, tables, figures and inputs."""

import shlex
from collections.abc import Iterator, Sequence
from dataclasses import replace

from repro.config.overrides import as_text
from repro.contract import Chart
from repro.render.sheet import Heading, Label, Line, Sheet
from repro.reporting.blocks import Block, Drawings, Exhibit, Link, Paragraph, Picture, Section
from repro.reporting.words import anchor, enumerated, name_of, sentence
from repro.run import Run
from repro.studies.claims.survival import Survival
from repro.studies.replication import Products, Replication
from repro.tables.cell import Cell, Status
from repro.tables.listing import source_text, value_text
from repro.tables.table import Table

_CLAIM_MARKS = {"holds": Status.MATCH, "fails": Status.DIFFERS}


def chapter(paper: Replication, drawings: Drawings, options: Sequence[str]) -> Iterator[Block]:
    """Yield a paper's blocks. `options` are the user's, which every command must repeat."""
    key, about, products = paper.run.paper.key, paper.run.paper.about, paper.products

    def command(*words: str) -> str:
        return shlex.join(["repro", *words, "--paper", paper.run.paper.in_commands, *options])

    yield Section(1, name_of(paper.run.paper), anchor(key))
    version = sentence(f"Version checked: {about.version}") if about.version else ""
    if version or about.caveat or about.title:
        yield Paragraph(f"{version} {about.caveat}", sentence(about.title))
    if paper.survival.claims:
        yield Section(2, "Claims", anchor(key, "claims"))
        yield Exhibit(_claims(paper.survival))
        yield Exhibit(_behind_claims(paper.survival), command=command("claims"))
    if products.tables:
        yield Section(2, "Tables", anchor(key, "tables"))
        yield Paragraph(
            "Each row gives our values; the printed ones stand beneath, in italics. Go to table:",
            links=[Link(table.id, anchor(key, "table", table.id)) for table in products.tables],
        )
    for table in products.tables:
        place, again = anchor(key, "table", table.id), command("table", table.id)
        yield Exhibit(_beside_print(table), place, again)
    if paper.run.paper.figures:
        yield Section(2, "Figures", anchor(key, "figures"))
        yield from _about_figures(products)
    for name, chart in products.charts.items():
        caption = f"Figure {name} ({key}). {paper.run.paper.figures[name].title}"
        place, again = anchor(key, "figure", name), command("figure", name)
        yield Picture(caption, _note(chart), place, again, drawings[key, name])
    yield Section(2, "Inputs", anchor(key, "inputs"))
    listing = shlex.join(["repro", "list", paper.run.paper.in_commands])
    yield Exhibit(_inputs(paper.run), command=listing)


def _about_figures(products: Products) -> Iterator[Block]:
    if products.charts:
        yield Paragraph(
            "We drew these figures. Every series of a model is our own computation, and none is "
            "read off the paper's figures. Series of data are labelled as such."
        )
    missing: dict[str, list[str]] = {}
    for item, reason in (products.left_out | products.absent).items():
        said = (
            "For lack of data, as listed under Data availability."
            if item in products.absent
            else reason
        )
        missing.setdefault(said, []).append(item.id)
    for reason, names in missing.items():
        yield Paragraph(reason, f"Not drawn: {enumerated(names)}.")


def _note(chart: Chart) -> str:
    return " ".join([chart.note, *(f"Warning: {x}" for x in chart.warnings if x not in chart.note)])


def _claims(survival: Survival) -> Sheet:
    """Return each claim in words, with its verdict under each overlay."""
    lines = []
    for number, claim in enumerate(survival.claims, 1):
        words = survival.words(claim)
        label = Label(f"{number}. {claim.text} ({claim.source})")
        lines.append(Line(Heading(label), words, [_CLAIM_MARKS.get(word, "") for word in words]))
    columns = [Heading(Label(name)) for name in survival.verdicts]
    notes = ["shipped: Our usual inputs.", *survival.legend.values(), *survival.glossary()]
    return Sheet("Does each claim survive other readings?", "Claim", columns, lines, notes)


def _behind_claims(survival: Survival) -> Sheet:
    sheet = survival.evidence()
    groups = {x.id: Label(f"Claim {i} ({x.id})") for i, x in enumerate(survival.claims, 1)}
    lines = [
        replace(line, heading=replace(line.heading, group=groups[group.text]))
        for group, panel in sheet.panels()
        for line in panel[1:]  # the first gives the verdict
        if group and any(line.entries)
    ]
    notes = [note for note in sheet.notes if note not in survival.legend.values()]
    notes += [f"Warning for {text}" for text in survival.warnings]
    return replace(sheet, stub="Comparison", lines=lines, notes=notes)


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
    verdict = f"{table.verdict} {table.caveat}".strip().replace("needs_data", "need data")
    warnings = [f"Warning: {text}" for text in table.warnings if text not in sheet.notes]
    if table.id == "text":  # it is no table of the paper, and has no number
        sheet = replace(sheet, number="", title=f"{sheet.title} ({table.paper})")
    lines = [replace(line, printed=()) for line in lines]
    return replace(sheet, lines=lines, notes=[verdict, *warnings, *sheet.notes, *_fitted(table)])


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
