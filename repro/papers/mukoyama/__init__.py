"""Mukoyama and Osotimehin: firing costs, reallocation and growth."""
