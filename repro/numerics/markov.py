"""The stationary law of a continuous-time Markov chain whose moves stay near the diagonal."""

import numpy as np
from numpy.typing import NDArray

from repro.contract import Array
from repro.numerics.jit import kernel

_TINY = 1e-250
_HUGE = 1e30


def stationary_law(targets: NDArray[np.uint32], rates: Array) -> Array:
    """Return the law of the chain that moves from s to `targets[k, s]` at rate `rates[k, s]`.

    This is the elimination of Grassmann, Taksar and Heyman on a band. It never subtracts, so even
    a mass of 1e-20 is positive and has full relative precision.
    """
    sources = np.arange(targets.shape[1])
    offsets = targets - sources
    width = int(np.abs(offsets).max())
    band = np.zeros((sources.size, 2 * width + 1))
    for offset, rate in zip(offsets, rates, strict=True):
        band[sources, width + offset] += rate
    mass = _substitute(band, _eliminate(band))
    return mass / mass.sum()


@kernel
def _eliminate(band: Array) -> Array:
    """Remove the states from the last on, and return each one's rate of moving to an earlier one.

    `band[s, width + t - s]` is the rate from s to t. A move into a removed state is passed on to
    where that state leads.
    """
    size, width = band.shape[0], band.shape[1] // 2
    leaving = np.empty(size)
    for last in range(size - 1, 0, -1):
        reach = min(width, last)
        exits = band[last, width - reach : width]
        leaving[last] = max(exits.sum(), _TINY)
        for back in range(1, reach + 1):
            passed_on = band[last - back, width + back] / leaving[last]
            if passed_on > 0:
                row = band[last - back, width + back - reach : width + back]
                for t in range(reach):
                    row[t] += passed_on * exits[t]
    return leaving


@kernel
def _substitute(band: Array, leaving: Array) -> Array:
    """Return masses in proportion to the law, by balancing each state with the earlier ones."""
    size, width = band.shape[0], band.shape[1] // 2
    mass = np.zeros(size)
    mass[0] = 1.0
    for s in range(1, size):
        for back in range(1, min(width, s) + 1):
            mass[s] += mass[s - back] * band[s - back, width + back]
        mass[s] /= leaving[s]
        if mass[s] > _HUGE:
            for t in range(s + 1):
                mass[t] /= mass[s]
    return mass
