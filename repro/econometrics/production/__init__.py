"""A value-added production function, by the method of Ackerberg, Caves and Frazer (2015).

    y = beta x + omega + noise,    omega(t) = g(omega(t-1)) + nu z(t) + e(t)

The inputs x are in logs, g is a polynomial, and the shifters z are De Loecker's (2013) extension.
docs/estimator.md gives the steps.
"""

from repro.econometrics.production.bootstrap import Errors, bootstrap
from repro.econometrics.production.estimator import Estimate, estimate
from repro.econometrics.production.sample import FirmPanel, Options

__all__ = ["Errors", "Estimate", "FirmPanel", "Options", "bootstrap", "estimate"]
