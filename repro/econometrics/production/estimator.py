"""Finding the elasticities at which the moments are zero."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from repro.contract import Array
from repro.econometrics.production.sample import FirmPanel, Options, Sample, prepare
from repro.econometrics.production.stages import Process, SecondStage, first_stage
from repro.errors import NoSolution

# The largest correlation between the innovation and an instrument that counts as zero.
TOLERANCE = 1e-8
# Roots closer than this are one root.
SAME_ROOT = 1e-4

FREE_SHARES = (0.2, 0.35, 0.5, 0.65, 0.8)
RETURNS_TO_SCALE = (0.8, 1.0, 1.3, 1.6)


@dataclass(frozen=True)
class Estimate:
    coefficients: Mapping[str, float]
    """By name: each input's elasticity, `rho`, and each shifter's effect."""
    moments: Mapping[str, float]
    """By input: the correlation of the innovation with its instrument."""
    rivals: tuple[Array, ...]
    """The elasticities at other roots within the margin, which lie further from least squares."""
    productivity: Array
    """Omega for each entry of the panel, about its mean; with year dummies, its year's mean."""
    sample: Sample

    @property
    def beta(self) -> Array:
        return np.array([self.coefficients[name] for name in self.sample.input_names])


def estimate(panel: FirmPanel, options: Options) -> Estimate:
    """Estimate the production function, or raise `NoSolution` if no root is plausible."""
    sample = prepare(panel, options)
    weight = np.ones(len(sample.firm))
    phi = first_stage(sample, weight)
    found = roots(SecondStage(sample, phi, weight), starts(sample))
    candidates = plausible(found, options.margin, nearest=sample.ols)
    if not candidates:
        raise _no_root(sample, found)
    best, *rivals = candidates
    names = (*sample.input_names, "rho", *sample.shifter_names)
    return Estimate(
        coefficients=dict(zip(names, best.coefficients.tolist(), strict=True)),
        moments=dict(zip(sample.input_names, best.correlations.tolist(), strict=True)),
        rivals=tuple(each.beta for each in rivals),
        productivity=_productivity(sample, phi, best.beta),
        sample=sample,
    )


def starts(sample: Sample) -> list[Array]:
    """Return least squares, and a grid of returns to scale and of the free inputs' share in it."""
    sizes = np.array([sample.n_free, len(sample.inputs) - sample.n_free])
    grid = [
        np.repeat(returns * np.array([share, 1 - share]) / sizes.clip(min=1), sizes)
        for returns in RETURNS_TO_SCALE
        for share in FREE_SHARES
    ]
    return [sample.ols, *grid]


def roots(stage: SecondStage, guesses: Iterable[Array]) -> list[Process]:
    """Return the distinct roots that the guesses lead to. The moments decide, not the solver."""
    from scipy.optimize import root

    found: list[Process] = []
    for guess in guesses:
        try:
            with np.errstate(all="ignore"):
                end = stage.at(root(lambda beta: stage.at(beta).moments, guess, tol=1e-12).x)
                is_root = np.abs(end.correlations).max() <= TOLERANCE
        except np.linalg.LinAlgError:  # the search strayed to where the regression is singular
            continue
        if is_root and all(np.abs(end.beta - each.beta).max() > SAME_ROOT for each in found):
            found.append(end)
    return found


def plausible(found: list[Process], margin: float, nearest: Array) -> list[Process]:
    """Keep the roots inside the margin, in order of their distance from some elasticities.

    The moments are also zero where labour alone explains output, at elasticities near (1, 0).
    """
    inside = [each for each in found if margin < each.beta.min() and each.beta.max() < 1 - margin]
    return sorted(inside, key=lambda each: float(np.linalg.norm(each.beta - nearest)))


def as_text(beta: Array) -> str:
    return f"({', '.join(f'{each:z.3f}' for each in beta)})"


def _productivity(sample: Sample, phi: Array, beta: Array) -> Array:
    omega = phi + (sample.ols - beta) @ sample.inputs
    omega -= (np.bincount(sample.group, omega) / np.bincount(sample.group))[sample.group]
    unsorted = np.empty_like(omega)
    unsorted[sample.source] = omega
    return unsorted


def _no_root(sample: Sample, found: list[Process]) -> NoSolution:
    margin = sample.options.margin
    outside = ", ".join(as_text(each.beta) for each in found[:4])
    return NoSolution(
        f"No estimate: from {len(starts(sample))} starts, the moments are nowhere zero with the "
        f"elasticities of {', '.join(sample.input_names)} between {margin:g} and {1 - margin:g}. "
        + (f"They are zero at {outside}. " if found else "")
        + f"Least squares gives {as_text(sample.ols)}."
    )
