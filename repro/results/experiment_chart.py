"""The plot of an experiment: its transition, or else how far each quantity moves."""

from collections.abc import Sequence

import numpy as np

from repro.config.paper import Paper
from repro.contract import Chart, Panel, Series
from repro.results.case import Case

MAX_PANELS = 6
YEARS_DRAWN = (20, 100)
SETTLED = 0.02
"""A series has settled once it stays within this share of its range from its last value."""


def experiment_chart(paper: Paper, cases: Sequence[Case]) -> Chart | None:
    moving = [case for case in cases if case.paths]
    panels = _path_panels(paper, moving) if moving else _level_panels(paper, cases)
    return Chart(panels, columns=2 if len(panels) in (2, 4) else 3) if panels else None


def _path_panels(paper: Paper, cases: Sequence[Case]) -> list[Panel]:
    labels = paper.about.paths
    time, *names = dict.fromkeys(name for case in cases for name in case.paths)
    names = ([name for name in labels if name in names] or names)[:MAX_PANELS]
    end = np.clip(max(_settling_time(case, time, names) for case in cases), *YEARS_DRAWN)
    panels = []
    for name in names:
        series = []
        for case in (case for case in cases if name in case.paths):
            drawn = case.paths[time] <= end
            label = case.label if len(cases) > 1 else ""
            series.append(Series(label, case.paths[time][drawn], case.paths[name][drawn]))
        panels.append(Panel("", labels.get(time, time), labels.get(name, name), series))
    return panels


def _settling_time(case: Case, time: str, names: Sequence[str]) -> float:
    moving = np.zeros(len(case.paths[time]), bool)
    for name in names:
        if name in case.paths:
            path = np.nan_to_num(case.paths[name])
            moving |= np.abs(path - path[-1]) > SETTLED * np.ptp(path)
    return float(case.paths[time][moving].max(initial=0))


def _level_panels(paper: Paper, cases: Sequence[Case]) -> list[Panel]:
    names = dict.fromkeys(name for case in cases for name, x in case.change.items() if x)
    panels = []
    for name in list(names)[:MAX_PANELS]:
        series = [
            Series(
                case.label if len(cases) > 1 else "",
                ["Before", "After"],
                [case.before[name], case.after[name]],
                "bars",
            )
            for case in cases
            if name in case.change
        ]
        panels.append(Panel("", "Steady state", paper.meaning(name), series))
    return panels
