"""The inputs of one economy. Their meanings, ranges and sources are in `paper.yaml`."""

import math
from dataclasses import dataclass

from repro.contract import BaseInputs
from repro.numerics.guards import require_memory

SETTINGS = ("tau_initial", "dt", "horizon", "edge_mass_max", "distance_power", "growth_weight")
"""The inputs on which no balanced growth path depends."""


@dataclass(frozen=True)
class Inputs(BaseInputs):
    name: str
    rho: float
    psi_i: float
    psi_e: float
    lambda_: float
    chi_i: float
    chi_e: float
    eta: float
    tau: float
    omega_h: float
    xi: float
    zeta: float
    kappa: float
    kappa_in_value: int
    tau_initial: float | None
    n_max: int
    edge_mass_max: float
    dt: float
    horizon: float
    distance_power: float
    growth_weight: float

    @property
    def log_step(self) -> float:
        """The rise in log productivity from one innovation, ln(1 + lambda)."""
        return math.log1p(self.lambda_)

    @property
    def omega_c(self) -> float:
        """The fringe's quality weight; the two leaders have `omega_h` each."""
        return 1 - 2 * self.omega_h

    def check(self) -> None:
        # The band of the distribution's linear system, and some forty arrays over the states.
        side = float(self.n_max + 1)
        require_memory(8 * side * side * (side + 40), f"n_max = {self.n_max}")
