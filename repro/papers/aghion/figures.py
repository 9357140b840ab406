"""The transition. The appendix's own figures all plot data, and are in `empirics`."""

from functools import partial

from repro.contract import Chart, Panel, Series, Solvers
from repro.errors import BadInput

YEARS_SHOWN = 50


def transition(
    run: Solvers, experiment: str = "transition", economy: str = "cobb_douglas"
) -> Chart:
    """Plot the first decades after the fall in overhead costs."""
    comparison, p = run.experiment(experiment), run.inputs(economy)
    solved = comparison.transition
    if solved.paths is None:
        raise BadInput(" ".join(solved.notes))
    shown = YEARS_SHOWN + p.phase_in_years
    path = {name: column[: shown + 1] for name, column in solved.paths().items()}

    def panel(title: str, unit: str, lines: dict[str, str], reference: float = 0) -> Panel:
        series = [Series(label, path["year"], path[name]) for name, label in lines.items()]
        return Panel(title, "Years after the change", unit, series, reference=reference)

    def level(title: str, unit: str, name: str) -> Panel:
        return panel(title, unit, {name: "Transition"}, comparison.before.quantity(name))

    gaps = {"output_gap": "Output", "consumption_gap": "Consumption"}
    sources = {
        "growth_from_quality": "Quality",
        "growth_from_efficiency": "Process efficiency",
        "growth_from_markups": "Markup dispersion",
    }
    pace = f"over {p.phase_in_years} years" if p.phase_in_years else "at once"
    note = (
        f"With sigma = {p.sigma:g} and theta = {p.theta:g}, the overhead cost changes by "
        f"{-100 * p.psi_o_decline:+g}% {pace}, announced by surprise in year 0. Thin lines mark "
        "zero or the initial steady state. Welfare changes by "
        f"{comparison.quantity('welfare_transition'):+.2f}% of consumption."
    )
    return Chart(
        panels=[
            level("Productivity growth", "% a year", "growth"),
            panel("Sources of growth", "% a year", sources),
            level("Creative destruction, $z$", "% of lines a year", "creative_destruction"),
            level("Lines led by high-type firms, $S$", "%", "h_product_share"),
            level("Labor share", "%", "labor_share"),
            panel("Gap from the old growth path", "100 x log", gaps),
        ],
        note=" ".join([note, *solved.notes]),
        warnings=solved.warnings,
    )


FIGURES = {
    "transition": transition,
    "transition-ces": partial(transition, experiment="baseline_it", economy="ces"),
}
