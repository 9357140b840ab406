"""The discounted sums that turn a path into welfare.

Welfare is the permanent change in consumption, in percent, that is worth as much as the path. A
`gap` is log consumption less its value on the old path; where utility is logarithmic, it may
include the utility of leisure. Past the path's end, the gap moves by `drift` a year for ever.
"""

import math

import numpy as np

from repro.contract import Array
from repro.errors import Undefined


def discounted_mean(
    flow: Array, discount: float, then: float | None = None, drift: float = 0.0
) -> float:
    """Return (1 - b) times the sum of b^t flow_t over all periods, with b the discount factor.

    `then` is the flow in the first period past the array: by default, the last one plus `drift`.
    """
    if then is None:
        then = flow[-1] + drift
    on_path = (1 - discount) * (discount ** np.arange(len(flow)) @ flow)
    return float(on_path + discount ** len(flow) * (then + drift * discount / (1 - discount)))


def welfare_gain(
    gap: Array, discount: float, then: float | None = None, drift: float = 0.0, theta: float = 1.0
) -> float:
    """Return the gain from a path in discrete time. `then` is as in `discounted_mean`.

    With a relative risk aversion `theta` other than 1, `discount` is beta G^(1 - theta), where G
    is the gross growth of consumption on the old path.
    """
    if theta == 1:
        return 100 * math.expm1(discounted_mean(gap, discount, then, drift))
    if then is None:
        then = gap[-1] + drift
    power = 1 - theta
    log_discount_after = math.log(discount) + power * drift
    if discount >= 1 or log_discount_after >= 0:
        raise Undefined("Welfare has no value: utility grows faster than it is discounted.")
    # Weights and utilities meet in logs, as over a long path either alone may overflow.
    log_weights = math.log(discount) * np.arange(len(gap) + 1)
    terms = np.exp(log_weights + power * np.append(gap, then))
    total = terms[:-1].sum() - terms[-1] / math.expm1(log_discount_after)
    return 100 * math.expm1(math.log((1 - discount) * total) / power)


def continuous_welfare_gain(dates: Array, gap: Array, rate: float, drift: float = 0.0) -> float:
    """Return the gain from a path in continuous time, under log utility. Dates start at 0."""
    # Integrating rate e^(-rate t) gap by parts is exact for a gap that is linear between dates.
    slopes = np.append(np.diff(gap) / np.diff(dates), drift)
    weights = -np.diff(np.exp(-rate * dates), append=0.0) / rate
    return 100 * math.expm1(gap[0] + slopes @ weights)
