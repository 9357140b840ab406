# Grids fine enough to stand for the model itself, at the same inputs.
grid: exact
