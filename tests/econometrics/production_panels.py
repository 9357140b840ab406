"""A small panel with known coefficients, for the tests of the estimator."""

import numpy as np
import pandas as pd

from repro.econometrics.production import FirmPanel, Options, estimate


def simulated(seed=0, firms=300, years=8):
    """Elasticities 0.6 and 0.3, persistence 0.5, a shifter of 0.1; a tenth of rows are lost."""
    random = np.random.default_rng(seed)
    omega, k, wage, z, noise = random.normal(scale=0.2, size=(5, years, firms))
    for t in range(1, years):
        omega[t] += 0.5 * omega[t - 1] + 0.1 * z[t]
        k[t] += 0.8 * k[t - 1] + 0.5 * omega[t - 1]
        wage[t] += 0.9 * wage[t - 1]
    l = (omega + 0.3 * k - wage) / 0.4
    m = 0.6 * l + 0.3 * k + omega
    year, firm = np.indices(m.shape)
    columns = {"firm": firm, "year": 2000 + year, "y": m + noise, "l": l, "k": k, "m": m, "z": z}
    rows = pd.DataFrame({name: each.ravel() for name, each in columns.items()})
    return rows.sample(frac=0.9, random_state=seed).reset_index(drop=True)


def as_panel(rows):
    firm, year, y, l, k, m, z = (rows[name].to_numpy() for name in ("firm", "year", *"ylkmz"))
    return FirmPanel(firm, year, y, {"l": l}, {"k": k}, {"m": m}, {"z": z})


def coefficients(rows, **options):
    return estimate(as_panel(rows), Options(**options)).coefficients
