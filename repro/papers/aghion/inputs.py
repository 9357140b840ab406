"""The inputs of one economy. Their values, ranges and sources are in `paper.yaml`."""

import math
from dataclasses import dataclass
from typing import Self

from repro.contract import BaseInputs
from repro.errors import BadInput


@dataclass(frozen=True)
class Inputs(BaseInputs):
    phi: float
    gamma: float
    beta: float
    psi_o: float
    psi_r: float
    delta: float
    sigma: float
    theta: float
    n_firms: float
    psi_o_decline: float
    phase_in_years: int
    growth_measure: str
    data_growth_before: float
    data_growth_after: float
    last_year: int | None

    @property
    def psi(self) -> float:
        """Return psi_o / J, the one way in which either enters the model."""
        return self.psi_o / self.n_firms

    @property
    def monopoly_markup(self) -> float:
        """Return the markup of a firm that has no rival to fear."""
        return self.sigma / (self.sigma - 1) if self.sigma > 1 else math.inf

    @property
    def log_cobb_douglas(self) -> bool:
        """Say whether this is the economy of section OA-D."""
        return self.sigma == self.theta == 1

    def after_fall(self) -> Self:
        """Return the economy once psi_o has fallen by `psi_o_decline`."""
        return self.changed({"psi_o": self.psi_o * (1 - self.psi_o_decline)})

    def check(self) -> None:
        if self.delta >= self.gamma:
            raise BadInput(
                f"delta = {self.delta:g} must be below gamma = {self.gamma:g}: otherwise a "
                "low-type firm that improves a product still cannot undercut a high-type rival. "
                "Lower delta or raise gamma."
            )
