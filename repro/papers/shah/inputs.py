"""The inputs of Shah's model. `configs/shah/paper.yaml` gives their meanings and ranges."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from repro.contract import Array, BaseInputs
from repro.errors import BadInput

LEAST_CASH = 1e-12
"""What must be left after the entry cost, so that rounding does not decide who enters."""
ROUNDING = 1e-9
"""A research productivity this near to an end of the targeted range is inside it."""


@dataclass(frozen=True)
class Inputs(BaseInputs):
    # Table 1
    nu1: float
    nu2: float
    nu3: float
    delta_k: float
    delta_r: float
    beta: float
    tau_c: float
    tau_r: float
    tau_e: float
    # Policies that the paper describes but does not report
    theta_r: float
    tau_r_extra: float
    target_eps_r_min: float
    target_eps_r_max: float | None
    target_spending_cap: float | None
    # The sizes of the shipped experiments
    tau_r_experiment: float
    tau_e_experiment: float
    # Table 3
    alpha: float
    gamma: float
    labor_disutility: float
    theta: float
    chi: float
    rho_o: float
    sigma_o: float
    eps_r_low: float
    eps_r_high: float
    eps_r_shape: float
    eps_r_keep: float
    entrant_mass: float
    xi: float
    xi_e: float
    kappa_k: float
    kappa_r: float
    cash_low: float
    cash_high: float
    cash_shape: float
    pi_d: float
    n_eps_o: int
    n_eps_r: int
    # Readings of what the paper leaves to its solution appendix
    pareto_weights: Literal["density", "cdf"]
    n_cash: int
    spillover_base: Literal["mean", "total"]
    continuation_cost: Literal["cash", "equity"]
    entrant_debt: Literal["limit", "shortfall", "save"]
    endowment_is_resource: int
    tauchen_width: float
    rd_zero_cutoff: float
    cv_measure: Literal["utility_ratio", "consumption"]
    debt_measure: Literal["gross", "net", "absolute"]
    tax_base: Literal["dividends", "incumbents", "all_payouts"]
    # Solution
    exit_smoothing: float
    rd_smoothing: float
    n_worth: int
    rd_refine: int
    horizon: int
    # The estimator and the figures from data
    first_stage_degree: int
    markov_degree: int
    year_dummies: int
    root_margin: float
    panel_first_year: int | None
    panel_last_year: int | None
    panel_rd_scale: float
    joint_year: int | None
    bootstrap_draws: int
    bootstrap_seed: int

    def check(self) -> None:
        if self.alpha + self.gamma >= 1:
            raise BadInput(
                f"alpha + gamma is {self.alpha + self.gamma:g} and must be below 1: without "
                "decreasing returns an unconstrained firm wants infinite capital."
            )
        if self.theta + self.delta_k > 1:
            raise BadInput(
                f"theta is {self.theta:g} and must not exceed 1 - delta_k = {1 - self.delta_k:g}, "
                "or a firm might be unable to repay its debt."
            )
        if 0 < self.xi <= self.exit_smoothing:
            raise BadInput(
                f"exit_smoothing is {self.exit_smoothing:g} and must be below xi = {self.xi:g}, "
                "or firms with no cash would carry on. Lower exit_smoothing."
            )
        for low, high in (("eps_r_low", "eps_r_high"), ("cash_low", "cash_high")):
            if self.value_of(low) >= self.value_of(high):
                raise BadInput(
                    f"{low} is {self.value_of(low):g} and must be below "
                    f"{high} = {self.value_of(high):g}."
                )
        if self.cash_high - self.entry_cost <= LEAST_CASH:
            raise BadInput(
                f"(1 - tau_e) xi_e is {self.entry_cost:g} and must be below cash_high = "
                f"{self.cash_high:g}, or nobody can pay to enter."
            )
        self._check_price_of_rd()

    def _check_price_of_rd(self) -> None:
        if self.tau_r + self.tau_r_extra >= 1:
            raise BadInput(
                f"tau_r + tau_r_extra is {self.tau_r + self.tau_r_extra:g} and must be below 1, "
                "or R&D would be free."
            )
        if self.tau_r_extra < 0 and self.target_spending_cap is not None:
            raise BadInput(
                f"tau_r_extra is {self.tau_r_extra:g} and must not be negative under a "
                "target_spending_cap: the price of R&D would fall as a firm buys more."
            )
        if self.target_eps_r_max is not None and self.target_eps_r_min > self.target_eps_r_max:
            raise BadInput(
                f"target_eps_r_min is {self.target_eps_r_min:g} and must not exceed "
                f"target_eps_r_max = {self.target_eps_r_max:g}."
            )
        if self.beta * self.theta_r >= self.lowest_rd_price:
            raise BadInput(
                f"theta_r is {self.theta_r:g} and must be below "
                f"{self.lowest_rd_price / self.beta:.4g}, the lowest price of R&D over beta, or a "
                "firm could raise cash by buying R&D. A unit of R&D costs (1 - subsidy) / eps_r."
            )

    @property
    def eps_r(self) -> Array:
        """The values of research productivity."""
        return np.linspace(self.eps_r_low, self.eps_r_high, self.n_eps_r)

    def is_targeted(self, eps_r: Array) -> NDArray[np.bool_]:
        """Return whether each research productivity qualifies for `tau_r_extra`."""
        highest = np.inf if self.target_eps_r_max is None else self.target_eps_r_max
        return (eps_r >= self.target_eps_r_min - ROUNDING) & (eps_r <= highest + ROUNDING)

    @property
    def lowest_rd_price(self) -> float:
        subsidy = self.tau_r + self.tau_r_extra * self.is_targeted(self.eps_r)
        return float(((1 - subsidy) / self.eps_r).min())

    @property
    def entry_cost(self) -> float:
        """What an entrant pays after the subsidy, Section 6."""
        return (1 - self.tau_e) * self.xi_e
