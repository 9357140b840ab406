"""The questions that take many solves: claims, sweeps, sensitivity, explain and reconcile."""
