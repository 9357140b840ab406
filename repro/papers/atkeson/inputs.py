"""The inputs of one economy. Their values, ranges and sources are in `paper.yaml`."""

import math
from dataclasses import dataclass

from repro.contract import BaseInputs
from repro.errors import BadInput


@dataclass(frozen=True)
class Inputs(BaseInputs):
    technology: str
    stealing: bool
    exogenous: bool

    periods_per_year: int
    rho: float
    gamma: float
    zeta2: float
    phi_endogenous: float
    phi_jks: float
    depreciation_rate: float
    tau_corp: float
    tau_rd: float

    g_l: float
    g_m: float
    g_y: float
    interest_rate: float
    tobin_q: float
    capital_output: float
    incumbent_intensity: float
    production_labor_share: float
    entry_product_share: float
    incumbent_new_product_share: float
    entry_employment_share: float
    incumbent_new_employment_share: float
    entry_growth_contribution: float

    dlog_research_labor: float
    tau_corp_new: float
    dlog_capital_output: float
    dg_l: float
    pop_level_shift: float
    pop_persistence: float
    dlog_entry_share: float

    q_method: str
    labor_share_method: str
    population_path: str
    solver: str

    def quoted(self, *names: str) -> str:
        """Return inputs with their values, for a message."""
        return ", ".join(f"{name} = {self.value_of(name):g}" for name in names)

    def check(self) -> None:
        for kind in ("product", "employment"):
            shares = (f"entry_{kind}_share", f"incumbent_new_{kind}_share")
            if sum(map(self.value_of, shares)) >= 1:
                raise BadInput(f"{self.quoted(*shares)}: the two must add up to less than 1.")
        if math.log1p(self.interest_rate) <= self.g_y:
            raise BadInput(
                f"{self.quoted('interest_rate', 'g_y')}: firms have no finite value unless "
                f"interest exceeds growth. Raise interest_rate above {math.expm1(self.g_y):.4f}."
            )
        if self.stealing and self.g_y <= self.g_l:
            raise BadInput(
                f"{self.quoted('g_y', 'g_l')}: business stealing is calibrated to entrants' part "
                "in productivity growth, so g_y must exceed g_l."
            )
