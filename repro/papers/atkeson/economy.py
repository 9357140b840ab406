"""The economy before any change."""

from repro.contract import Solution
from repro.papers.atkeson.equilibrium import Responding, growth_path
from repro.papers.atkeson.inputs import Inputs
from repro.papers.atkeson.moments import described
from repro.papers.atkeson.parameters import calibrated


def solve(p: Inputs) -> Solution:
    """Return the initial balanced growth path, solved anew from the calibrated parameters."""
    m = calibrated(p)
    return described(growth_path(m, m.policy, Responding.NOBODY if p.exogenous else Responding.ALL))
