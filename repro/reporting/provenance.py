"""What a data editor asks for: data, versions, seeds, time, memory and commands."""

import platform
import shlex
from collections.abc import Iterator, Sequence
from datetime import datetime
from importlib import metadata
from typing import NamedTuple

from repro import __version__
from repro.config.overrides import as_text
from repro.config.recipes import load_calibration
from repro.parallel import granted_cores
from repro.render.numbers import counted
from repro.render.sheet import Sheet
from repro.reporting.blocks import Block, Exhibit, Paragraph, Section
from repro.results.record import LIBRARIES, checksum
from repro.run import Run
from repro.studies.replication import Item, Replication


class Occasion(NamedTuple):
    """The run that made a report."""

    command: str
    options: Sequence[str]
    """Its `--set`, `--config` and `--data`, as words of a command line."""
    started: datetime
    seconds: float
    workers: int
    on_cluster: bool
    quick: bool


def provenance(papers: Sequence[Replication], occasion: Occasion) -> Iterator[Block]:
    yield Section(1, "For the data editor", "editor")
    yield Section(2, "Data availability", "data")
    yield Paragraph(
        "Each paper's folder holds its inputs, the data moments that it quotes and its printed "
        "numbers. It holds no data file: those are given with `--data`."
    )
    for paper in papers:
        yield from _data(paper)
    yield Section(2, "Software and machine", "software")
    yield Exhibit(_software(occasion), command=occasion.command)
    yield Section(2, "Seeds", "seeds")
    if seeds := [row for paper in papers for row in _seeds(paper.run)]:
        header = ["Paper", "Used for", "Name", "Value"]
        notes = ["Results do not depend on the number of workers."]
        yield Exhibit(Sheet.plain("Where random numbers are drawn", header, seeds, notes))
    else:
        yield Paragraph("No input or calibration of these papers has a seed.")
    yield Section(2, "Run time and memory", "costs")
    yield Exhibit(_costs(papers, occasion))
    yield Section(2, "Commands", "commands")
    yield Exhibit(_commands(papers, occasion))


def _data(paper: Replication) -> Iterator[Block]:
    key, given = paper.run.paper.key, paper.run.context.data
    if given:
        yield Paragraph(f"This run was given {', '.join(map(str, given))}.", f"{key}.")
    for path in paper.products.data_used:
        yield Paragraph(f"It read {path}, whose SHA-256 begins {checksum(path)[:16]}.", small=True)
    needs: dict[str, dict[Item, None]] = {}
    for table in paper.products.tables:
        for cell in table.cells:
            if cell.needs_data:
                needs.setdefault(cell.reason, {})[Item("table", table.id)] = None
    for item, reason in paper.products.absent.items():
        needs.setdefault(reason, {})[item] = None
    for reason, items in needs.items():
        yield Paragraph(reason, f"{key}, {', '.join(map(str, items))}.")
    if not (needs or given):
        yield Paragraph("No table or figure needs a data file.", f"{key}.")


def _software(occasion: Occasion) -> Sheet:
    rows = [
        ("Started", f"{occasion.started:%Y-%m-%d %H:%M} UTC"),
        ("growth-repro", __version__),
        ("Python", platform.python_version()),
        *((name, metadata.version(name)) for name in LIBRARIES),
        ("System", f"{platform.system()}, {platform.machine()}, {granted_cores()} cores granted"),
    ]
    notes = ["The work ran on a Dask cluster; this is the machine that sent it."]
    return Sheet.plain("This run", ["Item", "Value"], rows, notes if occasion.on_cluster else [])


def _seeds(run: Run) -> Iterator[list[str]]:
    paper = run.paper
    for name, declared in paper.about.inputs.items():
        if name.endswith("seed"):
            yield [paper.key, declared.meaning, name, as_text(run.inputs().value_of(name))]
    for calibration in paper.shipped_files("calibrations"):
        for name, value in load_calibration(paper, calibration).spec.options.items():
            if name.endswith("seed"):
                yield [paper.key, f"Calibration {calibration}", name, value]


def _costs(papers: Sequence[Replication], occasion: Occasion) -> Sheet:
    rows = []
    for paper in papers:
        seconds, peak = paper.products.seconds.items(), paper.products.peak_mb
        totals = [
            sum(x for item, x in seconds if item.kind == kind) for kind in ("table", "figure")
        ]
        memory = "" if peak is None else f"{peak:.0f}"
        rows.append([paper.run.paper.key, *(f"{total:.1f}" for total in totals), memory])
    notes = [
        f"The whole report, with its claims and counts, took {occasion.seconds:.1f} seconds by the "
        f"clock on {counted(occasion.workers, 'worker')}. Times include any compilation. Memory is "
        "the peak of the process, which may have done another paper before."
    ]
    header = ["Paper", "Tables (CPU seconds)", "Figures (CPU seconds)", "Peak memory (MB)"]
    return Sheet.plain("Cost by paper", header, rows, notes)


def _commands(papers: Sequence[Replication], occasion: Occasion) -> Sheet:
    rows = [
        [
            shlex.join(["repro", *item, "--paper", paper.run.paper.in_commands]),
            f"{x:.2f}",
            _state(paper, item),
        ]
        for paper in papers
        for item, x in paper.products.seconds.items()
    ]
    notes = ["An equilibrium is solved once, and its time goes to the first command that needs it."]
    if occasion.options:
        notes.append(f"Add to each: {shlex.join(occasion.options)}")
    header = ["Command", "CPU seconds", "Result"]
    return Sheet.plain("The command behind each table and figure", header, rows, notes)


def _state(paper: Replication, item: Item) -> str:
    products = paper.products
    if item in products.failures:
        return "no solution"
    if item in products.left_out:
        return "left out"
    table = next((x for x in products.tables if item == ("table", x.id)), None)
    if item in products.absent or (table and table.is_empty):
        return "needs data"
    return "part needs data" if table and any(x.needs_data for x in table.cells) else "done"
