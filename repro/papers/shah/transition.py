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
from repro.errors import NoSolution, Undefined
from repro.numerics.paths import Anderson, require_every_year, shifted_columns
from repro.papers.shah.equilibrium import CONDITIONS, LUMPY_TOLERANCE, equilibrium
from repro.papers.shah.firm import solve_everywhere
from repro.papers.shah.grids import covering
from repro.papers.shah.industry import Industry, Iterations, solve_industry
from repro.papers.shah.inputs import Inputs
from repro.papers.shah.moments import supply
from repro.papers.shah.path import LOG_W, NEXT_RBAR, Journey, Path
from repro.papers.shah.problem import set_up
from repro.progress import task

TOLERANCE = 1e-5
ACCURACY = 1e-7
"""Of the steady states on which a path rests."""
COARSE_NODES = 40
REACH = 40
"""The years before and after a disturbance in which its effects are measured."""
DISTURBANCE = 1e-4
MEMORY, MAX_STEPS = 8, 30
PATIENCE = 4
"""Near a root, the search stops once so many steps have failed to halve the error."""
NEAR = 0.02
SMOOTHINGS = (0.01, 0.05)


@functools.lru_cache(maxsize=8)
def transition(before: Inputs, after: Inputs) -> tuple[Inputs, Inputs, Path]:
    """Return the equilibrium path between two economies, or raise `Undefined`.

    If jumps in R&D leave some year without a root, both economies get more `rd_smoothing`. They
    are returned as they were solved.
    """
    with np.errstate(all="ignore"), task("Solving for the transition") as advance:
        prices, path = _solve(before, after, None, advance)
        for smoothing in (each for each in SMOOTHINGS if each > after.rd_smoothing):
            if LUMPY_TOLERANCE < path.error < NEAR:
                before, after = (replace(p, rd_smoothing=smoothing) for p in (before, after))
                prices, path = _solve(before, after, prices, advance)
    residuals = dict(zip(CONDITIONS, path.residuals.T, strict=True))
    require_every_year(residuals, LUMPY_TOLERANCE, "Try a smaller change, or a finer grid.")
    return before, after, path


def _solve(
    before: Inputs, after: Inputs, start: Array | None, advance: Callable[[], None]
) -> tuple[Array, Path]:
    """Return the best prices found, and their path. The caller must check its residuals."""
    try:
        old, new = equilibrium(before).industry, equilibrium(after).industry
    except NoSolution as error:
        raise Undefined(f"No transition is given. With R&D smoothed: {error}") from error
    journey, newton = journey_between(old, new, after.horizon), _newton_step(new, after.horizon)
    mixing, prices = Anderson(MEMORY), journey.at_rest if start is None else start
    best_prices, best = prices, (path := journey.at(prices))
    errors = [best.error]
    while best.error > TOLERANCE and len(errors) <= MAX_STEPS and not _has_stalled(errors):
        if path.error <= 3 * best.error:
            prices = mixing.next_point(prices, newton(path.residuals))
        else:
            prices = (prices + best_prices) / 2
            mixing.forget()
        if not np.isfinite(prices).all():
            break
        while not journey.allows(prices):
            prices = (prices + best_prices) / 2
        path = journey.at(prices)
        if path.error < best.error:
            best_prices, best = prices, path
        errors.append(best.error)
        advance()
    return best_prices, best


def _has_stalled(errors: list[float]) -> bool:
    patience = PATIENCE if errors[-1] < NEAR else 2 * PATIENCE
    return len(errors) > patience and errors[-1] > errors[-1 - patience] / 2


def journey_between(old: Industry, new: Industry, horizon: int) -> Journey:
    """Solve the new steady state's firms on one grid that serves all years."""
    problem = set_up(new.tech, covering(new.grids, old.grids, new.tech.p))
    firms, change = solve_everywhere(problem, ACCURACY)
    if not change <= LUMPY_TOLERANCE:
        raise Undefined("No transition is given: firms' values do not settle on the path's grid.")
    return Journey(old, new.tech, problem, firms, horizon)


def _newton_step(new: Industry, horizon: int) -> Callable[[Array], Array]:
    """Return a function from residuals to the change in prices that would remove them."""
    p, responses = new.tech.p, _responses(new)
    goods, uses, planned_rd = shifted_columns(responses, REACH, horizon).swapaxes(0, 1)
    # Year 0's producers were chosen before the news, so only its own wage moves its supply.
    goods[0] = 0
    goods[0, 0, LOG_W] = -new.sums.producers.output * p.gamma / (1 - p.gamma)
    jacobian = np.stack([(goods - uses) / new.consumption, planned_rd], axis=1)
    inverse = np.linalg.inv(jacobian.reshape(2 * horizon, -1) - np.eye(2 * horizon))
    return lambda residuals: -(inverse @ residuals.ravel()).reshape(-1, 2)


def _responses(new: Industry) -> Array:
    """Return what each price in year `REACH` does to supply, uses and planned R&D in each year."""
    p = new.tech.p
    coarse = replace(new.tech, p=replace(p, n_worth=min(p.n_worth, COARSE_NODES)))
    rest = solve_industry(coarse, ACCURACY, None, Iterations()).industry
    journey = journey_between(rest, rest, 2 * REACH + 1)

    def outcomes(prices: Array) -> Array:
        path = journey.at(prices)
        return np.column_stack([path.supply, path.uses, (path.residuals + prices)[:, NEXT_RBAR]])

    producers, disturbed = rest.sums.producers, np.array([journey.at_rest] * 2)
    flat = supply(rest.tech, producers), rest.sums.uses, producers.spillover_stock(p)
    disturbed[:, REACH] += DISTURBANCE * np.eye(2)
    return np.stack([outcomes(prices) - flat for prices in disturbed], axis=-1) / DISTURBANCE
