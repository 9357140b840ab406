"""Pictures of the model. The appendix has none."""

from collections.abc import Iterable, Mapping

import numpy as np

from repro.contract import Array, Chart, Panel, Series, Solution, Solvers
from repro.errors import BadInput, Undefined
from repro.papers.mukoyama import demography, variety
from repro.papers.mukoyama.adjustment import adjustment, long_run_gain
from repro.papers.mukoyama.economy import solve
from repro.papers.mukoyama.equilibrium import equilibrium
from repro.papers.mukoyama.inputs import Inputs
from repro.progress import track

_GRIDS = {"paper": "Paper's grid", "exact": "Exact grid"}
_SHOCKS = (r"$\alpha = 1 - \varepsilon$", r"$\alpha = 1$", r"$\alpha = 1 + \varepsilon$")
_TAXES_SHOWN = 11
_YEARS_BEFORE, _YEARS_AFTER = 3, 30
_WORKERS = np.geomspace(1, 1e6, 61)
_TAIL_STARTS = 1e3


def firing_band(run: Solvers) -> Chart:
    """Plot a firm's two choices against the workers that it inherits."""
    p = run.inputs("baseline")
    if p.tau_experiment == 0:
        raise BadInput("Without a firing tax there is no band: set tau_experiment above 0.")
    taxed, untaxed = (p.changed({"tau": tau}) for tau in (p.tau_experiment, 0.0))
    firms, free = equilibrium(taxed).firms, equilibrium(untaxed).firms
    shown = firms.grid.l <= 1.5 * firms.l[-1].max()
    inherited = firms.grid.l[shown]

    def panel(title: str, unit: str, with_tax: Array, without: Array) -> Panel:
        series = [Series(label, inherited, with_tax[a, shown]) for a, label in enumerate(_SHOCKS)]
        level = np.full(2, without[1, 0])
        series.append(Series(r"No tax, $\alpha = 1$", inherited[[0, -1]], level, "dashed", 7))
        return Panel(title, "Employment inherited", unit, series)

    return Chart(
        # Quality matters only with size dependence; the last node then stands for large firms.
        [
            panel("Employment", "Employment chosen", firms.l[-1], free.l[-1]),
            panel("Innovation", "Probability", firms.x[-1], free.x[-1]),
        ],
        note=(
            f"Baseline, with a firing tax of {taxed.tau:g}. Employment is 1 at an untaxed firm of "
            "the same quality. Inside the band a firm neither hires nor fires; one with too many "
            "workers innovates more, to grow into them."
        ),
        warnings=_warnings(map(solve, (taxed, untaxed))),
    )


def firing_tax(run: Solvers) -> Chart:
    """Plot growth and its two sources against the tax, on both grids."""
    p = run.inputs("baseline")
    taxes = np.linspace(0, p.tau_high, _TAXES_SHOWN)
    results = {
        label: [
            solve(p.changed({"grid": grid, "tau": tau}))
            for tau in track(taxes.tolist(), label, taxes.size)
        ]
        for grid, label in _GRIDS.items()
    }

    def panel(title: str, unit: str, name: str) -> Panel:
        series = [
            Series(label, taxes, [result.quantity(name) for result in line])
            for label, line in results.items()
        ]
        return Panel(title, r"Firing tax $\tau$, in annual wages", unit, series)

    return Chart(
        [
            panel("Growth of output", "% a year", "growth"),
            panel(r"Creative destruction, $\mu$", "% a year", "mu"),
            panel("Innovation by incumbents", "Mean probability", "x_incumbent"),
        ],
        columns=3,
        note=(
            "Baseline, at the same inputs on both grids. The bends on the paper's grid come from "
            "its few nodes of employment, to which the edges of the band stick."
        ),
        warnings=_warnings(result for line in results.values() for result in line),
    )


def firing_transition(run: Solvers) -> Chart:
    """Plot the path after a surprise firing tax, beside a jump to the new steady state."""
    before = run.inputs("baseline").changed({"grid": "exact"})
    after = before.changed({"tau": before.tau_experiment})
    found = adjustment(before, after)
    assert found.paths is not None
    paths = {name: path[: _YEARS_AFTER + 1] for name, path in found.paths().items()}
    old, new, years = solve(before), solve(after), paths["year"]

    def panel(title: str, unit: str, name: str, start: float, jump: Array | float) -> Panel:
        since = np.append([-_YEARS_BEFORE, 0], years)
        series = [
            Series("Transition", since, np.append([start, start], paths[name])),
            Series("New steady state at once", years, np.zeros(years.size) + jump, "dashed"),
        ]
        return Panel(title, "Years after the change", unit, series)

    def level(title: str, unit: str, name: str) -> Panel:
        return panel(title, unit, name, old.quantity(name), new.quantity(name))

    def gap(title: str, name: str) -> Panel:
        faster = (100 + new.quantity("growth")) / (100 + old.quantity("growth"))
        jump = 100 * (new.quantity(name) / old.quantity(name) * faster**years - 1)
        return panel(title, "% above its old path", f"{name}_gap", 0.0, jump)

    return Chart(
        [
            gap("Consumption", "consumption"),
            gap("Output", "output"),
            level("Employment", "Level", "employment"),
            level("Growth from better quality", "% a year", "growth"),
            level(r"Creative destruction, $\mu$", "% a year", "mu"),
            level("R&D", "% of output", "rd_ratio"),
        ],
        columns=3,
        note=(
            f"Baseline, on the exact grid. The firing tax goes from {before.tau:g} to "
            f"{after.tau:g} in year 0, by surprise and for good. Welfare changes by "
            f"{found.effects['welfare_transition']:.3f}% of consumption along the path, and by "
            f"{long_run_gain(before, after):.3f}% if the new steady state held at once."
        ),
        warnings=found.warnings,
    )


