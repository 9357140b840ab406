"""What the estimator is given, and the checked and sorted form in which it works on it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from repro.contract import Array
from repro.econometrics.production.algebra import Indices, terms, within
from repro.errors import BadInput

# A regressor is redundant if the others leave less than this share of its mean square.
REDUNDANT = 1e-11


@dataclass(frozen=True)
class FirmPanel:
    """An entry per firm and year, in any order: no pair twice, and no value missing.

    Output, inputs and proxies are in logs. Each has a name of its own, by which it is reported.
    """

    firm: Indices
    year: Indices
    output: Array
    free: Mapping[str, Array]
    """Inputs chosen once productivity is known, such as labour. Their lags are instruments."""
    state: Mapping[str, Array]
    """Inputs chosen a year ahead, such as capital. They are their own instruments."""
    proxies: Mapping[str, Array]
    """Choices that reveal productivity, such as materials."""
    shifters: Mapping[str, Array] = field(default_factory=dict)
    """Terms, known a year ahead, that move this year's productivity, such as an R&D stock."""


@dataclass(frozen=True)
class Options:
    first_stage_degree: int = 3
    markov_degree: int = 1
    year_dummies: bool = True
    margin: float = 0.05
    """A root counts if each elasticity is this far inside (0, 1)."""


@dataclass(frozen=True)
class Sample:
    """A panel sorted by year. Inputs and output are centred, which keeps high powers accurate."""

    options: Options
    input_names: tuple[str, ...]
    shifter_names: tuple[str, ...]
    n_free: int
    source: Indices
    """Where each observation stood in the panel."""
    firm: Indices
    """Counted from zero."""
    group: Indices
    """The year, counted from zero; without year dummies, zero throughout."""
    now: Indices
    """The observations whose firm is also seen the year before."""
    before: Indices
    """Those observations of the year before."""
    inputs: Array
    """The free inputs, then the state inputs."""
    controls: Array
    """Uncorrelated combinations of the inputs and proxies: they span the same polynomials."""
    shifters: Array
    ols: Array
    """The least-squares elasticities."""
    net_output: Array
    """Output less the inputs at those elasticities."""


def prepare(panel: FirmPanel, options: Options) -> Sample:
    """Sort a panel and pair its years, or say why it cannot identify the model."""
    inputs = {**panel.free, **panel.state}
    controls = {**inputs, **panel.proxies}
    firm = np.unique(panel.firm, return_inverse=True)[1]
    source = np.lexsort((firm, panel.year))
    firm, year = firm[source], panel.year[source]
    group = np.unique(year, return_inverse=True)[1] * options.year_dummies
    now, before = _consecutive(firm, year)
    _require_enough(panel, options, group, len(now))

    values = np.array([each[source] for each in (*controls.values(), panel.output)])
    shifters = np.array([each[source] for each in panel.shifters.values()]).reshape(-1, len(firm))
    _require_independent(list(controls), values[:-1], group, options)
    _require_independent(list(panel.shifters), shifters[:, now], group[now], options)

    values -= values.mean(axis=1, keepdims=True)
    covariance = _covariance(values, group)
    n = len(inputs)
    ols = np.linalg.solve(covariance[:n, :n], covariance[:n, -1]).astype(float)
    return Sample(
        options=options,
        input_names=tuple(inputs),
        shifter_names=tuple(panel.shifters),
        n_free=len(panel.free),
        source=source,
        firm=firm,
        group=group,
        now=now,
        before=before,
        inputs=values[:n].copy(),
        controls=np.linalg.inv(np.linalg.cholesky(np.cov(values[:-1]))) @ values[:-1],
        shifters=shifters,
        ols=ols,
        net_output=values[-1] - ols @ values[:n],
    )


def _consecutive(firm: Indices, year: Indices) -> tuple[Indices, Indices]:
    """Pair each observation with its firm's of the year before. Both are sorted by year."""
    by_firm = np.argsort(firm, kind="stable")
    follows = (np.diff(firm[by_firm]) == 0) & (np.diff(year[by_firm]) == 1)
    previous = np.full(len(firm), -1)
    previous[by_firm[1:][follows]] = by_firm[:-1][follows]
    now = np.flatnonzero(previous >= 0)
    return now, previous[now]


def _require_enough(panel: FirmPanel, options: Options, group: Indices, n_pairs: int) -> None:
    n_inputs, n_dummies = len(panel.free) + len(panel.state), group.max(initial=0) + 1
    first_stage = len(terms(n_inputs + len(panel.proxies), options.first_stage_degree)) + n_dummies
    second_stage = n_inputs + options.markov_degree + len(panel.shifters) + n_dummies
    if len(group) <= first_stage:
        raise BadInput(
            f"Too few usable rows: {len(group)}, for {first_stage} coefficients in the first "
            "stage. Supply more firms."
        )
    if n_pairs <= second_stage:
        raise BadInput(
            f"Too few rows follow a row of the same firm in the year before: {n_pairs}, for "
            f"{second_stage} coefficients. The estimator needs firms seen in consecutive years."
        )


def _require_independent(names: list[str], values: Array, group: Indices, options: Options) -> None:
    """Name the first variable that the dummies and the variables before it explain in full."""
    covariance = _covariance(values, group)
    dummies = "the year dummies" if options.year_dummies else "the constant"
    for index, name in enumerate(names):
        floor = REDUNDANT * np.mean(values[index] ** 2)
        variance, shared = covariance[index, index], covariance[:index, index]
        if variance <= floor:
            raise BadInput(f"The regressor '{name}' is collinear with {dummies}.")
        slopes = np.linalg.solve(covariance[:index, :index], shared)
        if variance - shared @ slopes <= floor:
            used = slopes**2 * covariance.diagonal()[:index] > floor
            others = ", ".join(f"'{names[each]}'" for each in np.flatnonzero(used))
            raise BadInput(f"The regressor '{name}' is collinear with {others} and {dummies}.")


def _covariance(values: Array, group: Indices) -> Array:
    return within(lambda rows: values[:, rows], group, np.ones(len(group))).covariance
