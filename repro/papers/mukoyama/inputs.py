"""The inputs of one economy. Their values, ranges and sources are in `paper.yaml`."""

from dataclasses import dataclass

from repro.contract import BaseInputs
from repro.errors import BadInput


@dataclass(frozen=True)
class Inputs(BaseInputs):
    beta: float
    psi: float
    xi: float
    nu: float

    lambda_e: float
    lambda_i: float
    gamma: float
    theta_e: float
    theta_i: float
    phi: float
    delta: float
    epsilon: float
    rho: float
    h_max: float
    chi1: float
    chi2: float
    chi3: float
    chi4: float
    eta_rd: float
    mean_size: float

    tau: float
    labor_tax: float
    subsidy: float

    tau_experiment: float
    tau_high: float
    subsidy_experiment: float
    labor_tax_small: float
    labor_tax_from: float
    labor_tax_to: float
    rescale_xi: bool

    target_growth: float
    target_employment: float
    target_tail_index: float
    target_job_creation: float
    target_job_creation_entry: float
    target_var_growth: float
    target_autocov_growth: float

    grid: str
    n_l: int
    l_max: float
    n_q: int
    q_min: float
    q_max: float
    n_l_exact: int
    n_q_exact: int
    horizon: int

    expanding_varieties: bool = False

    @property
    def size_dependent(self) -> bool:
        """Whether displacement or the cost of innovation varies with quality, as in Extension 2."""
        return self.chi1 > 0 or self.chi3 < 1

    def check(self) -> None:
        for name in ("tau", "tau_experiment", "tau_high"):
            if self.value_of(name) * (1 - self.beta) >= 1:
                raise BadInput(
                    f"{name} = {self.value_of(name):g} must be below 1/(1 - beta) = "
                    f"{1 / (1 - self.beta):.4g}: beyond it, paying an idle worker for ever costs "
                    "less than the firing tax, and no firm would ever shrink."
                )
        if not self.q_min < self.h_max < self.q_max:
            raise BadInput(
                f"h_max = {self.h_max:g} must lie inside the quality grid, between "
                f"q_min = {self.q_min:g} and q_max = {self.q_max:g}."
            )
