"""What the paper computes from data: the regressions of Appendix F, and the job flows."""

from functools import partial

from repro.papers.mukoyama.empirics.job_flows import bds_moments
from repro.papers.mukoyama.empirics.regressions import regression_table

METHODS = {
    "regression_16": partial(regression_table, proxy=None),
    "regression_17": partial(regression_table, proxy="layoff_rate"),
    "regression_18": partial(regression_table, proxy="job_destruction_rate"),
    "bds_moments": bds_moments,
}
