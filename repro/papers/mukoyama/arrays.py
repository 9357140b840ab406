"""An equilibrium's grids, values, policies and distribution, with named dimensions."""

import numpy as np

from repro.contract import Variable
from repro.papers.mukoyama import variety
from repro.papers.mukoyama.distribution import Population
from repro.papers.mukoyama.inputs import Inputs

_STATE = ("quality", "alpha", "inherited_employment")


def ladder_arrays(firms: Population) -> dict[str, Variable]:
    """Describe firms once they have seen alpha. Quality has no axis if it needed no grid."""
    grid, policy = firms.grid, firms.policy
    by_quality = (grid.q.size, grid.alpha.size)
    value = firms.prices.K * np.broadcast_to(policy.z, firms.l.shape)
    arrays = {
        "quality": Variable(("quality",), grid.q, "Quality, over its mean"),
        "alpha": Variable(("alpha",), grid.alpha, "This year's shock"),
        "inherited_employment": Variable(
            ("inherited_employment",),
            grid.l,
            "Workers from last year, over those of an untaxed firm of equal quality with alpha = 1 "
            "(one node, when there is no firing tax to make them matter)",
        ),
        "value": Variable(
            _STATE, value, "Value per unit of quality, before exit is drawn, in normalised output"
        ),
        "distribution": Variable(
            _STATE, firms.after_shock(firms.f), "Share of producing firms; it sums to 1"
        ),
        "quality_distribution": Variable(
            _STATE, firms.after_shock(firms.fq), "Share of their quality; it sums to 1"
        ),
        "employment": Variable(
            _STATE, firms.l, "Employment chosen, in the units of that inherited"
        ),
        "innovation": Variable(_STATE, firms.x, "Probability of innovating"),
        "hire_to": Variable(
            _STATE[:2], np.broadcast_to(policy.hire_to, by_quality), "Lower edge of the band"
        ),
        "fire_to": Variable(
            _STATE[:2], np.broadcast_to(policy.fire_to, by_quality), "Upper edge of the band"
        ),
    }
    if grid.q.size > 1:
        return arrays
    del arrays["quality"]
    return {
        name: Variable(dimensions[1:], np.asarray(values)[0], meaning)
        if dimensions[0] == "quality"
        else Variable(dimensions, values, meaning)
        for name, (dimensions, values, meaning) in arrays.items()
    }


def variety_arrays(p: Inputs, economy: variety.Varieties) -> dict[str, Variable]:
    """Describe firms by age. All who are past their first layoffs are alike, and share one age."""
    g, (young, top) = economy.g, economy.life
    ages = np.arange(young.size + 2.0)
    shares = g * (1 + g) ** -(ages + 1)  # (19)
    shares[-1] = (1 + g) ** -ages[-1]
    wage_bill = economy.w * economy.Y / (economy.w / (1 - p.psi)) ** (1 / p.psi)
    return {
        "age": Variable(("age",), ages, "Years since entry; the last stands for all later ages"),
        "value": Variable(
            ("age",),
            wage_bill * variety.values_by_age(p, g, economy.life),
            "Value of a firm, in normalised output",
        ),
        "distribution": Variable(("age",), shares, "Share of firms; it sums to 1"),
        "employment": Variable(
            ("age",), np.append(young, [top, top]), "Workers, over those of an untaxed firm"
        ),
    }