def size_tail(run: Solvers) -> Chart:
    """Plot the share of establishments above each size, beside the slope that B.2 predicts."""
    p = run.inputs("baseline").changed({"tau": 0.0})
    economies = {label: p.changed({"grid": grid}) for grid, label in _GRIDS.items()}
    return Chart(
        [_tail_panel(each, label) for label, each in economies.items()],
        note="Baseline, without a firing tax. The dashed line has the slope derived in B.2.",
        warnings=_warnings(map(solve, economies.values())),
    )


def _tail_panel(p: Inputs, title: str) -> Panel:
    census, kappa = demography.by_size(equilibrium(p).firms), solve(p).quantity("tail_index")
    above = np.array([census.share(workers, np.inf) for workers in _WORKERS])
    pareto = census.share(_TAIL_STARTS, np.inf) * (_WORKERS / _TAIL_STARTS) ** -kappa
    series = [
        Series("Model", _WORKERS[above > 0], above[above > 0]),
        Series(f"Slope $-{kappa:.3f}$", _WORKERS[pareto < 1], pareto[pareto < 1], "dashed", 1),
    ]
    return Panel(title, "Employees", "Share at least this large", series, log_x=True, log_y=True)


def size_and_age(run: Solvers) -> Chart:
    """Plot Tables 3 to 6 as bars."""
    models = {"Baseline": run.solve("baseline"), "Extension 2": run.solve("ext2")}

    def panel(title: str, x_label: str, y_label: str, data: str, prefix: str = "") -> Panel:
        rows = run.constants(data)
        classes = [_class_label(row) for row in rows]
        heights: Mapping[str, list[float]] = {
            "US data": [float(line["data"]) for line in rows.values()],
            **{name: _values(result, prefix, rows) for name, result in models.items()},
        }
        bars = [Series(label, classes, values, "bars") for label, values in heights.items()]
        return Panel(title, x_label, y_label, bars)

    notes = dict.fromkeys(note for result in models.values() for note in result.notes)
    return Chart(
        [
            panel("Size", "Employees", "Share of establishments", "size_shares"),
            panel("Age", "Years", "Share of establishments", "age_shares"),
            panel("Exit by size", "Employees", "Exit rate", "exit_by_size", "exit_"),
            panel("Exit by age", "Years", "Exit rate", "exit_by_age", "exit_"),
        ],
        note=" ".join(["The data are the Business Dynamics Statistics, as printed.", *notes]),
        warnings=_warnings(models.values()),
    )


def _class_label(row: str) -> str:
    """Turn `size_5_9` into 5-9, and `age_26_plus` into 26+."""
    return row.partition("_")[2].replace("_plus", "+").replace("_", "-")


def _values(result: Solution, prefix: str, rows: Iterable[str]) -> list[float]:
    values = []
    for row in rows:
        try:
            values.append(result.quantity(prefix + row))
        except Undefined:  # an empty class has no exit rate
            values.append(np.nan)
    return values


def variety_life(run: Solvers) -> Chart:
    """Plot employment by age in the three economies of Table 14."""
    p = run.inputs("variety").changed({"tau": 0.0})
    p = variety.calibrated(p, p.target_growth, p.target_employment)
    taxes = dict.fromkeys((0.0, p.tau_experiment, p.tau_high))
    economies = {tau: variety.equilibrium(p.changed({"tau": tau})) for tau in taxes}
    ages = np.arange(max(each.life.young.size for each in economies.values()) + 10.0)
    relative, workers = [], []
    for tau, economy in economies.items():
        young, top = economy.life
        l = np.append(young, np.full(ages.size - young.size, top))
        relative.append(Series(rf"$\tau = {tau:g}$", ages, l))
        workers.append(Series(rf"$\tau = {tau:g}$", ages, 100 * l / l[0] / (1 + economy.g) ** ages))
    return Chart(
        [
            Panel("Workers", "Age", "At entry = 100", workers),
            Panel("Relative to a frictionless firm", "Age", "Ratio of employment", relative),
        ],
        note=(
            "New varieties take demand from old ones. A taxed firm enters small, keeps its workers "
            "for some years, and from then on fires just enough to stay at the top of its band."
        ),
    )


def _warnings(results: Iterable[Solution]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(warning for result in results for warning in result.warnings))


FIGURES = {
    "firing-band": firing_band,
    "firing-tax": firing_tax,
    "firing-transition": firing_transition,
    "size-tail": size_tail,
    "size-and-age": size_and_age,
    "variety-life": variety_life,
}
