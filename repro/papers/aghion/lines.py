"""Product lines along a path, by the type of their leader and of their runner-up.

The four kinds are HH, HL, LH and LL, leader first. In a steady state a runner-up is of type H with
probability S. On a path, the mix of runners-up lags behind S, and moves markups and output.
A leader's edge in quality is the step by which it improved its line. So after a change in gamma, a
line keeps the old step until it is next improved.

For sigma > 1 a line's sales depend on its quality, and the appendix states no such model. We
assume that quality is pooled across lines each year, so that every line is of average quality.
That is section OA-D at sigma = 1, and at rest it is the steady state of Tables OA-2 and OA-3.
"""

import math
from collections.abc import Callable
from typing import Any, NamedTuple, Self

import numpy as np

from repro.contract import Array
from repro.papers.aghion.inputs import Inputs


class Kinds(NamedTuple):
    """One number for each kind of line."""

    HH: float
    HL: float
    LH: float
    LL: float


class Mix(NamedTuple):
    """Shares of all lines, by year: those that H leads, and those of the kinds HH and LH."""

    S: Array
    f_HH: Array
    f_LH: Array
    unimproved: Array
    """The share not improved since year 0. R&D is undirected, so these keep the mix of year 0."""

    @classmethod
    def at_rest(cls, S: Any) -> Self:
        """Return the mix of a steady state, as year 0."""
        return cls(S, S * S, S * (1 - S), np.ones_like(S))

    def mean(self, x: Kinds) -> Array:
        """Return the mean over lines of what differs by kind."""
        led_by_H = self.f_HH * x.HH + (self.S - self.f_HH) * x.HL
        return led_by_H + self.f_LH * x.LH + (1 - self.S - self.f_LH) * x.LL

    def next_year(self, z: Array, S: Array) -> Self:
        """Return the mix once z of the lines are improved and H leads S: (OA-21) and (OA-22).

        The old leader of an improved line becomes its runner-up.
        """
        won_by_H = S - (1 - z) * self.S
        return type(self)(
            S=S,
            f_HH=(1 - z) * self.f_HH + self.S * won_by_H,
            f_LH=(1 - z) * self.f_LH + self.S * (z - won_by_H),
            unimproved=(1 - z) * self.unimproved,
        )


class Prices(NamedTuple):
    """What each kind of line charges, sells and earns, with the wage at one."""

    sigma: float
    markup: Kinds
    log_price: Kinds
    sales: Kinds
    profit: Kinds
    old_step: "tuple[Prices, Mix] | None" = None
    """After a change in gamma, the prices and the mix of the lines that are still unimproved."""

    @classmethod
    def of(cls, p: Inputs) -> Self:
        efficiency = np.array([p.delta, p.delta, 1, 1])
        rival_efficiency = np.array([p.delta, 1, p.delta, 1])
        markup = np.minimum(p.gamma * efficiency / rival_efficiency, p.monopoly_markup)
        log_price = np.log(markup / efficiency)
        sales = np.exp((1 - p.sigma) * log_price)
        columns = (markup, log_price, sales, sales * (1 - 1 / markup))
        return cls._make((p.sigma, *(Kinds(*column.tolist()) for column in columns), None))

    @classmethod
    def after_change(cls, before: Inputs, after: Inputs, S_old: float) -> Self:
        """Return the prices along a path. A new delta applies to all lines from year 0."""
        if before.gamma == after.gamma:
            return cls.of(after)
        unimproved = cls.of(after.changed({"gamma": before.gamma}))
        return cls.of(after)._replace(old_step=(unimproved, Mix.at_rest(S_old)))

    def mean_sales(self, mix: Mix) -> Array:
        return self._mean(mix, lambda prices: prices.sales)

    def labor_share(self, mix: Mix) -> Array:
        return 1 - self._mean(mix, lambda prices: prices.profit) / self.mean_sales(mix)

    def log_output(self, mix: Mix) -> Array:
        """Return ln y, where y = Y/Q: the real wage over the labor share."""
        if self.sigma == 1:
            log_wage = -self._mean(mix, lambda prices: prices.log_price)
        else:
            log_wage = _log1p(self._mean(mix, Prices._sales_above_one)) / (self.sigma - 1)
        return log_wage - np.log(self.labor_share(mix))

    def _sales_above_one(self) -> Kinds:
        return Kinds(*(math.expm1((1 - self.sigma) * each) for each in self.log_price))

    def _mean(self, mix: Mix, of: "Callable[[Prices], Kinds]") -> Array:
        """Return a mean over lines, in which the unimproved ones have the old step."""
        mean = mix.mean(of(self))
        if self.old_step is None:
            return mean
        old, first = self.old_step
        return mean + mix.unimproved * (first.mean(of(old)) - first.mean(of(self)))


def mix_along(z: Array, S: Array) -> Mix:
    """Return the mix in every year of a path that starts from a steady state."""
    years = [Mix.at_rest(S[0])]
    for z_t, S_t in zip(z[1:].tolist(), S[1:].tolist(), strict=True):
        years.append(years[-1].next_year(z_t, S_t))
    return Mix(*np.array(years).T)


def log_ces_mean(p: Inputs, share: Array, step: float) -> Array:
    """Return the log of the CES mean over lines of what is `step` on a share of them, and else 1.

    With z and gamma it is the growth of Q. With S and delta it is mean process efficiency.
    """
    if p.sigma == 1:
        return share * math.log(step)
    return _log1p(share * math.expm1((p.sigma - 1) * math.log(step))) / (p.sigma - 1)


def _log1p(x: Array) -> Array:
    """Return ln(1 + x). numpy's own loses the digits of a small x that carries a complex step."""
    if np.iscomplexobj(x):
        return np.log1p(x.real) + 1j * x.imag / (1 + x.real)
    return np.log1p(x)
