"""What the two transition solvers share: the change that they start from, and what they return."""

import math
from collections.abc import Callable
from typing import NamedTuple

from repro.contract import Array
from repro.errors import BadInput
from repro.papers.atkeson.equilibrium import GrowthPath, Responding, elasticities
from repro.papers.atkeson.inputs import Inputs

HORIZONS = (20, 100)
YEARS_SHOWN = 200
LARGE_CHANGE = 0.5  # in the log cost of research; the paper's experiments stay below 0.3


class Population(NamedTuple):
    """The log labor force lies `shift + start * persistence**t` above its new trend."""

    shift: float = 0.0
    start: float = 0.0
    persistence: float = 0.5  # any stable root serves while `start` is 0


class Shock(NamedTuple):
    """A surprise at date 0 that leads from one balanced growth path to another."""

    old: GrowthPath
    new: GrowthPath
    population: Population
    cause: str
    """The inputs or instruments behind the change, for a message."""

    @property
    def J_0(self) -> float:
        """The log cost of research at date 0, relative to the new path, (42)."""
        if self.new.responding == Responding.NOBODY:
            return 0.0
        return math.log(self.old.j / self.new.j) - self.population.shift

    @property
    def productivity_level(self) -> float:
        """How far the new path's log productivity lies above the old one's at date 0, (51)."""
        e = elasticities(self.new)
        return -e.theta_g / e.theta_j * self.J_0

    @property
    def output_level(self) -> float:
        """The same for output. It is near 4 in the first generation, and cancels against Y."""
        old, new, alpha = self.old, self.new, self.new.m.alpha
        per_worker = (self.productivity_level + alpha * math.log(new.ky / old.ky)) / (1 - alpha)
        return per_worker + math.log(new.lp / old.lp) + self.population.shift


class Deviations(NamedTuple):
    """The economy at some dates. Capitals are log deviations from the new balanced growth path."""

    Z: Array
    Y: Array
    K: Array
    C: Array
    L: Array
    V: Array
    log_return: Array
    """The log of the gross return on the capital in place."""
    se: Array
    """The share of the firms that enter between this date and the next."""
    lrp: Array
    incumbent_intensity: Array


class Path(NamedTuple):
    at: Callable[[Array], Deviations]
    """Takes dates in periods since the change."""
    horizon: float
    """The last period that is known: infinite if the path has reached the new growth path."""


def approximation_warnings(p: Inputs, cause: str, J: float) -> tuple[str, ...]:
    """Warn if the log-linear path strays too far, by J in the log cost of research."""
    if p.solver != "linear" or abs(J) <= LARGE_CHANGE:
        return ()
    return (
        f"With {cause}, the change is large for a log-linear path. "
        "Compare with --config nonlinear.",
    )


def arrival_warnings(change: Shock, path: Path) -> tuple[str, ...]:
    """Warn if the exact path was cut off before it had reached the new growth path."""
    if math.isinf(path.horizon):
        return ()
    years = path.horizon * change.new.m.technology.D
    return (
        f"The exact path has not arrived at the new growth path after {years:,.0f} years, and is "
        f"taken to be flat from then on. Only its first {YEARS_SHOWN} years are reported, and the "
        f"years after {years:,.0f} have a weight of {change.old.b**path.horizon:.0e} in welfare.",
    )


def population_path(p: Inputs, dg_l: float) -> Population:
    """Return how the labor force moves to a growth rate that is higher by dg_l."""
    if dg_l == 0:
        return Population()
    if p.population_path == "published":
        # Tables 30 to 35 do not follow the AR(1) of section G.4. They fit an immediate change,
        # together with a jump in the level.
        return Population(shift=p.pop_level_shift)
    persistence = p.pop_persistence ** (1 / p.periods_per_year)
    if persistence == 1:
        raise BadInput(
            "pop_persistence is too near 1: population growth would never reach its new rate."
        )
    start = dg_l / p.periods_per_year / (1 - persistence)
    return Population(-start, start, persistence)
