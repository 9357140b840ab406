"""Sections OA-A and OA-B, on the files that the BLS, the BEA and the Census Bureau publish."""

from functools import partial

from repro.papers.aghion.empirics import aggregates, it_groups, it_intensity

METHODS = {
    f"classes_{column}": partial(it_intensity.classes, column) for column in it_intensity.MEASURES
}

FIGURES = {
    "OA-1": aggregates.labor_share,
    "OA-2": aggregates.job_reallocation,
    "OA-3": aggregates.entry_and_exit,
    "OA-4": partial(it_groups.figure, "alt_1"),
    "OA-5": partial(it_groups.figure, "alt_2"),
    "OA-6": partial(it_groups.figure, "alt_3"),
    "OA-7": partial(it_groups.figure, "alt_4"),
    "it-baseline": partial(it_groups.figure, "baseline"),
}
