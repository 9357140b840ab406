"""The user's firm panel: its columns, and the R&D stocks that follow from them."""

import dataclasses

import numpy as np

from repro.contract import Context
from repro.data import Column, Dataset, Layout, read
from repro.papers.shah.empirics.stocks import rd_stocks
from repro.papers.shah.inputs import Inputs

STOCKS = Layout(
    what="a firm panel in deflated levels, with rd as spending in billions",
    source=(
        "The paper builds it from Compustat, which needs a licence. "
        "`repro sample-data shah` writes a simulated one."
    ),
    columns=(
        Column("firm", "text", aliases=("gvkey",)),
        Column("year", "integer", aliases=("fyear",)),
        Column("capital"),
        Column("rd", aliases=("xrd",)),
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
    rows = data.frame
    data.refuse(rows["rd"] < 0, "rd", "is negative, which spending cannot be")
    number = rows["firm"].factorize()[0]
    spending = p.panel_rd_scale * rows["rd"].fillna(0).to_numpy()
    stock = rd_stocks(number, rows["year"].to_numpy(), spending, p.delta_r)
    rows = rows.assign(number=number, stock=stock, r=np.log1p(stock))
    r_bar = rows.groupby("year")["r"].transform("mean")  # footnote 26
    return dataclasses.replace(data, frame=rows.assign(r_bar=r_bar))


def span(data: Dataset) -> str:
    return f"{data.frame['year'].min()}-{data.frame['year'].max()}"
