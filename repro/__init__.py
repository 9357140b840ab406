"""Recompute the tables of papers on innovation and growth, and check them against print."""

__version__ = "0.1.0"
