"""The transition paths. The appendix itself has no figure."""

from collections.abc import Callable, Mapping

from repro.contract import Array, Chart, Panel, Series, Solvers
from repro.errors import BadInput

YEARS_SHOWN = slice(1, 101)

_TECHNOLOGIES = {
    "first_gen": "First generation",
    "jks": "Jones/Kortum/Segerstrom",
    "second_gen": "Second generation",
}
_ROWS = {"no_stealing": "No business stealing", "stealing": "With business stealing"}
_SERIES = {
    "productivity": "Productivity, log gap",
    "output": "Output per head, log gap",
    "research_labor": "$L_r/L_p$",
    "entry_share": "Entrants' employment share",
}
_YEARS = "Years after the change"
_NOTE = (
    "Gaps are from the old trend. Thin lines mark the old balanced growth path. Paths start at "
    "year 1: the second generation adjusts within months, by a jump too large for the log-linear "
    "solution."
)


def transition(experiment: str, *, without: str = "") -> Callable[[Solvers], Chart]:
    """Return the figure of one experiment: a column per technology, and a row per series."""
    technologies = {key: label for key, label in _TECHNOLOGIES.items() if key != without}

    def figure(run: Solvers) -> Chart:
        paths = {
            (row, technology): _paths(run, experiment, f"{row}_{technology}")
            for row in _ROWS
            for technology in technologies
        }

        def panel(name: str, technology: str) -> Panel:
            lines = [
                Series(label, paths[row, technology]["year"], paths[row, technology][name])
                for row, label in _ROWS.items()
            ]
            before = run.solve(f"no_stealing_{technology}").quantities.get(name, 0.0)
            return Panel(technologies[technology], _YEARS, _SERIES[name], lines, reference=before)

        panels = [panel(name, technology) for name in _SERIES for technology in technologies]
        return Chart(panels, columns=len(technologies), note=_NOTE)

    return figure


def linear_and_exact(run: Solvers) -> Chart:
    """Plot productivity after the tax cut by both solvers, and the error of the linear one."""
    levels, errors = [], []
    for technology, title in _TECHNOLOGIES.items():
        lines, gaps = [], []
        for colour, (row, label) in enumerate(_ROWS.items()):
            linear, exact = (
                _paths(run.within({}, {"solver": solver}), "corporate_tax", f"{row}_{technology}")
                for solver in ("linear", "nonlinear")
            )
            year = exact["year"]
            lines += [
                Series(label, year, exact["productivity"], colour=colour),
                Series(f"{label}, log-linear", year, linear["productivity"], "dashed", colour),
            ]
            error = linear["productivity"] - exact["productivity"]
            gaps.append(Series(label, year, error, colour=colour))
        levels.append(Panel(title, _YEARS, _SERIES["productivity"], lines, reference=0))
        errors.append(Panel(title, _YEARS, "Log-linear minus exact", gaps, reference=0))
    note = "Above, solid lines are the exact paths and dashed ones the paper's approximation."
    return Chart([*levels, *errors], columns=len(_TECHNOLOGIES), note=note)


FIGURES = {
    "uniform-subsidy": transition("uniform_subsidy"),
    "markup": transition("markup"),
    "corporate-tax": transition("corporate_tax"),
    "corporate-tax-fixed": transition("corporate_tax_fixed"),
    "population": transition("population", without="first_gen"),
    "nonlinear": linear_and_exact,
}


def _paths(run: Solvers, experiment: str, economy: str) -> Mapping[str, Array]:
    paths = run.experiment(experiment, economy).transition.paths
    if paths is None:
        raise BadInput(f"The experiment {experiment} has no transition.")
    return {name: column[YEARS_SHOWN] for name, column in paths().items()}
