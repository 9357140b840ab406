"""One equilibrium as named quantities, in the units of the printed tables."""

import functools
from collections.abc import Callable
from contextlib import suppress

from repro.contract import Quantities, Solution
from repro.errors import Undefined
from repro.papers.mukoyama import demography, job_flows, variety
from repro.papers.mukoyama.arrays import ladder_arrays, variety_arrays
from repro.papers.mukoyama.distribution import Population
from repro.papers.mukoyama.equilibrium import equilibrium
from repro.papers.mukoyama.frictionless import entry, tail_index
from repro.papers.mukoyama.household import output_growth
from repro.papers.mukoyama.inputs import Inputs
from repro.papers.mukoyama.moments import Allocation

Lazy = dict[str, float | Callable[[], float]]

COARSE_GRID = (
    "The paper's grid is far from converged in Extension 2: at the shipped inputs, growth is "
    "1.48% on its 100 nodes of quality and 1.88% in the limit. See --config converged."
)

BAND_PASSES_THE_GRID = (
    "Firms would keep more workers than the employment grid holds (l_max = {:g}), so the numbers "
    "depend on where it ends. Raise l_max."
)


@functools.lru_cache(maxsize=64)
def solve(p: Inputs) -> Solution:
    """Return the balanced growth path of a quality ladder, or of the expanding-variety model."""
    return _varieties(p) if p.expanding_varieties else _ladder(p)


def _varieties(p: Inputs) -> Solution:
    economy = variety.equilibrium(p)
    quantities = {
        **_aggregates(p, economy, G=1 + economy.g),
        "variety_growth": economy.g,
        "first_firing_age": economy.life.young.size,
    }
    return Solution(quantities, economy.residuals, arrays=lambda: variety_arrays(p, economy))


def _ladder(p: Inputs) -> Solution:
    economy = equilibrium(p)
    firms = economy.firms
    quantities: Lazy = {
        **_aggregates(p, economy, firms.prices.G),
        "x_incumbent": lambda: firms.total(firms.f, firms.x),
        "x_entrant": entry(p).x,
        "mu": 100 * economy.mu,
        "active_products": economy.N,
        "h_mean": float(firms.grid.h @ firms.grid.q),
        "entry_rate": lambda: 100 * float(firms.entrants(firms.f, "firms").sum()),
        "tail_index": lambda: _tail_index(firms),
        **_employment_dynamics(firms),
        **_demography(firms),
    }
    residuals = {**economy.residuals, "Bellman equation": firms.policy.residual}
    return Solution(
        Quantities(quantities),
        residuals,
        _grid_notes(p),
        _grid_warnings(firms),
        arrays=lambda: ladder_arrays(firms),
    )


def _aggregates(p: Inputs, economy: Allocation | variety.Varieties, G: float) -> dict[str, float]:
    return {
        "growth": 100 * output_growth(p, G),
        "employment": economy.L,
        "output": economy.Y,
        "productivity": economy.Y / economy.L,
        "consumption": economy.Y - economy.R,
        "wage": economy.w,
        "rd_ratio": 100 * economy.R / economy.Y,
    }


def _employment_dynamics(firms: Population) -> Lazy:
    flows = functools.cache(lambda: job_flows.job_flows(firms))
    return {
        "job_creation": lambda: flows().creation,
        "job_creation_entry": lambda: flows().creation_entry,
        "job_destruction": lambda: flows().destruction,
        "job_destruction_exit": lambda: flows().destruction_exit,
        "expanding_ratio": lambda: job_flows.expanding_ratio(firms),
        "var_growth": lambda: job_flows.growth_moments(firms)[0],
        "autocov_growth": lambda: job_flows.growth_moments(firms)[1],
    }


def _demography(firms: Population) -> Lazy:
    sizes = functools.cache(lambda: demography.by_size(firms))
    ages = functools.cache(lambda: demography.by_age(firms))

    def share(
        census: Callable[[], demography.Census], low: float, high: float
    ) -> Callable[[], float]:
        return lambda: census().share(low, high)

    def exit_rate(
        census: Callable[[], demography.Census], low: float, high: float
    ) -> Callable[[], float]:
        return lambda: census().exit_rate(low, high)

    by_size, by_age = demography.SIZES.items(), demography.AGES.items()
    return {
        **{name: share(sizes, *limits) for name, limits in by_size},
        **{name: share(ages, *limits) for name, limits in by_age},
        **{f"exit_{name}": exit_rate(sizes, *limits) for name, limits in by_size},
        # Those who exit at an age were a year younger when they last produced.
        **{
            f"exit_{name}": exit_rate(ages, low - 1, high - 1)
            for name, (low, high) in by_age
            if low
        },
    }


def _tail_index(firms: Population) -> float:
    if firms.p.tau > 0:
        raise Undefined("The tail index (B.2) is derived without a firing tax only.")
    return _mean_tail_index(firms)


def _mean_tail_index(firms: Population) -> float:
    """Apply B.2 to the largest firms. If they differ in x, it takes their mean."""
    largest = firms.after_shock(firms.fq).sum(axis=0)
    x = float((largest * firms.x[-1]).sum() / largest.sum())
    return tail_index(firms.p, firms.u[-1], x, firms.prices.G)


def _grid_notes(p: Inputs) -> tuple[str, ...]:
    if p.size_dependent and p.grid == "paper":
        return (COARSE_GRID,)
    if p.size_dependent and p.tau > 0:
        return (f"In Extension 2 the exact grid refines quality alone: n_l stays at {p.n_l}.",)
    return ()


def _grid_warnings(firms: Population) -> tuple[str, ...]:
    p, warnings = firms.p, []
    with suppress(Undefined):
        if p.grid == "paper" and _mean_tail_index(firms) < 1:
            warnings.append(
                "The tail index is below 1, where mean quality would be infinite: this "
                "equilibrium exists only because the paper's grid cuts off the largest firms. "
                "Use --set grid=exact."
            )
    largest = firms.prices.G * firms.policy.fire_to.max()
    if p.tau > 0 and largest > p.l_max:
        warnings.append(BAND_PASSES_THE_GRID.format(p.l_max))
    return tuple(warnings)
