"""Tables of cells: their layout, how they are filled, and how they compare with print."""
