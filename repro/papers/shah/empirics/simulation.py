"""A simulated firm panel whose true parameters are known, to try the estimator without Compustat.

Labour and materials answer this year's productivity, and capital and R&D last year's, so least
squares is biased and the estimator of Section 4.1 is not. Persistent wages that differ between
firms give labour the variation of its own that identifies its elasticity.
"""

from typing import TYPE_CHECKING

import numpy as np

from repro.contract import Array
from repro.errors import BadInput
from repro.papers.shah.empirics.stocks import INITIAL_STOCK, rd_terms
from repro.papers.shah.inputs import Inputs

if TYPE_CHECKING:
    import pandas as pd

FIRMS = 2000
YEARS = range(1987, 2017)
BETA_L, BETA_K = 0.64, 0.33  # footnote 30
RHO = 0.6
SHARE_WITH_RD = 0.574  # Table 2


def sample_data(p: Inputs, seed: int, firms: int = FIRMS) -> "pd.DataFrame":
    """Return a balanced panel in which R&D moves productivity by the inputs' nu1, nu2 and nu3."""
    import pandas as pd

    with np.errstate(over="ignore", invalid="ignore"):
        columns = _simulate(p, np.random.default_rng(seed), firms)
    if not all(np.isfinite(each).all() for each in columns.values()):
        raise BadInput(
            "Productivity and R&D feed on each other without bound at these values of nu1, nu2 "
            "and nu3. Choose smaller ones."
        )
    return pd.DataFrame(
        {
            "firm": np.repeat(np.arange(1, firms + 1), len(YEARS)),
            "year": np.tile(YEARS, firms),
            **{name: by_year.T.ravel() for name, by_year in columns.items()},
        }
    )


def _simulate(p: Inputs, random: np.random.Generator, firms: int) -> dict[str, Array]:
    """Return each column in levels, with a row per year."""

    def u() -> Array:
        return random.standard_normal(firms)

    does_rd = random.random(firms) < SHARE_WITH_RD
    rd_level, size = -3 + 1.3 * u(), u()
    nu = np.array([p.nu1, p.nu2, p.nu3])
    omega, k, wage, rd = np.empty((4, len(YEARS), firms))
    omega[0], k[0], wage[0] = 0.0625 * u(), size, u() / 6
    stock = np.full(firms, INITIAL_STOCK)
    for t in range(len(YEARS)):
        if t > 0:
            stock = (1 - p.delta_r) * stock + rd[t - 1]
            r = np.log1p(stock)
            omega[t] = RHO * omega[t - 1] + nu @ rd_terms(r, r.mean()) + 0.05 * u()
            k[t] = 0.8 * k[t - 1] + 0.2 * size + 0.5 * omega[t - 1] + 0.15 * u()
            wage[t] = 0.8 * wage[t - 1] + 0.1 * u()
        rd[t] = does_rd * np.exp(rd_level + 0.04 * t + 0.5 * omega[t] + 0.3 * u())

    l = (np.log(BETA_L) + omega + BETA_K * k - wage) / (1 - BETA_L)
    m = BETA_L * l + BETA_K * k + omega
    y = m + 0.1 * random.standard_normal(m.shape)
    logs = {"value_added": y, "labor": l, "capital": k, "materials": m}
    return {**{name: np.exp(each) for name, each in logs.items()}, "rd": rd}
