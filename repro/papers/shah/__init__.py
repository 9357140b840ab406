"""Shah, "Boosting Innovation or Entry: What Works Best?": subsidies to R&D and to entry."""
