"""Solvers that several papers share."""
