"""Regressions with fixed effects and robust errors, against statsmodels on the same panel."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
import statsmodels.api as sm

from benchmarks.measure import Measurement, cpu_seconds, show
from repro.econometrics.regression import regress

# The countries, industries and years of Mukoyama and Osotimehin's panel, and its rows.
SHAPE, ROWS = (27, 19, 23), 5755
EQUATIONS = {
    "industry dummies": ["industry"],
    "industry and country-year dummies": ["industry", "country_year"],
}


def measure() -> Iterator[Measurement]:
    panel = _panel()
    for name, effects in EQUATIONS.items():
        yield _compare(name, panel, effects)


def _compare(name: str, panel: pd.DataFrame, effects: list[str]) -> Measurement:
    # The dummies are built outside the clock, which favours statsmodels.
    dummies = pd.get_dummies(panel[effects], columns=effects, drop_first=True, dtype=float)
    y, design = panel["y"].to_numpy(), np.column_stack([panel["x"], dummies, np.ones(len(panel))])

    def theirs() -> tuple[float, float]:
        fit = sm.OLS(y, design).fit(cov_type="HC1")
        return fit.params[0], fit.bse[0]

    def ours() -> tuple[float, float]:
        fit = regress(panel["y"], {"x": panel["x"]}, [panel[each] for each in effects])
        return fit.coefficients["x"], fit.robust_errors()["x"]

    slow, fast = cpu_seconds(theirs, repeats=3), cpu_seconds(ours, repeats=21)
    gap = np.abs(np.divide(ours(), theirs()) - 1).max()
    return Measurement(
        f"Regression with {name}, speed against statsmodels",
        slow / fast,
        "x",
        detail=(
            f"{1000 * fast:.1f} against {1000 * slow:.1f} CPU ms on {len(panel):,} rows; the "
            f"coefficient and its error agree to {gap:.0e}."
        ),
    )


def _panel() -> pd.DataFrame:
    random = np.random.default_rng(0)
    country, industry, year = np.indices(SHAPE).reshape(3, -1)
    x, noise = random.standard_normal((2, len(year)))
    columns = {"industry": industry, "country_year": country * SHAPE[2] + year, "x": x}
    return pd.DataFrame({**columns, "y": 0.3 * x + industry + noise}).sample(ROWS, random_state=0)


if __name__ == "__main__":
    show(measure())
