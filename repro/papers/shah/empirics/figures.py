"""Figures 1 to 3 and the data panel of Figure 4. Only their captions and prose were at hand."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from repro.contract import Array, Chart, Context, Heatmap, Panel, Series, Solvers
from repro.data import Dataset
from repro.errors import BadInput
from repro.papers.shah import quintiles
from repro.papers.shah.empirics import productivity
from repro.papers.shah.empirics.panel import STOCKS, read_panel, span
from repro.papers.shah.empirics.stocks import INITIAL_STOCK
from repro.papers.shah.inputs import Inputs

if TYPE_CHECKING:
    import pandas as pd

JOINT_YEAR = 2007
MOST_POINTS = 5000
DENSITY_POINTS = 512


def stock_paths(run: Solvers) -> Chart:
    """Figure 1: every firm-year, and the paths of six firms that grew in different ways."""
    data = _stocks(run.inputs(), run.context)
    rows = data.frame.sort_values(["year", "capital", "stock"])
    shown = rows.iloc[:: -(-len(rows) // MOST_POINTS)]
    series = [
        Series("Firm-years", shown["capital"].to_numpy(), shown["stock"].to_numpy(), "points")
    ]
    for kind, firm in _largest_firms(rows):
        path = rows[rows["firm"] == firm]
        label = f"Firm {firm} ({kind})"
        series.append(Series(label, path["capital"].to_numpy(), path["stock"].to_numpy()))
    return Chart(
        [Panel(span(data), "Capital stock", "R&D stock", series)],
        columns=1,
        note=(
            f"From {data.file}; the points are {len(shown):,} of its {len(rows):,} firm-years. "
            "Lines follow the firms that reach the most capital, R&D, or both."
        ),
    )


def joint_figure(run: Solvers) -> Chart:
    """Figure 2."""
    data = _stocks(run.inputs(), run.context)
    return Chart(
        [_joint_heatmap(run.inputs(), data)],
        columns=1,
        note=(
            f"From {data.file}. Row 0 holds the firms with no R&D stock, and rows 1 to 5 the "
            "quintiles of the rest."
        ),
    )


def productivity_densities(run: Solvers) -> Chart:
    """Figure 3: productivity estimated as if R&D did not move it, by whether a firm has any."""
    p = run.inputs()
    data = productivity.estimation_sample(p, run.context)
    fit = productivity.fitted(p, data, with_rd=False)
    has_rd = data.frame["stock"].to_numpy() > INITIAL_STOCK
    groups = {"With R&D": fit.productivity[has_rd], "Without R&D": fit.productivity[~has_rd]}
    series = [Series(name, *_density(omega)) for name, omega in groups.items() if len(omega) > 1]
    beta_l, beta_k = fit.beta
    centre = "its year's mean" if p.year_dummies else "its mean"
    return Chart(
        [Panel(span(data), f"Log productivity, less {centre}", "Density", series)],
        columns=1,
        note=(
            f"{productivity.describe(data, fit)} Without R&D terms, the elasticities of labour "
            f"and capital are {beta_l:.3f} and {beta_k:.3f}."
        ),
        warnings=tuple(productivity.rival_warnings(fit)),
    )


FIGURES = {"1": stock_paths, "2": joint_figure, "3": productivity_densities}


def joint_distribution(p: Inputs, context: Context) -> Heatmap:
    """Return one year's firms, in %, by class of R&D stock (zero first) and quintile of capital."""
    return _joint_heatmap(p, _stocks(p, context))


def _joint_heatmap(p: Inputs, data: Dataset) -> Heatmap:
    year = _joint_year(p, data)
    capital, stock = data.frame.loc[data.frame["year"] == year, ["capital", "stock"]].to_numpy().T
    rd = np.where(stock > INITIAL_STOCK, stock, 0)
    return quintiles.heatmap(f"Data, {year}", quintiles.joint_shares(capital, rd, np.ones(len(rd))))


def _stocks(p: Inputs, context: Context) -> Dataset:
    data = read_panel(p, context, STOCKS).complete("capital")
    data = data.drop(data.frame["capital"] <= 0, "with capital not positive")
    data.report()
    if data.frame.empty:
        raise BadInput(f"{data.name} has no row with positive capital. It needs levels, not logs.")
    return data


def _joint_year(p: Inputs, data: Dataset) -> int:
    years = set(data.frame["year"].unique())
    if p.joint_year is None:
        return JOINT_YEAR if JOINT_YEAR in years else int(max(years))
    if p.joint_year not in years:
        raise BadInput(f"joint_year is {p.joint_year}, but {data.name} ({span(data)}) lacks it.")
    return p.joint_year


def _largest_firms(rows: "pd.DataFrame") -> Iterator[tuple[str, str]]:
    """Pick two firms of each kind that the paper highlights."""
    peaks = rows.groupby("firm")[["capital", "stock"]].max()
    both = (peaks / peaks.max()).min(axis="columns")
    chosen: list[str] = []
    for kind, score in {"capital": peaks["capital"], "R&D": peaks["stock"], "both": both}.items():
        for firm in score.drop(chosen).nlargest(2).index:
            chosen.append(firm)
            yield kind, firm


def _density(values: Array) -> tuple[Array, Array]:
    """Return a Gaussian kernel density at Scott's bandwidth. Binning makes it quick at any size."""
    from scipy.ndimage import gaussian_filter1d

    bandwidth = values.std(ddof=1) * len(values) ** -0.2
    limits = values.min() - 4 * bandwidth, values.max() + 4 * bandwidth
    heights, edges = np.histogram(values, DENSITY_POINTS, limits, density=True)
    step = edges[1] - edges[0]
    return edges[1:] - step / 2, gaussian_filter1d(heights, bandwidth / step, mode="constant")
