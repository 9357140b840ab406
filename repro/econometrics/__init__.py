"""Estimators on arrays: regressions and production functions."""
