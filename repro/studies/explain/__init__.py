"""Where one cell of a table comes from."""
