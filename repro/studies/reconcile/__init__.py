"""Whether the rounding of a paper's printed inputs can explain the cells that we miss."""
