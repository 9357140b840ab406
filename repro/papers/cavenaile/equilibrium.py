"""The balanced growth path (B.1): prices, then values, then the distribution."""

import functools
from dataclasses import dataclass

import numpy as np

from repro.contract import Array
from repro.numerics.guards import require_solved
from repro.papers.cavenaile.distribution import net_flows, stationary_distribution
from repro.papers.cavenaile.grids import Records, States, states_up_to
from repro.papers.cavenaile.innovation import (
    Game,
    excess_return,
    innovation_game,
    solve_values,
)
from repro.papers.cavenaile.inputs import Inputs
from repro.papers.cavenaile.prices import PRICE_INPUTS, Market, Mask, solve_market

TOLERANCE = 1e-9
_ADVICE = "Try inputs closer to the paper's: a smaller lambda or n_max, or dearer R&D."


@dataclass(frozen=True)
class Equilibrium:
    p: Inputs
    states: States
    market: Market
    game: Game
    v: Array
    policy: Records
    phi: Array
    residuals: dict[str, float]

    def mean(self, values: Array | Mask) -> float:
        """Return the mean over industries."""
        return float(self.phi @ values)


@functools.lru_cache(maxsize=32)
def equilibrium(p: Inputs) -> Equilibrium:
    """Return the balanced growth path, solved once for each set of inputs."""
    return solve_equilibrium(p)


@np.errstate(all="ignore")  # whatever overflows fails a residual
def solve_equilibrium(
    p: Inputs, imports: Mask | None = None, last: Equilibrium | None = None
) -> Equilibrium:
    """Solve for the balanced growth path. `imports` overrules the choice to export.

    A search passes the economy that it solved last as `last`, with the same `imports`. Its prices
    stand if no input that sets them has moved.
    """
    states = states_up_to(p.n_max)
    if last and all(p.value_of(name) == last.p.value_of(name) for name in PRICE_INPUTS):
        market = last.market
    else:
        market = solve_market(p, states, imports)
    residuals = {"market shares": market.residual}
    require_solved(residuals, TOLERANCE, _ADVICE)

    game = innovation_game(p, states, market)
    v, policy = solve_values(game, states)
    i = policy.i.copy()
    phi = stationary_distribution(states, i, game.states.fringe_rate)
    flows = net_flows(game.states, i, phi)
    dividends = game.states.profit - policy.leader_cost
    residuals |= {
        "Bellman equation": float(np.abs(excess_return(game, v, policy, slice(None))).max()),
        "stationary distribution": float(np.abs(flows).max()),
        "return on all firms": float(phi @ (dividends - policy.x * v[states.up] - p.rho * v)),
    }
    require_solved(residuals, TOLERANCE, _ADVICE)
    return Equilibrium(p, states, market, game, v, policy, phi, residuals)
