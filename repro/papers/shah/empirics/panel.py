"""The user's firm panel: its columns, and the R&D stocks that follow from them."""

import dataclasses
import re

import numpy as np

from repro.contract import Context
from repro.data import Column, Dataset, Layout, read
from repro.papers.shah.empirics.stocks import rd_stocks
from repro.papers.shah.inputs import Inputs
from repro.progress import log

STOCKS = Layout(
    what="a firm panel in deflated levels, with rd as spending in billions",
    source=(
        "The paper builds it from Compustat, which needs a licence. "
        "`repro sample-data shah` writes a simulated one."
    ),
    columns=(
        Column("firm", "text", aliases=("gvkey",)),
        Column("year", "year", aliases=("fyear",)),
        Column("capital"),
        Column("rd", aliases=("xrd",)),
        # WRDS can give a firm's year in several formats. These are the ones that research uses.
        Column("indfmt", "text", optional=True, usual=("INDL",)),
        Column("datafmt", "text", optional=True, usual=("STD",)),
        Column("consol", "text", optional=True, usual=("C",)),
        Column("popsrc", "text", optional=True, usual=("D",)),
        Column("curcd", "text", optional=True, usual=("USD",)),
    ),
    key=("firm", "year"),
)
PRODUCTION = dataclasses.replace(
    STOCKS,
    columns=(
        *STOCKS.columns,
        Column("value_added"),
        Column("labor", aliases=("labour",)),
        Column("materials"),
    ),
)


def read_panel(p: Inputs, context: Context, layout: Layout) -> Dataset:
    """Read the panel, and add each firm's `number`, its `stock` R, r = ln(1 + R) and `r_bar`.

    They are built before any row is dropped: a year that lacks materials still adds to the stock.
    """
    data = read(context.data, layout)
    data.warn_of_lookalikes("firm")
    _warn_of_units(p, data)
    rows = data.frame
    data.refuse(rows["rd"] < 0, "rd", "is negative, which spending cannot be")
    number = rows["firm"].factorize()[0]
    spending = p.panel_rd_scale * rows["rd"].fillna(0).to_numpy()
    stock = rd_stocks(number, rows["year"].to_numpy(), spending, p.delta_r)
    rows = rows.assign(number=number, stock=stock, r=np.log1p(stock))
    r_bar = rows.groupby("year")["r"].transform("mean")  # footnote 26
    return dataclasses.replace(data, frame=rows.assign(r_bar=r_bar))


def _warn_of_units(p: Inputs, data: Dataset) -> None:
    heading = data.headings["rd"]
    for words, scale in (("millions?|mn|mln|mil|mio|mm?", "0.001"), ("thousands?|k|000s?", "1e-6")):
        if p.panel_rd_scale == 1 and re.search(rf"(?<![a-z\d])({words})\b", heading.lower()):
            log.warning(
                f"{data.name}: the column '{heading}' is used as it stands, and the paper's R&D "
                f"is in billions. To convert it, --set panel_rd_scale={scale}."
            )


def span(data: Dataset) -> str:
    return f"{data.frame['year'].min()}-{data.frame['year'].max()}"
