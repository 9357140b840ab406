"""Standard errors from drawing whole firms with replacement, and repeating both stages."""

import functools
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from repro.contract import Array
from repro.econometrics.production.algebra import Indices
from repro.econometrics.production.estimator import Estimate, plausible, roots, starts
from repro.econometrics.production.sample import Sample
from repro.econometrics.production.stages import SecondStage, first_stage
from repro.errors import Undefined
from repro.parallel import Executor
from repro.progress import track


@dataclass(frozen=True)
class Errors:
    standard_errors: Mapping[str, float]
    """Named as the coefficients are."""
    failed: int
    """How many draws had no plausible root, and were left out."""


def bootstrap(fit: Estimate, draws: int, seed: int, executor: Executor) -> Errors:
    """Each draw has a random stream of its own, so the number of workers changes nothing."""
    sample = fit.sample
    # Firms are lined up by their data, so that neither names nor the order of rows matter.
    place = np.bincount(sample.firm, sample.net_output).argsort().argsort()[sample.firm]
    streams = np.random.SeedSequence(seed).spawn(draws)
    results = executor.map(functools.partial(_draw, sample, fit.beta, place), streams)
    solved = [each for each in track(results, "Bootstrap", draws) if each is not None]
    if len(solved) < max(2, draws / 2):
        raise Undefined(
            f"No standard errors: only {len(solved)} of {draws} bootstrap draws have a plausible "
            "root, so the panel hardly identifies the elasticities."
        )
    deviations = np.std(solved, axis=0, ddof=1).tolist()
    return Errors(dict(zip(fit.coefficients, deviations, strict=True)), draws - len(solved))


def reweighted(sample: Sample, beta: Array, weight: Array) -> Array | None:
    """Return the coefficients when each observation counts `weight` times, starting from beta."""
    stage = SecondStage(sample, first_stage(sample, weight), weight)
    for guesses in ([beta], starts(sample)):
        if candidates := plausible(roots(stage, guesses), sample.options.margin, nearest=beta):
            return candidates[0].coefficients
    return None


def _draw(
    sample: Sample, beta: Array, place: Indices, stream: np.random.SeedSequence
) -> Array | None:
    n_firms = place.max() + 1
    picks = np.random.default_rng(stream).integers(n_firms, size=n_firms)
    return reweighted(sample, beta, np.bincount(picks, minlength=n_firms).astype(float)[place])
