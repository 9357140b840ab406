"""Drawing the papers' charts for the web page and for the document."""

from collections.abc import Sequence

from repro.contract import Chart
from repro.contract.executor import Executor
from repro.progress import track
from repro.render.figure import draw
from repro.reporting.blocks import Drawing, Drawings
from repro.studies.replication import Replication


def drawings_of(papers: Sequence[Replication], executor: Executor) -> Drawings:
    """Return every figure by its paper's key and its name."""
    charts = {(x.run.paper.key, k): v for x in papers for k, v in x.products.charts.items()}
    drawn = list(track(executor.map(_drawing, charts.values()), "Drawing", len(charts)))
    return dict(zip(charts, drawn, strict=True))


def _drawing(chart: Chart) -> Drawing:
    narrow = draw(chart, "", ("svg",), narrow=True)["svg"]
    return Drawing(**draw(chart, "", ("svg", "pdf")), narrow_svg=narrow)
