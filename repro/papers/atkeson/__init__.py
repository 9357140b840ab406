"""Atkeson, Burstein and Chatzikonstantinou. Numbers in brackets are equations of their appendix."""
