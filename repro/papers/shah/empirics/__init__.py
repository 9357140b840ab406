"""What the paper takes from data: Table 1's estimates, Table 2's entry moments, Figures 1 to 4."""

from repro.papers.shah.empirics.entry import bds_moments
from repro.papers.shah.empirics.figures import FIGURES, joint_distribution
from repro.papers.shah.empirics.productivity import production_function
from repro.papers.shah.empirics.simulation import sample_data

METHODS = {"production_function": production_function, "bds_moments": bds_moments}

__all__ = ["FIGURES", "METHODS", "joint_distribution", "sample_data"]
