"""What a paper's package receives from the shared code, and what it hands back."""

from repro.model.figures import Figure, Heatmap, Panel, Series
from repro.model.requests import BaseInputs, Calibration, Context, Experiment, Free, Value
from repro.model.results import Array, Comparison, Fit, Quantities, Result, Target

__all__ = [
    "Array",
    "BaseInputs",
    "Calibration",
    "Comparison",
    "Context",
    "Experiment",
    "Figure",
    "Fit",
    "Free",
    "Heatmap",
    "Panel",
    "Quantities",
    "Result",
    "Series",
    "Target",
    "Value",
]
