"""Which inputs move the cells of a table, and how far their rounding can move them."""
