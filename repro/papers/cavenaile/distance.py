"""How far the model is from a calibration's targets (B.2)."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Self

import numpy as np

from repro.contract import Array, FitProblem, Free
from repro.contract.targets import require_known, require_positive
from repro.errors import BadInput
from repro.papers.cavenaile.equilibrium import Equilibrium, equilibrium
from repro.papers.cavenaile.inputs import Inputs
from repro.papers.cavenaile.moments import edge_mass, moments

DOMAINS: dict[str, tuple[float, float]] = {
    **dict.fromkeys(("rho", "lambda", "chi_i", "chi_e", "xi", "zeta"), (0, math.inf)),
    **dict.fromkeys(("psi_i", "psi_e", "eta", "tau"), (1, math.inf)),
    "omega_h": (0, 0.5),
}
"""The inputs that can be fitted, and the open intervals in which a search keeps them."""

_MARGIN = 1e-6


@dataclass(frozen=True)
class Problem:
    """A checked calibration. Its starting values lie within their bounds."""

    p: Inputs
    free: Mapping[str, Free]
    targets: Mapping[str, float]
    weights: Array

    @classmethod
    def of(cls, p: Inputs, calibration: FitProblem) -> Self:
        if not (calibration.free and calibration.targets):
            raise BadInput("A calibration needs at least one free input and one target.")
        require_known(calibration, moments(equilibrium(p)))
        require_positive(calibration)
        weights = {"growth": p.growth_weight, **calibration.weights}
        return cls(
            p=p,
            free={name: _admissible(name, free) for name, free in calibration.free.items()},
            targets=calibration.targets,
            weights=np.array([weights.get(name, 1.0) for name in calibration.targets]),
        )

    def inputs_at(self, values: Iterable[float]) -> Inputs:
        """Return the inputs with these values of the free ones."""
        return self.p.changed(dict(zip(self.free, map(float, values), strict=True)))

    def gaps(self, e: Equilibrium) -> Array:
        """Return each moment's gap to its target, over the mean of the two."""
        model = moments(e)
        return np.array(
            [2 * (model[name] - data) / (model[name] + data) for name, data in self.targets.items()]
        )

    def distance(self, gaps: Array) -> float:
        # B.2 prints a power of 1 and no weights. Table C.1 does not minimise that distance.
        return float(self.weights @ np.abs(gaps) ** self.p.distance_power)

    def room_at_edge(self, e: Equilibrium) -> float:
        """Return the log of the cap over the mass at the largest gap, which must not be negative.

        B.1 calls the gap bound irrelevant, but all five printed calibrations sit on this cap.
        """
        return math.log(self.p.edge_mass_max / max(edge_mass(e.states, e.phi), 1e-300))


def _admissible(name: str, free: Free) -> Free:
    if name not in DOMAINS:
        raise BadInput(f"{name} cannot be fitted. These can: {', '.join(DOMAINS)}.")
    lowest, highest = DOMAINS[name]
    lower, upper = max(free.lower, lowest + _MARGIN), min(free.upper, highest - _MARGIN)
    if not lower < upper:
        raise BadInput(f"The bounds of {name} lie outside its range ({lowest:g}, {highest:g}).")
    start = min(max(free.start, lower), upper)
    if start == math.inf:
        raise BadInput(f"{name} needs a finite starting value or upper bound.")
    return Free(start, lower, upper)
