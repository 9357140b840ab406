"""What a paper's package receives from the shared code, and what it hands back."""

from repro.contract.answers import (
    Array,
    Comparison,
    Fit,
    Quantities,
    Solution,
    Target,
    Transition,
    Variable,
)
from repro.contract.charts import Chart, Heatmap, Panel, Series
from repro.contract.requests import BaseInputs, Change, Context, FitProblem, Free, Value
from repro.contract.solvers import Solvers

__all__ = [
    "Array",
    "BaseInputs",
    "Change",
    "Chart",
    "Comparison",
    "Context",
    "Fit",
    "FitProblem",
    "Free",
    "Heatmap",
    "Panel",
    "Quantities",
    "Series",
    "Solution",
    "Solvers",
    "Target",
    "Transition",
    "Value",
    "Variable",
]
