"""The production function of Section 4.1, as a setting of the shared estimator.

The text does not print the lags. This follows its five steps and De Loecker (2013):

    y = beta_l l + beta_k k + omega + noise
    omega(t) = year effect + rho omega(t-1) + nu1 r + nu2 r^2 + nu3 r r_bar + e(t)

It says that the first stage keeps "the residuals"; productivity is in the fitted values.
"""

import dataclasses
import functools
from collections.abc import Iterator, Mapping

import numpy as np

from repro.contract import Context, Quantities, Solution
from repro.data import Dataset
from repro.econometrics.production import Estimate, FirmPanel, Options, bootstrap, estimate
from repro.econometrics.production.estimator import as_text
from repro.errors import BadInput, NoSolution
from repro.papers.shah.empirics.panel import PRODUCTION, read_panel, span
from repro.papers.shah.empirics.stocks import INITIAL_STOCK, rd_terms
from repro.papers.shah.inputs import Inputs
from repro.progress import log

LEVELS = ("value_added", "labor", "capital", "materials")
RD_TERMS = {"nu1": "log R&D stock", "nu2": "its square", "nu3": "own times mean log R&D stock"}
COEFFICIENTS = {"beta_l": "labor", "beta_k": "capital", "rho": "rho", **RD_TERMS}

# A median stock above this many billions is more likely a number of millions.
LARGE_STOCK = 10


def production_function(p: Inputs, context: Context) -> Solution:
    """Estimate Table 1's coefficients. The bootstrap runs when a standard error is asked for."""
    data = estimation_sample(p, context)
    fit = fitted(p, data, with_rd=True)
    values = {name: fit.coefficients[term] for name, term in COEFFICIENTS.items()}

    @functools.cache
    def standard_errors() -> Mapping[str, float]:
        errors = bootstrap(fit, p.bootstrap_draws, p.bootstrap_seed, context.executor)
        if errors.failed:
            log.warning(
                f"{errors.failed} of {p.bootstrap_draws} bootstrap draws have no root within "
                "root_margin. They are left out, so the standard errors are too small."
            )
        return errors.standard_errors

    def standard_error(term: str) -> float:
        return standard_errors()[term]

    lazy = {f"se_{name}": functools.partial(standard_error, t) for name, t in COEFFICIENTS.items()}
    return Solution(
        Quantities({**values, **lazy}),
        residuals={f"moment for {name}": gap for name, gap in fit.moments.items()},
        notes=(describe(data, fit),),
        warnings=(*rival_warnings(fit), *_model_warnings(data, values["nu2"])),
        estimates={name: values[name] for name in RD_TERMS},
    )


def estimation_sample(p: Inputs, context: Context) -> Dataset:
    """Return the rows of the chosen years whose levels all have a logarithm."""
    data = read_panel(p, context, PRODUCTION)
    if p.panel_first_year is not None:
        data = data.drop(data.frame["year"] < p.panel_first_year, "before panel_first_year")
    if p.panel_last_year is not None:
        data = data.drop(data.frame["year"] > p.panel_last_year, "after panel_last_year")
    data = data.complete(*LEVELS)
    for name in LEVELS:
        data = data.drop(data.frame[name] <= 0, f"with {name} not positive")
    data.report()
    return data


def fitted(p: Inputs, data: Dataset, *, with_rd: bool) -> Estimate:
    """Run the estimator. Without the R&D terms it is the plain one of Figure 3."""
    rows = data.frame
    y, l, k, m = (np.log(rows[name].to_numpy()) for name in LEVELS)
    firm, year = rows["number"].to_numpy(), rows["year"].to_numpy()
    panel = FirmPanel(firm, year, y, {"labor": l}, {"capital": k}, {"materials": m})
    if with_rd:
        if not (rows["stock"] > INITIAL_STOCK).any():
            raise BadInput(
                f"{data.name}: no firm has an R&D stock, since column rd has no spending before "
                "a firm's last year. nu1, nu2 and nu3 cannot be estimated."
            )
        terms = rd_terms(rows["r"].to_numpy(), rows["r_bar"].to_numpy())
        panel = dataclasses.replace(
            panel, shifters=dict(zip(RD_TERMS.values(), terms, strict=True))
        )
    options = Options(p.first_stage_degree, p.markov_degree, bool(p.year_dummies), p.root_margin)
    try:
        return estimate(panel, options)
    except BadInput as error:
        raise BadInput(f"{data.name}: {error}") from error
    except NoSolution as error:
        advice = "Check that the columns hold levels, not logs, or set root_margin lower."
        raise NoSolution(f"{data.name}: {error} {advice}") from error


def describe(data: Dataset, fit: Estimate) -> str:
    return (
        f"Estimated on {data.file}, {span(data)}: {len(data.frame):,} rows of "
        f"{data.frame['number'].nunique():,} firms, of which {len(fit.sample.now):,} follow a row "
        "of the year before."
    )


def rival_warnings(fit: Estimate) -> Iterator[str]:
    if fit.rivals:
        yield (
            f"The moments are also zero at (beta_l, beta_k) = {', '.join(map(as_text, fit.rivals))}"
            f". The estimate, {as_text(fit.beta)}, is the root nearest to least squares."
        )


def _model_warnings(data: Dataset, nu2: float) -> Iterator[str]:
    stock = data.frame["stock"]
    if (median := stock[stock > INITIAL_STOCK].median()) > LARGE_STOCK:
        yield (
            f"The median positive R&D stock is {median:,.0f}. The paper measures it in billions, "
            "and nu depends on the unit: if rd is in millions, --set panel_rd_scale=0.001."
        )
    if nu2 >= 0:
        yield "The estimate of nu2 is not negative, so the model will refuse it as an input."
