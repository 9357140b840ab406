"""What a paper's folder says about its own results, in `remarks.yaml`. All of it is optional."""

from functools import cache

from pydantic import Field

from repro.config.paper import Paper
from repro.config.schema import Spec, validated

WORTH_A_WORKER = 1.5
"""The CPU seconds of work below which starting a worker costs more than it saves."""
SLOW_SOLVE = 0.1
"""The CPU seconds from which one equilibrium is worth sending to a worker on its own."""


class Remarks(Spec):
    verdict: str = ""
    """One short sentence that qualifies the verdict of a table with computed cells."""
    overlay: str = ""
    """The overlay that puts the inputs at their printed digits."""
    matches: dict[str, int] = Field(default_factory=dict)
    """How many cells match under that overlay, for each table in which fewer do."""
    no_export: str = ""
    """Why the model cannot be written for another program."""
    seconds: float = 0.0
    """Roughly how long one equilibrium takes. It only decides how work is shared out."""
    longer: dict[str, float] = Field(default_factory=dict)
    """The seconds of each experiment or calibration that takes much longer, and so starts first."""


@cache
def remarks(paper: Paper) -> Remarks:
    document = paper.document("remarks")
    return validated(Remarks, document) if document.content else Remarks()
