"""What the tables report about a transition."""

import functools
from dataclasses import dataclass

import numpy as np

from repro.contract import Array, Quantities
from repro.errors import Undefined
from repro.papers.atkeson.inputs import Inputs
from repro.papers.atkeson.moments import annual_share
from repro.papers.atkeson.path import HORIZONS, YEARS_SHOWN, Deviations, Path, Shock
from repro.papers.atkeson.transition import linear_path
from repro.papers.atkeson.valuation import exact_q, published_q
from repro.papers.atkeson.welfare import welfare

SERIES = ("productivity", "output", "tobin_q", "labor_share", "entry_share", "research_labor")
YEARS = np.arange(YEARS_SHOWN + 1.0)
LARGE_JUMP = 1.0  # in the log of entry


def solved_path(p: Inputs, change: Shock) -> Path:
    """Return the transition by the solver that the inputs name."""
    path, slowest_root = linear_path(change)  # also the test that the path is unique
    if p.solver == "linear":
        return path
    from repro.papers.atkeson.nonlinear import nonlinear_path

    return nonlinear_path(change, slowest_root)


@dataclass(frozen=True)
class Responses:
    """Each series has a value a year, from the change on, and is computed when first needed."""

    p: Inputs
    change: Shock
    path: Path

    def effects(self) -> Quantities:
        points = {
            f"{name}_y{year}": functools.partial(self._in_year, name, year)
            for name in SERIES
            for year in HORIZONS
        }
        factor = functools.cache(lambda: welfare(self.change, self.path))
        return Quantities(
            {"welfare_transition": lambda: 100 * (factor() - 1), "welfare": factor, **points}
        )

    def columns(self) -> dict[str, Array]:
        return {"year": YEARS.copy(), **{name: np.array(getattr(self, name)) for name in SERIES}}

    @property
    def productivity(self) -> Array:
        """The log gap from the old trend."""
        return self.change.productivity_level + self._yearly.Z + self._trend

    @property
    def output(self) -> Array:
        """The log gap of output per head from the old trend."""
        change, d = self.change, self._yearly
        gap = change.output_level + d.Y + self._trend / (1 - change.new.m.alpha)
        # Table 31 does not net out the jump in the labor force.
        return gap - change.population.shift - d.L if self.p.population_path == "gradual" else gap

    @functools.cached_property
    def tobin_q(self) -> Array:
        if self.p.q_method == "exact" or self.p.solver == "nonlinear":
            return exact_q(self.change.new, self._yearly)
        with np.errstate(all="ignore"):
            return published_q(self.change.new, self.path, YEARS * self.p.periods_per_year)

    @property
    def labor_share(self) -> Array:
        """The pay of production workers and of incumbents' researchers, over output."""
        new = self.change.new
        # Table 13 keeps the old profit share, though the markup has risen.
        mu = (new if self.p.labor_share_method == "exact" else self.change.old).policy.mu
        return 1 / mu - new.m.alpha / new.policy.mu + self._yearly.incumbent_intensity

    @property
    def entry_share(self) -> Array:
        """Blank where the log-linear share passes 1, as in the second generation's first month."""
        se = np.where(self._yearly.se < 1, self._yearly.se, np.nan)
        return np.asarray(annual_share(se, 1 / self.p.periods_per_year))

    @property
    def research_labor(self) -> Array:
        return self._yearly.lrp

    @property
    def entry_overshoots(self) -> bool:
        """Whether entry starts too far from its new value for the log-linear path to describe."""
        jump = np.log(self._yearly.se[0] / self.change.new.x.se)
        return self.p.solver == "linear" and bool(abs(jump) > LARGE_JUMP)

    def _in_year(self, name: str, year: int) -> float:
        if name == "entry_share" and self._yearly.se[year] >= 1:
            raise Undefined(
                "The log-linear path puts entrants' share above 1. Use solver = nonlinear."
            )
        return getattr(self, name)[year]

    @property
    def _trend(self) -> Array:
        return (self.change.new.x.g_z - self.change.old.x.g_z) * YEARS

    @functools.cached_property
    def _yearly(self) -> Deviations:
        return self.path.at(YEARS * self.p.periods_per_year)
