"""The path from one balanced growth path to another after a permanent surprise (B.3).

Prices jump to their final values, the distribution starts from the initial one, and values end at
the final ones. With log utility r - g = rho + dln(c)/dt, so the one unknown path is the consumption
share c, in place of the paper's two. Given c, values go backward and the distribution forward.

The paper takes 100,000 explicit steps, which the fringe's fast moves force to be short. Here those
moves are implicit, so steps can lengthen as the economy settles. The path is solved twice, with
each step whole and then halved, and the two are combined to cancel the error of first order.
"""

import functools
import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.errors import Undefined
from repro.numerics.guards import MEMORY_LIMIT, require_memory
from repro.numerics.jit import kernel
from repro.numerics.welfare import continuous_welfare_gain
from repro.papers.cavenaile.distribution import net_flows
from repro.papers.cavenaile.equilibrium import TOLERANCE, Equilibrium, equilibrium
from repro.papers.cavenaile.grids import Records
from repro.papers.cavenaile.innovation import Game, choose_rd, empty_policy, excess_return
from repro.papers.cavenaile.inputs import Inputs
from repro.papers.cavenaile.moments import (
    export_costs,
    growth,
    log_consumption,
    log_output,
    market_aggregates,
    mean,
    rd_share,
)

Paths = Mapping[str, Array]

_STRETCHES = ((0, 10, 1), (10, 30, 2), (30, 100, 5), (100, 200, 10), (200, math.inf, 15))
"""From which year to which the step is what multiple of `dt`."""
_MAX_ROUNDS = 200
_PATIENCE = 40  # rounds in which the error must halve
_LARGEST_LOG = 700


class History(NamedTuple):
    """Arrays over dates and states."""

    i: Array
    rd_cost: Array
    phi: Array


def transition(before: Inputs, after: Inputs) -> dict[str, Array]:
    """Return the aggregates by year, in percent, from just after the change, as new arrays.

    A level that has grown past the largest floating-point number is NaN.
    """
    paths = {name: path.copy() for name, path in log_paths(before, after).items()}
    for name in ("output", "consumption"):
        paths[name] = 100 * np.expm1(np.where(paths[name] < _LARGEST_LOG, paths[name], np.nan))
    return paths


def welfare(before: Inputs, after: Inputs) -> float:
    """Return the rise in consumption on the old path, in percent, that is worth the change."""
    paths = log_paths(before, after)
    drift = growth(equilibrium(after)) - growth(equilibrium(before))
    return continuous_welfare_gain(paths["year"], paths["consumption"], after.rho, drift)


@functools.lru_cache(maxsize=16)
@np.errstate(all="ignore")  # whatever overflows fails a residual
def log_paths(before: Inputs, after: Inputs) -> Paths:
    """Solve for the aggregates by year. Output and consumption are log gaps to the old path."""
    old, new = equilibrium(before), equilibrium(after)
    longest = 0.9 / (after.rho + (new.policy.i + new.policy.i[new.states.mirror]).max())
    years, t = _dates(after, math.inf), _dates(after, longest)
    halved = np.interp(np.arange(2 * t.size - 1) / 2, np.arange(t.size), t)
    c, coarse = _solve_path(old, new, t, np.ones(t.size))
    _, fine = _solve_path(old, new, halved, np.interp(halved, t, c))
    paths = {name: 2 * fine[name][::2] - coarse[name] for name in coarse}

    # On the old path, Theta goes on at the old growth rate.
    extra_theta = _integral(paths["productivity_growth"] / 100 - growth(old), t)
    paths["output"] += extra_theta - log_output(old.market, old.phi)
    paths["consumption"] += extra_theta - log_consumption(old)
    return {"year": years, **{name: np.interp(years, t, path) for name, path in paths.items()}}


def _dates(p: Inputs, longest: float) -> Array:
    """Return the dates from 0 to the horizon, no further apart than `longest`."""
    stretches = [
        (start, min(end, p.horizon), min(multiple * p.dt, longest))
        for start, end, multiple in _STRETCHES
        if start < p.horizon
    ]
    steps = [float(np.ceil((end - start) / step * (1 - 1e-12))) for start, end, step in stretches]
    n_bytes = 2 * sum(steps) * 8 * (len(History._fields) * (p.n_max + 1) ** 2 + 40)
    if n_bytes > MEMORY_LIMIT and longest < math.inf:
        raise Undefined(
            f"No transition is given: innovation or discounting is so fast that the path needs "
            f"steps of {longest:.2g} years, too many to hold in memory. Try a shorter horizon."
        )
    require_memory(n_bytes, f"horizon = {p.horizon:g}, with dt = {p.dt:g} and n_max = {p.n_max},")
    pieces = [
        np.linspace(start, end, int(n), endpoint=False)
        for (start, end, _), n in zip(stretches, steps, strict=True)
    ]
    return np.concatenate([*pieces, [p.horizon]]).round(12)


def _integral(rate: Array, t: Array) -> Array:
    return np.append(0.0, np.cumsum(np.diff(t) * (rate[1:] + rate[:-1]) / 2))


