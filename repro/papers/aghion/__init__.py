"""Aghion, Bergeaud, Boppart, Klenow and Li: A Theory of Falling Growth and Rising Rents."""
