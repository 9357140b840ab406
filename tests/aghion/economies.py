"""The shipped economies, and random ones near them."""

from hypothesis import assume
from hypothesis import strategies as st

from repro.contract import Change
from repro.errors import NoSolution
from repro.papers.aghion.equilibrium import steady_state
from repro.papers.aghion.experiments import counterfactual
from repro.run import Run

COBB_DOUGLAS, CES = map(Run.of("aghion").inputs, ("cobb_douglas", "ces"))

_RANGES = {
    "phi": (0.03, 0.2),
    "gamma": (1.25, 1.45),
    "beta": (0.94, 0.98),
    "psi_o": (0.04, 0.1),
    "psi_r": (0.2, 1.3),
    "delta": (1.02, 1.18),
    "psi_o_decline": (-0.5, 0.5),
}


@st.composite
def economies(draw, **ranges):
    """Draw a Cobb-Douglas economy, unless given other ranges, that is interior before and after."""
    values = {name: draw(st.floats(*ends)) for name, ends in {**_RANGES, **ranges}.items()}
    p = COBB_DOUGLAS.changed(values)
    try:
        steady_state(p), steady_state(p.after_fall())
    except NoSolution:
        assume(False)
    return p


def fall(p=COBB_DOUGLAS, **inputs):
    """Return the economy before and after its fall in overhead costs."""
    p = p.changed(inputs)
    return counterfactual(p, Change({"psi_o_decline": p.psi_o_decline}))