def _solve_path(old: Equilibrium, new: Equilibrium, t: Array, c: Array) -> tuple[Array, Paths]:
    """Return the consumption share at the dates t, starting from a guess, and the aggregates."""
    history = History(*np.empty((len(History._fields), t.size, new.v.size)))
    history.phi[0] = old.phi
    psi = min(new.p.psi_i, new.p.psi_e)
    feedback = psi / (psi - 1) * rd_share(new) / (1 - rd_share(new))
    turnover = new.p.rho + new.mean(new.policy.i)
    errors: list[float] = []
    for _ in range(_MAX_ROUNDS):
        _values_backward(new.game, new.v.copy(), empty_policy(new.states), t, c, history)
        _distribution_forward(new.game.states, t, history)
        rd = mean(history.phi, history.rd_cost)
        implied = 1 - rd - export_costs(new, history.phi)
        errors.append(float(np.abs(implied - c).max()))
        if errors[-1] <= TOLERANCE:
            return c, _aggregates(new, history, c, rd)
        if not errors[-1] < min(errors[:-_PATIENCE], default=math.inf) / 2:
            break
        c = np.maximum(c + _correction(implied - c, t, feedback, turnover), c / 2)
    raise Undefined(
        f"No transition is given: no path was found, as the resource constraint is off by "
        f"{errors[-1]:.3g} (tolerance {TOLERANCE:.0e}). Try a shorter step or a smaller change."
    )


def _aggregates(new: Equilibrium, history: History, c: Array, rd: Array) -> Paths:
    market, phi = new.market, history.phi
    productivity_growth = new.p.log_step * mean(phi, history.i)
    # B.3, step 4(a), holds labour at its final allocation. Table C.3's impact on growth is
    # matched only if the aggregate markup moves with the distribution, as it does here.
    drift = _output_drift(new.game.states, market.log_output, market.labor, history)
    output = log_output(market, phi)
    return {
        "growth": 100 * (productivity_growth + drift),
        "productivity_growth": 100 * productivity_growth,
        "rd_share": 100 * rd,
        **market_aggregates(market, phi),
        "output": output,
        "consumption": output + np.log(c),
    }


@kernel
def _correction(gap: Array, t: Array, feedback: float, turnover: float) -> Array:
    """Return the change in the path of c that should close its gap to the implied path.

    A rise in c above its later level raises values, hence R&D, and so lowers the implied c by
    `feedback` times as much; a lasting rise does nothing. Firms look about 1 / `turnover` years
    ahead. Allowing for this takes half the rounds of a damped update.
    """
    change, later = gap.copy(), gap[-1]
    for k in range(t.size - 2, -1, -1):
        later -= math.expm1(-turnover * (t[k + 1] - t[k])) * (change[k + 1] - later)
        change[k] = (gap[k] + feedback * later) / (1 + feedback)
    return change


@kernel
def _values_backward(
    game: Game, v: Array, policy: Records, t: Array, c: Array, history: History
) -> None:
    """Fill in R&D at every date (step 2), moving `v` back from the final values.

    As printed, step 2(a) discounts one of the two values in the gain from innovating, so that the
    final path is not at rest. Here both are of the same date.
    """
    change = np.empty(v.size)
    for k in range(t.size - 1, -1, -1):
        choose_rd(game, v, policy)
        for s in range(v.size):
            history.i[k, s] = policy[s].i
            history.rd_cost[k, s] = policy[s].leader_cost + policy[s].entrant_cost
            change[s] = excess_return(game, v, policy, s)
        if k > 0:
            dt, revaluation = t[k] - t[k - 1], c[k - 1] / c[k]
            for s in range(v.size):
                state = game.states[s]
                lag = dt * state.fringe_rate
                change[s] = (dt * change[s] + lag * change[state.fringe]) * (1 / (1 + lag))
                v[s] = revaluation * (v[s] + change[s])


@kernel
def _distribution_forward(states: Records, t: Array, history: History) -> None:
    """Fill in the distribution at every date after the first (step 3)."""
    for k in range(t.size - 1):
        dt, phi = t[k + 1] - t[k], history.phi[k]
        net = net_flows(states, history.i[k], phi)
        for s in range(phi.size - 1, -1, -1):
            lag = dt * states[s].fringe_rate
            staying = net[s] * (1 / (1 + lag))
            net[states[s].fringe] += lag * staying
            history.phi[k + 1, s] = phi[s] + dt * staying


@kernel
def _output_drift(
    states: Records, log_industry_output: Array, labor: Array, history: History
) -> Array:
    """Return the growth of output that comes from the movement of the distribution."""
    drift = np.empty(history.phi.shape[0])
    for k in range(drift.size):
        phi = history.phi[k]
        net = net_flows(states, history.i[k], phi)
        output_change = labor_change = mean_labor = 0.0
        for s in range(phi.size):
            output_change += net[s] * log_industry_output[s]
            labor_change += net[s] * labor[s]
            mean_labor += phi[s] * labor[s]
        drift[k] = output_change - labor_change / mean_labor
    return drift
