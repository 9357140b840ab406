"""The neoclassical growth model, solved by iterating on the Euler equation."""

import numpy as np

from repro import Variable, kernel


@kernel
def iterate(capital, resources, gross_return, beta, sigma):
    """Return consumption at each level of capital, and the size of its last revision."""
    consumption = 0.1 * resources
    revision = np.inf
    for _ in range(20_000):
        # Whoever carries `capital` into next year consumes `today`, by the Euler equation.
        today = consumption * (beta * gross_return) ** (-1 / sigma)
        revised = np.interp(resources, today + capital, today)
        revision = np.abs(revised / consumption - 1).max()
        consumption = revised
        if revision < 1e-14:
            break
    return consumption, revision


def solve(alpha: float, beta: float, delta: float, sigma: float, points: int) -> dict:
    golden_rule = (alpha / delta) ** (1 / (1 - alpha))
    capital = golden_rule * np.geomspace(0.01, 2, points)
    resources = capital**alpha + (1 - delta) * capital
    gross_return = alpha * capital ** (alpha - 1) + 1 - delta
    consumption, revision = iterate(capital, resources, gross_return, beta, sigma)

    next_capital = resources - consumption
    steady = np.interp(0, np.log(capital / next_capital), capital)
    persistence = np.interp(steady, capital, np.gradient(next_capital, capital))
    return {
        "capital_output": steady ** (1 - alpha),
        "saving_rate": 100 * delta * steady ** (1 - alpha),
        "half_life": np.log(0.5) / np.log(persistence),
        "capital": Variable(("capital",), capital, "Capital per worker"),
        "consumption": Variable(("capital",), consumption, "Consumption per worker"),
        "residuals": {
            "Euler equation": revision,
            "steady state": np.interp(steady, capital, next_capital) / steady - 1,
        },
    }
