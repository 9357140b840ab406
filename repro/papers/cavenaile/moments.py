"""The aggregates of a balanced growth path (B.2 and D.1), in percent."""

import math

import numpy as np

from repro.contract import Array, Quantities
from repro.errors import Undefined
from repro.papers.cavenaile.equilibrium import Equilibrium
from repro.papers.cavenaile.grids import States
from repro.papers.cavenaile.prices import Market, efficient_log_output


def moments(e: Equilibrium) -> Quantities:
    """Return every quantity that `solve` shows. `edge_mass` alone is a fraction."""
    imported, import_share = e.market.foreign.share, e.mean(e.market.foreign.share)
    markup_mean, markup_sd = _markups_of_home_firms(e)
    entry_rate = e.mean(e.policy.x)
    fractions = {
        "growth": growth(e),
        "rd_share": rd_share(e),
        "import_share": import_share,
        "import_share_sd": math.sqrt(e.mean((imported - import_share) ** 2)),
        "exporter_share": e.mean(e.market.imports),
        "markup_mean": markup_mean - 1,
        "markup_sd": markup_sd,
        "entry_rate": entry_rate,
    }
    return Quantities(
        {
            **{name: 100 * value for name, value in fractions.items()},
            "entrant_growth_share": lambda: 100 * _entrant_growth_share(e),
            "misallocation": lambda: 100 * _misallocation(e),
            "max_tfp_loss": lambda: 100 * (1 - relative_tfp(e).min()),
            **{name: float(value) for name, value in market_aggregates(e.market, e.phi).items()},
            "edge_mass": edge_mass(e.states, e.phi),
        }
    )


def mean(phi: Array, values: Array) -> Array:
    """Return the mean over industries, at one date or at each."""
    return np.einsum("...s,...s->...", phi, values)  # `@` would wake BLAS threads, to no gain


def market_aggregates(market: Market, phi: Array) -> dict[str, Array]:
    """Return what follows from prices and a distribution, or from a path of distributions."""
    markup = 1 / mean(phi, market.labor)
    return {
        "aggregate_markup": 100 * (markup - 1),
        "trade_share": 100 * mean(phi, market.foreign.share),
        "fringe_emp_share": 100 * markup * mean(phi, market.fringe_share),
    }


def log_output(market: Market, phi: Array) -> Array:
    """Return ln Y less Theta, the mean log productivity of Home leaders (A.4)."""
    return mean(phi, market.log_output) - np.log(mean(phi, market.labor))


def growth(e: Equilibrium) -> float:
    """Return the growth rate of Lemma 1. Catching up and steps at the bound both count."""
    return e.p.log_step * e.mean(e.policy.i)


def rd_share(e: Equilibrium) -> float:
    return e.mean(e.policy.leader_cost + e.policy.entrant_cost)


def export_costs(e: Equilibrium, phi: Array) -> Array:
    """Return the share of GDP that is paid in fixed costs of exporting."""
    return mean(phi, np.where(e.market.imports, e.p.kappa_in_value * e.p.kappa, 0.0))


def log_consumption(e: Equilibrium) -> float:
    """Return ln C less Theta."""
    return float(log_output(e.market, e.phi) + np.log(1 - rd_share(e) - export_costs(e, e.phi)))


def relative_tfp(e: Equilibrium) -> Array:
    """Return each state's TFP over the planner's: D.12 over D.13."""
    return np.exp(e.market.log_output - efficient_log_output(e.p, e.states)) / e.market.labor


def edge_mass(states: States, phi: Array) -> float:
    """Return the mass of industries in which a leader is at the largest gap."""
    return float(phi[np.maximum(states.a, states.b) == states.a[-1]].sum())


def _entrant_growth_share(e: Equilibrium) -> float:
    if growth(e) == 0:
        raise Undefined("No firm innovates, so there is no growth of which entrants have a share.")
    return e.mean(e.policy.x) / e.mean(e.policy.i)


def _misallocation(e: Equilibrium) -> float:
    """Return the share of the planner's output that markups cost."""
    efficient = e.mean(efficient_log_output(e.p, e.states))
    return -math.expm1(log_output(e.market, e.phi) - efficient)


def _markups_of_home_firms(e: Equilibrium) -> tuple[float, float]:
    """Return the mean and the standard deviation, weighted by sales at home and abroad."""
    # The distribution equals its mirror, so Home's exports can be counted as Foreign's.
    home, foreign, fringe_share = e.market.home, e.market.foreign, e.market.fringe_share
    sales = np.array([home.share, foreign.share, fringe_share])
    markups = np.array([home.markup, foreign.markup, np.ones_like(fringe_share)])
    average = e.mean((sales * markups).sum(axis=0))
    return average, math.sqrt(e.mean((sales * (markups - average) ** 2).sum(axis=0)))
