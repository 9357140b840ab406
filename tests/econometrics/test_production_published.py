"""The estimator on the Chilean plants of G. Rovigatti's R package prodest."""

import numpy as np
import pandas as pd
import pytest

from repro.econometrics.production import FirmPanel, Options, bootstrap, estimate
from repro.econometrics.production.estimator import roots, starts
from repro.econometrics.production.stages import SecondStage, first_stage
from repro.parallel import SerialExecutor
from tests.support import shared_file

PRODEST = Options(first_stage_degree=2, markov_degree=3, year_dummies=False)


@pytest.fixture(scope="module")
def plants():
    rows = pd.read_csv(shared_file("data/chilean_prodest.csv"))

    def columns(*names):
        return {name: rows[name].to_numpy() for name in names}

    return FirmPanel(
        *columns("id", "year", "log_y").values(),
        free=columns("log_lab1", "log_lab2"),
        state=columns("log_k"),
        proxies=columns("log_materials"),
    )


def second_stage(sample):
    weight = np.ones(len(sample.firm))
    return SecondStage(sample, first_stage(sample, weight), weight)


def test_the_elasticities_are_those_of_the_vignette(plants):
    fit = estimate(plants, PRODEST)
    assert fit.beta.round(3).tolist() == [0.646, 0.644, 0.251]
    assert len(fit.sample.now) == 1944
    assert max(map(abs, fit.moments.values())) < 1e-12


def test_the_vignettes_first_table_is_not_a_root(plants):
    stage = second_stage(estimate(plants, PRODEST).sample)
    assert np.abs(stage.at(np.array([0.154, 0.158, 0.138])).correlations).max() > 0.01


def test_an_absurd_root_is_found_and_passed_over(plants):
    fit = estimate(plants, Options(first_stage_degree=3, markov_degree=1, year_dummies=True))
    assert fit.beta.round(3).tolist() == [0.753, 0.843, 0.194]
    found = roots(second_stage(fit.sample), starts(fit.sample))
    assert [27.7, -37.2, -0.2] in [each.beta.round(1).tolist() for each in found]


def test_draws_without_a_plausible_root_are_counted(plants):
    errors = bootstrap(estimate(plants, PRODEST), 20, 0, SerialExecutor())
    assert 0 < errors.failed < 10
