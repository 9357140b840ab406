"""The world planner's balanced growth path (D.2), with labour allocated as in D.1.

The unknowns are the consumption share c, and the shadow value nu of each pair of mirror states.
Given c, this is a control problem with an average payoff, which policy iteration solves.
"""

import functools
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from repro.contract import Array
from repro.errors import NoSolution
from repro.numerics.guards import require_solved
from repro.numerics.roots import bracketed_root
from repro.papers.cavenaile.distribution import folded_moves, net_flows, unfold
from repro.papers.cavenaile.equilibrium import TOLERANCE, Equilibrium, equilibrium
from repro.papers.cavenaile.grids import Records, States
from repro.papers.cavenaile.innovation import Game, empty_policy, research
from repro.papers.cavenaile.inputs import Inputs
from repro.papers.cavenaile.prices import efficient_log_output

_MAX_STEPS = 100


@dataclass(frozen=True)
class Plan:
    policy: Records
    phi: Array
    policy_error: float
    """How far the innovation rates are from those that their own shadow values call for."""

    @property
    def rd_share(self) -> float:
        return float(self.phi @ (self.policy.leader_cost + self.policy.entrant_cost))


@np.errstate(invalid="ignore")  # NaN fails the check of the residuals
def solve_planner(p: Inputs) -> tuple[Plan, dict[str, float]]:
    """Return the planner's choices, and the residuals of their conditions."""
    market = equilibrium(p)
    plan_at = functools.cache(functools.partial(_best_plan, market))

    def overspending(c: float) -> float:
        return c + plan_at(c).rd_share - 1  # D.15

    upper = 1.0
    while overspending(upper / 2) > 0:
        upper /= 2
    c = bracketed_root(overspending, upper / 2, upper, 1e-12)
    plan = plan_at(c)
    flows = net_flows(market.game.states, plan.policy.i.copy(), plan.phi)
    residuals = {
        "planner's choice of R&D": plan.policy_error,
        "stationary distribution": float(np.abs(flows).max()),
        "resource constraint": overspending(c),
    }
    require_solved(residuals, TOLERANCE, "Try inputs closer to the paper's.")
    return plan, residuals


def _best_plan(market: Equilibrium, c: float) -> Plan:
    """Solve D.17 and D.18 for a given consumption share."""
    p, states, game = market.p, market.states, market.game
    output, step_value = efficient_log_output(p, states), p.log_step / p.rho
    policy = empty_policy(states)
    _choose(game, np.full_like(output, c * step_value), policy)
    for _ in range(_MAX_STEPS):
        payoff = output + step_value * policy.i - (policy.leader_cost + policy.entrant_cost) / c
        nu, phi = _evaluate(game, states, policy.i, payoff + payoff[states.mirror])
        previous = policy.i.copy()
        _choose(game, c * (step_value + nu[states.up] - nu), policy)
        error = float(np.abs(policy.i - previous).max())
        if not error > TOLERANCE / 100:
            break
    return Plan(policy, phi, error)


def _evaluate(game: Game, states: States, i: Array, payoff: Array) -> tuple[Array, Array]:
    """Return the shadow values of a policy (D.18) and, from the transpose, its distribution."""
    targets, rates = folded_moves(states, i, game.states.fringe_rate)
    size = states.half.size
    sources = np.tile(np.arange(size), len(rates))
    moves = sparse.csc_array((rates.ravel(), (sources, targets.ravel())), shape=(size, size))
    leaving = sparse.diags_array(rates.sum(axis=0)) - moves
    # nu is zero in the first state, whose column is thus free for the average payoff.
    system = sparse.hstack([sparse.csc_array(np.ones((size, 1))), leaving[:, 1:]], format="csc")
    try:
        factors = splu(system)
    except RuntimeError as error:  # how SuperLU reports a singular matrix
        raise NoSolution(
            "The planner's distribution is not unique at these inputs. Try a larger xi."
        ) from error
    nu = np.append(0.0, factors.solve(payoff[states.half])[1:])
    mass = factors.solve(np.eye(1, size)[0], trans="T")
    return nu[states.pair], unfold(states, np.maximum(mass, 0))


def _choose(game: Game, prize: Array, policy: Records) -> None:
    """Fill `policy` by D.17: a step is worth the same whether a leader or an entrant takes it."""
    policy.z[:], policy.leader_cost[:] = research(prize, game.chi_i, game.psi_i)
    policy.x[:], policy.entrant_cost[:] = research(prize, game.chi_e, game.psi_e)
    policy.i[:] = policy.z + policy.x + game.states.catch_up
