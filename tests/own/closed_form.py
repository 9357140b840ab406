"""The steady state of the neoclassical growth model, and its stable root, by hand."""

import math


def ramsey(alpha=0.33, beta=0.96, delta=0.08, sigma=2.0):
    rental = 1 / beta - 1 + delta
    capital_output = alpha / rental
    consumption_capital = 1 / capital_output - delta
    trace = 1 + 1 / beta + beta * (1 - alpha) * rental * consumption_capital / sigma
    root = (trace - math.sqrt(trace**2 - 4 / beta)) / 2
    return {
        "capital_output": capital_output,
        "saving_rate": 100 * delta * capital_output,
        "half_life": math.log(0.5) / math.log(root),
    }
