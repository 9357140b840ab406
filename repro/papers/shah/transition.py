"""The prices that clear every year's markets after a permanent surprise.

Capital reacts to the bond price, and so to the growth of the wage. The conditions are therefore a
stiff second difference in ln w, on which damped iteration fails. We take Newton steps with one
Jacobian, measured on a coarse grid at the new steady state, and mix them by Anderson's method.
"""

import functools
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from repro.contract import Array
from repro.errors import Undefined
from repro.numerics.guards import MEMORY_LIMIT
from repro.numerics.paths import Anderson, require_every_year, shifted_columns
from repro.papers.shah.equilibrium import CONDITIONS, LUMPY_TOLERANCE, equilibrium
from repro.papers.shah.firm import solve_everywhere
from repro.papers.shah.grids import covering
from repro.papers.shah.industry import Industry, Iterations, solve_industry
from repro.papers.shah.inputs import Inputs
from repro.papers.shah.path import LOG_W, Journey, Path
from repro.papers.shah.problem import set_up
from repro.progress import task

TOLERANCE = 1e-5
COARSE_NODES = 40
REACH = 40
"""The years before and after a disturbance in which its effects are measured."""
DISTURBANCE = 1e-4
MEMORY, MAX_STEPS = 8, 25
BYTES_PER_STATE_AND_YEAR = 18


@functools.lru_cache(maxsize=8)
def transition(before: Inputs, after: Inputs) -> Path:
    """Return the equilibrium path between two economies, or raise `Undefined`."""
    old, new = equilibrium(before).industry, equilibrium(after).industry
    with np.errstate(all="ignore"), task("Solving for the transition") as advance:
        journey = journey_between(old, new, after.horizon)
        path = _search(journey, _newton_step(new, after.horizon), advance)
    residuals = dict(zip(CONDITIONS, path.residuals.T, strict=True))
    require_every_year(residuals, LUMPY_TOLERANCE, "Try a smaller change, or a larger n_worth.")
    return path


def journey_between(old: Industry, new: Industry, horizon: int) -> Journey:
    """Solve the new steady state's firms on one grid that serves all years."""
    problem = set_up(new.tech, covering(new.grids, old.grids, new.tech.p))
    needed = BYTES_PER_STATE_AND_YEAR * horizon * np.prod(problem.shape, dtype=float)
    if needed > MEMORY_LIMIT:
        raise Undefined(
            f"No transition is given: on this grid, horizon = {horizon} would need about "
            f"{needed / 1e9:.3g} GB of memory, and the limit is {MEMORY_LIMIT / 1e9:g} GB. Lower "
            "horizon, n_worth or rd_refine."
        )
    firms, _ = solve_everywhere(problem, TOLERANCE / 100)
    return Journey(old, new.tech, problem, firms, horizon)


def _search(
    journey: Journey, newton: Callable[[Array], Array], advance: Callable[[], None]
) -> Path:
    """Return the best path found. The caller must check its residuals."""
    mixing, prices = Anderson(MEMORY), journey.at_rest
    best_prices, best = prices, (path := journey.at(prices))
    for _ in range(MAX_STEPS):
        advance()
        if not best.error > TOLERANCE:
            break
        if path.error <= 3 * best.error:
            prices = mixing.next_point(prices, newton(path.residuals))
        else:
            prices = (prices + best_prices) / 2
            mixing.forget()
        while not journey.allows(prices):
            prices = (prices + best_prices) / 2
        path = journey.at(prices)
        if path.error < best.error:
            best_prices, best = prices, path
    return best


def _newton_step(new: Industry, horizon: int) -> Callable[[Array], Array]:
    """Return a function from residuals to the change in prices that would remove them."""
    p, responses = new.tech.p, _responses(new)
    supply, uses, planned_rd = shifted_columns(responses, REACH, horizon).swapaxes(0, 1)
    # Year 0's producers were chosen before the news, so only its own wage moves its supply.
    supply[0] = 0
    supply[0, 0, LOG_W] = -new.sums.producers.output * p.gamma / (1 - p.gamma)
    jacobian = np.stack([(supply - uses) / new.consumption, planned_rd], axis=1)
    inverse = np.linalg.inv(jacobian.reshape(2 * horizon, -1) - np.eye(2 * horizon))
    return lambda residuals: -(inverse @ residuals.ravel()).reshape(-1, 2)


def _responses(new: Industry) -> Array:
    """Return what each price in year `REACH` does to supply, uses and planned R&D in each year."""
    p = new.tech.p
    coarse = replace(new.tech, p=replace(p, n_worth=min(p.n_worth, COARSE_NODES)))
    rest = solve_industry(coarse, 1e-9, None, Iterations()).industry
    journey = journey_between(rest, rest, 2 * REACH + 1)

    def outcomes(prices: Array) -> Array:
        path = journey.at(prices)
        return np.column_stack([path.supply, path.uses, path.residuals[:, 1] + prices[:, 1]])

    flat, disturbed = outcomes(journey.at_rest), np.array([journey.at_rest] * 2)
    disturbed[:, REACH] += DISTURBANCE * np.eye(2)
    return np.stack([outcomes(prices) - flat for prices in disturbed], axis=-1) / DISTURBANCE
