"""What there is to run, as `list` shows it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from repro.config.catalog import all_papers
from repro.config.declarations import Declaration
from repro.config.overrides import json_overrides, overlay_meaning, read_config
from repro.config.paper import Paper
from repro.config.recipes import load_calibration, load_experiment
from repro.render.sheet import Sheet
from repro.results.base import Result, Rows
from repro.tables.layout import load_layout


class Papers(Result):
    def rows(self) -> Rows:
        yield ("paper", "authors", "title", "version")
        yield from (list(_citation(paper).values()) for paper in all_papers())

    def to_dict(self) -> list[dict[str, Any]]:
        return [{**_citation(paper), "tables": paper.tables} for paper in all_papers()]

    def sheets(self) -> list[Sheet]:
        rows = [
            (paper.key, _span(paper.tables), f"{paper.about.authors}: {paper.about.title}")
            for paper in all_papers()
        ]
        notes = [
            "A number that several papers use means the first, unless --paper says otherwise.",
            "`repro list KEY` shows a paper's tables, figures, experiments and inputs.",
        ]
        return [Sheet.plain("Papers", ["Key", "Tables", "Paper"], rows, notes)]


@dataclass(frozen=True, repr=False)
class Contents(Result):
    paper: Paper

    def rows(self) -> Rows:
        yield ("input", "economy", "value", "meaning", "range", "origin", "source")
        for name, x in self.paper.about.inputs.items():
            for economy in self.paper.about.economies:
                value = x.shipped(name, economy)
                yield (name, economy, value, x.meaning, x.admits, x.origin, x.source)

    def to_dict(self) -> dict[str, Any]:
        paper = self.paper
        return {
            **_citation(paper),
            **self._titles(),
            "overlays": {
                name: json_overrides(read_config(paper, name))
                for name in paper.shipped_files("overlays")
            },
            "inputs": {name: self._declared(name, x) for name, x in paper.about.inputs.items()},
            "instruments": {
                name: {"symbol": x.symbol, "meaning": x.meaning, "range": x.admits}
                for name, x in paper.about.instruments.items()
            },
            "quantities": dict(paper.about.quantities),
        }

    def sheets(self) -> list[Sheet]:
        about = self.paper.about
        citation = [("Authors", about.authors), ("Title", about.title), ("Version", about.version)]
        sheets = [Sheet.plain("Paper", ["Key", self.paper.key], [x for x in citation if x[1]])]
        sheets += [
            Sheet.plain(kind.capitalize(), ["Name", "Title"], titles.items())
            for kind, titles in self._titles().items()
            if titles
        ]
        if about.instruments:
            rows = [(name, x.admits, _meaning(x)) for name, x in about.instruments.items()]
            title = "Instruments, for --change and for `change:` in an experiment file"
            sheets.append(Sheet.plain(title, ["Name", "Range", "Meaning"], rows))
        inputs = [
            (
                name,
                value_text(x),
                f"{_meaning(x)}. Range: {x.admits}. {source_text(x)}".lstrip("., "),
            )
            for name, x in about.inputs.items()
        ]
        header = ["Name", "Value", "Meaning, symbol, range and source"]
        return [*sheets, Sheet.plain("Inputs, for --set and --config", header, inputs)]

    def _titles(self) -> dict[str, Mapping[str, str]]:
        paper, files = self.paper, self.paper.shipped_files
        return {
            "tables": {name: load_layout(paper, name).title for name in paper.tables},
            "figures": {
                name: figure.title + " (needs --data)" * figure.data
                for name, figure in paper.figures.items()
            },
            "economies": {name: each.label for name, each in paper.about.economies.items()},
            "experiments": {x: load_experiment(paper, x).title for x in files("experiments")},
            "calibrations": {x: load_calibration(paper, x).title for x in files("calibrations")},
            "overlays": {name: overlay_meaning(paper, name) for name in files("overlays")},
        }

    def _declared(self, name: str, declared: Declaration) -> dict[str, Any]:
        economies = self.paper.about.economies
        values = json_overrides({each: declared.shipped(name, each) for each in economies})
        return {
            "value": values if isinstance(declared.value, dict) else next(iter(values.values())),
            "symbol": declared.symbol,
            "meaning": declared.meaning,
            "range": declared.admits,
            "origin": declared.origin,
            "source": declared.source,
        }


def value_text(declared: Declaration) -> str:
    """Return an input's shipped value, by economy where they differ."""
    if isinstance(declared.value, dict):
        return "; ".join(f"{name} {value or 'none'}" for name, value in declared.value.items())
    return declared.value or "none"


def source_text(declared: Declaration) -> str:
    return f"{declared.origin.capitalize()}: {declared.source}".removesuffix(": ").rstrip(".") + "."


def _citation(paper: Paper) -> dict[str, Any]:
    return {"paper": paper.key, **paper.about.model_dump(include={"authors", "title", "version"})}


def _meaning(declared: Declaration) -> str:
    return f"{declared.meaning}, {declared.symbol}" if declared.symbol else declared.meaning


def _span(tables: list[str]) -> str:
    numbered = [name for name in tables if any(map(str.isdigit, name))]
    if len(numbered) < 2:
        return ", ".join(tables)
    return ", ".join([f"{numbered[0]} to {numbered[-1]}", *tables[len(numbered) :]])
