"""The expanding-variety model (E.5), in closed form but for one root.

Here g is the growth of the number of varieties, and employment is in units of Omega, the size of a
frictionless firm. Rivals arrive, so a firm that keeps its workers grows by 1 + g a year in these
units. It hires once, keeps everyone for T years, and then fires just enough to stay at `top`.
"""

import functools
import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from repro.contract import Array
from repro.errors import NoSolution
from repro.numerics.guards import require_solved
from repro.numerics.roots import bracketed_root
from repro.papers.mukoyama.household import consumption
from repro.papers.mukoyama.inputs import Inputs

# Equation (18) has a second root, above these, at which growth falls as research gets easier.
_G_TRIED = np.geomspace(1e-4, 0.5, 40)
_TOLERANCE = 1e-9


class Life(NamedTuple):
    """A firm's employment at the ages before T, and from T on."""

    young: Array
    top: float


@dataclass(frozen=True)
class Varieties:
    """The economy at a growth rate g, with output at the level that free entry needs."""

    g: float
    life: Life
    w: float
    Y: float
    L: float
    R: float
    C: float

    @property
    def residuals(self) -> dict[str, float]:
        return {"resource constraint": math.log(self.Y / (self.C + self.R))}


@functools.lru_cache(maxsize=64)
def equilibrium(p: Inputs) -> Varieties:
    """Return the balanced growth path with the lowest positive growth."""

    def gap(g: float) -> float:
        return allocate(p, g).residuals["resource constraint"]

    gaps = np.array([gap(g) for g in _G_TRIED])
    crossings = np.flatnonzero((gaps[:-1] < 0) & (gaps[1:] >= 0))
    if crossings.size:
        g = bracketed_root(gap, *_G_TRIED[crossings[0] : crossings[0] + 2])
    else:
        g = _G_TRIED[np.abs(gaps).argmin()]
    economy = allocate(p, g)
    advice = (
        f"No growth of varieties from {_G_TRIED[0]:.2%} to {_G_TRIED[-1]:.0%} a year meets it. "
        "Try a lower tax, or an eta_rd nearer to its calibrated value."
    )
    require_solved(economy.residuals, _TOLERANCE, advice)
    return economy


def allocate(p: Inputs, g: float) -> Varieties:
    """Return the economy in which entry just pays, equation (12), when varieties grow at g."""
    life = life_cycle(p, g)
    w = (1 - p.psi) * np.power(_mean(life, g, 1 - p.psi), p.psi / (1 - p.psi))  # (11)
    Omega = (1 - p.subsidy) / (p.eta_rd * w * entrant_value(p, g, life))
    L = Omega * _mean(life, g, 1)
    Y = Omega * (w / (1 - p.psi)) ** (1 / p.psi)
    return Varieties(g, life, w, Y, L, R=np.divide(g, p.eta_rd), C=consumption(p, w, L))  # (13)


def calibrated(p: Inputs, growth: float, employment: float) -> Inputs:
    """Return the inputs whose eta_rd and xi give a growth of output (%) and employment: E.5.3."""
    g = (1 + growth / 100) ** ((1 - p.psi) / p.psi) - 1
    if not g >= _G_TRIED[0]:
        raise NoSolution(
            f"No calibration found: at growth of {growth:g}%, varieties would grow by less than "
            f"{_G_TRIED[0]:.2%} a year, the least that is solved. Raise the growth target."
        )
    # Given g, all of Y, L and R are in inverse proportion to eta_rd, and C is to xi.
    p = p.changed({"eta_rd": p.eta_rd * allocate(p, g).L / employment})
    economy = allocate(p, g)
    if economy.Y <= economy.R:
        raise NoSolution(
            f"No calibration found: growth of {growth:g}% would take {economy.R / economy.Y:.0%} "
            "of output in research, and leave nothing to consume. Lower the growth target."
        )
    return p.changed({"xi": p.xi * economy.C / (economy.Y - economy.R)})


def life_cycle(p: Inputs, g: float) -> Life:
    """Solve the Bellman equation (15): the first hire pays for itself and for its later tax."""
    G = 1 + g
    top = (1 - p.tau * (1 - p.beta)) ** (-1 / p.psi)
    # The first hire is at least (1 + tau beta)^(-1/psi), which bounds the years without firing.
    longest = math.log(top * (1 + p.tau * p.beta) ** (1 / p.psi)) / math.log(G)
    ages = np.arange(int(longest) + 1)
    discount = p.beta**ages
    products = np.cumsum(discount * G ** (-p.psi * ages))
    costs = np.cumsum(discount) + p.tau * p.beta * discount
    first_hire = (products / costs) ** (1 / p.psi)  # if firing starts at age + 1
    T = int(np.argmax(first_hire * G ** (ages + 1) >= top)) + 1
    return Life(first_hire[T - 1] * G ** ages[:T], top)


def entrant_value(p: Inputs, g: float, life: Life) -> float:
    """Return V(0) of equation (15), in units of w Omega."""
    flows = _flows(p, g, life)
    return float((p.beta / (1 + g)) ** np.arange(flows.size) @ flows)


def values_by_age(p: Inputs, g: float, life: Life) -> Array:
    """Return V at the ages up to T + 1, from which on it is constant."""
    values = _flows(p, g, life)
    for age in reversed(range(values.size - 1)):
        values[age] += p.beta / (1 + g) * values[age + 1]
    return values


def _flows(p: Inputs, g: float, life: Life) -> Array:
    """Return profit less the firing tax at the ages up to T, and last the value of all the rest."""
    l = np.append(life.young, [life.top, life.top])
    layoffs = np.append(np.zeros(life.young.size), (1 + g) * l[-3:-1] - life.top)
    flows = l ** (1 - p.psi) / (1 - p.psi) - l - p.tau * layoffs
    flows[-1] /= 1 - p.beta / (1 + g)
    return flows


def _mean(life: Life, g: float, power: float) -> float:
    """Return the mean over firms of a power of employment, with the age shares of (19)."""
    T = life.young.size
    shares = g * (1 + g) ** -np.arange(1.0, T + 1)
    return float(shares @ life.young**power + (1 + g) ** -T * life.top**power)
