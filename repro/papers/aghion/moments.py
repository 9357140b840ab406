"""The moments of a steady state, and those that compare two, in the units of the tables."""

import math
from collections.abc import Callable

import numpy as np

from repro.contract import Quantities
from repro.errors import Undefined
from repro.papers.aghion.equilibrium import Numbers, SteadyState, steady_state
from repro.papers.aghion.inputs import Inputs

TOP_FIRMS = 0.1


def moments(p: Inputs, s: SteadyState) -> Quantities:
    """Return every quantity that `solve` shows."""
    high, low, _ = s.market
    return Quantities(
        {
            "growth": _growth(p, s),
            "creative_destruction": 100 * s.z,
            "h_product_share": 100 * s.S,
            "h_sales_share": 100 * s.h_sales_share,
            "concentration": 100 * _concentration(p, s),
            "markup_h": 1 / high.labor_share,
            "markup_l": 1 / low.labor_share,
            "markup": 1 / s.labor_share,
            "labor_share": 100 * s.labor_share,
            "labor_share_size_slope": lambda: _labor_share_size_slope(s),
            "rd_share": 100 * s.rd,
            "overhead_share": 100 * s.overhead,
            "intangible_share": 100 * (s.rd + s.overhead),
            "rent_share": 100 * (s.consumption - s.labor_share),
            "interest_rate": 100 * (math.exp(p.theta * s.log_growth) / p.beta - 1),
        }
    )


def untargeted_moments(before: Inputs, after: Inputs) -> dict[str, float | Callable[[], float]]:
    """Return the changes between two steady states that Tables OA-2, OA-3 and OA-6 report."""
    old, new = steady_state(before), steady_state(after)
    slowdown = _growth(before, old) - _growth(after, new)
    aggregate = new.labor_share - old.labor_share
    within = _mean_labor_share(after, new) - _mean_labor_share(before, old)
    return {
        "slowdown_explained": lambda: 100 * slowdown / _slowdown_in_data(before),
        "labor_share_aggregate": 100 * aggregate / old.labor_share,
        "labor_share_within": 100 * within / old.labor_share,
        "labor_share_between": 100 * (aggregate - within) / old.labor_share,
        "concentration_change": 100 * (_concentration(after, new) - _concentration(before, old)),
        "intangible_change": 100 * (old.consumption - new.consumption),
    }


def reported_growth(p: Inputs, log_growth: Numbers) -> Numbers:
    """Return a growth rate in percent, as `growth_measure` asks."""
    # Section OA-D has gross growth gamma^z, yet the Cobb-Douglas tables print z ln(gamma).
    return 100 * (log_growth if p.growth_measure == "log" else np.expm1(log_growth))


def _growth(p: Inputs, s: SteadyState) -> float:
    return reported_growth(p, s.log_growth)


def _slowdown_in_data(p: Inputs) -> float:
    if p.data_growth_before == p.data_growth_after:
        raise Undefined("data_growth_before equals data_growth_after: no slowdown to explain.")
    return p.data_growth_before - p.data_growth_after


def _concentration(p: Inputs, s: SteadyState) -> float:
    """Return the sales share of the largest tenth of firms. H firms are the larger ones."""
    if p.phi > TOP_FIRMS:
        return s.h_sales_share * TOP_FIRMS / p.phi
    return s.h_sales_share + (1 - s.h_sales_share) * (TOP_FIRMS - p.phi) / (1 - p.phi)


def _mean_labor_share(p: Inputs, s: SteadyState) -> float:
    """Return the unweighted mean over firms, whose change is Melitz and Polanec's within term."""
    return p.phi * s.market.high.labor_share + (1 - p.phi) * s.market.low.labor_share


def _labor_share_size_slope(s: SteadyState) -> float:
    """Return the slope of the line through each type's total sales share and its labor share."""
    sales_gap = 2 * s.h_sales_share - 1
    if sales_gap == 0:
        raise Undefined("The two types sell the same, so labor share has no slope in size.")
    return (s.market.high.labor_share - s.market.low.labor_share) / sales_gap
