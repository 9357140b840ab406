"""One of a paper's figures, with the numbers that it plots."""

import copy
import csv
import io
from dataclasses import dataclass, replace
from typing import Any

from repro.config.overrides import json_overrides
from repro.contract import Chart
from repro.files import Content
from repro.render.figure import draw, plotted_numbers
from repro.render.sheet import Sheet, is_number
from repro.results.base import Result, Rows
from repro.results.notes import custom_notes
from repro.run import Run


@dataclass(frozen=True, repr=False, eq=False)
class Figure(Result):
    _run: Run
    id: str
    title: str
    _chart: Chart
    _pictures: dict[str, bytes]
    """The PDF and the PNG, once they are drawn."""

    csv_is_tidy = True

    @property
    def stem(self) -> str:
        return f"figure_{self.id}"

    @property
    def warnings(self) -> tuple[str, ...]:
        return self._chart.warnings

    def chart(self) -> Chart:
        return self._chart

    def pictures(self) -> dict[str, bytes]:
        if not self._pictures:
            self._pictures.update(draw(self._chart, self.title, ("pdf", "png")))
        return self._pictures

    def rows(self) -> Rows:
        for panel, series, *numbers in csv.reader(io.StringIO(plotted_numbers(self._chart))):
            yield [panel, series, *(float(x) if is_number(x) else x for x in numbers)]

    def to_dict(self) -> dict[str, Any]:
        header, *rows = self.rows()
        return {
            "paper": self._run.paper.key,
            "figure": self.id,
            "title": self.title,
            "overrides": json_overrides(self._run.overrides),
            "note": self._chart.note,
            "points": [dict(zip(header, row, strict=True)) for row in rows],
        }

    def sheets(self) -> list[Sheet]:
        rows = [(x.title or x.y_label, x.x_label, x.y_label) for x in self._chart.panels]
        title = f"Figure {self.id} ({self._run.paper.key}). {self.title}"
        notes = [self._chart.note] if self._chart.note else []
        return [Sheet.plain(title, ["Panel", "Across", "Up"], rows, notes)]

    def files(self) -> dict[str, Content]:
        pictures = {f".{kind}": picture for kind, picture in self.pictures().items()}
        return {**pictures, ".csv": plotted_numbers(self._chart)}

    def _repr_html_(self) -> str:
        import base64

        picture = base64.b64encode(self.pictures()["png"]).decode()
        return f'<img src="data:image/png;base64,{picture}" style="max-width:100%">'


def figure_of(run: Run, name: str) -> Figure:
    chart = copy.deepcopy(run.figure(name))  # its arrays may be the solver's own
    note = " ".join([chart.note, *custom_notes(run.overrides, ())]).strip()
    return Figure(run, name, run.paper.figures[name].title, replace(chart, note=note), {})
