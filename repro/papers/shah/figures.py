"""Figures 4 to 9, and ours of the transition.

The paper's images were not at hand, so these follow its captions and prose.
"""

import itertools
from dataclasses import replace

import numpy as np

from repro.contract import Array, Chart, Panel, Series, Solvers
from repro.errors import NeedsData
from repro.papers.shah import cross_section, finance, quintiles
from repro.papers.shah.adjustment import adjustment
from repro.papers.shah.cohorts import AGES, cohort
from repro.papers.shah.economy import solve
from repro.papers.shah.empirics import joint_distribution
from repro.papers.shah.equilibrium import equilibrium
from repro.papers.shah.inputs import Inputs
from repro.papers.shah.welfare import steady_state_welfare
from repro.progress import log

SMALLER_RD_SUBSIDIES = (0.0, 0.1, 0.2)
RARE = 0.01
"""Figure 5 ends at the last stock that this % of firms hold."""
YEARS_SHOWN = 50
_AGE = "Age (years)"
_INDEX = "Baseline = 100"
_COHORT = "One year's entrants, at each economy's own prices. They first produce at age 1."


def joint(run: Solvers) -> Chart:
    """Figure 4. The data's panel needs a firm panel."""
    p = run.inputs()
    note = "Row 0 holds the firms with no R&D stock, and rows 1 to 5 the quintiles of the rest."
    try:
        panels = [joint_distribution(p, run.context)]
    except NeedsData as error:
        if run.context.data:
            log.warning(f"Figure 4 is drawn without the data's panel. {error}")
        panels, note = [], f"{note} The data's panel is drawn if --data gives a firm panel."
    note += " In the model, firms on one node of R&D are split evenly where it spans quintiles."
    shares = cross_section.joint_distribution(equilibrium(p).industry)
    return Chart([*panels, quintiles.heatmap("Model", shares)], note=note)


def rd_distribution(run: Solvers) -> Chart:
    """Figure 5, on bins that both panels share."""
    economies = _without_and_with_rd_subsidy(run)
    industries = [equilibrium(p).industry for p in economies]
    held = [(each.grids.R, cross_section.rd_shares(each)) for each in industries]
    R = max((R[: np.flatnonzero(shares > RARE)[-1] + 2] for R, shares in held), key=len)
    shares = [np.pad(shares, (0, R.size))[: R.size] for _, shares in held]
    series = [
        Series(_rd_label(p), R[1:], y[1:], "step") for p, y in zip(economies, shares, strict=True)
    ]
    zero = [
        Series(_rd_label(p), ["No R&D", "Some R&D"], [y[0], 100 - y[0]], "bars")
        for p, y in zip(economies, shares, strict=True)
    ]
    return Chart(
        [
            Panel("Firms with and without a stock", "", "% of firms", zero),
            Panel(
                "Firms at each positive stock",
                "R&D stock (log scale)",
                "% of firms",
                series,
                log_x=True,
            ),
        ],
        note="Each step is a node of the R&D grid, whose nodes are equally spaced in logs.",
    )


def rd_investment(run: Solvers) -> Chart:
    """Figure 6."""
    means = {}
    for p in _without_and_with_rd_subsidy(run):
        industry = equilibrium(p).industry
        means[_rd_label(p)] = cross_section.rd_investment(
            industry, finance.minimum_savings(industry)
        )
    eps_r = [f"{each:.3g}" for each in industry.tech.shocks.eps_r]
    titles = ("At the collateral limit", "Constrained, below the limit", "Unconstrained")
    panels = [
        Panel(
            title,
            r"Research productivity $\varepsilon_r$",
            "Mean R&D investment",
            [Series(label, eps_r, mean[kind], "bars") for label, mean in means.items()],
        )
        for kind, title in enumerate(titles)
    ]
    note = "Investment is what a continuing firm adds to its R&D stock in a year."
    return Chart(panels, columns=3, note=note)


def cohort_totals(run: Solvers) -> Chart:
    """Figure 7."""
    panels = [
        _under_rd_subsidies(run, "Firms", "firms"),
        _under_rd_subsidies(run, "Output", "output"),
        _under_rd_subsidies(run, "Capital", "capital"),
        _under_rd_subsidies(run, "R&D stock", "rd_stock"),
        _under_rd_subsidies(run, "Debt", "debt"),
        _under_rd_subsidies(run, "Average productivity", "productivity", per_firm=True),
    ]
    return Chart(panels, columns=3, note=f"{_COHORT} Debt counts borrowers only.")


def cohort_means(run: Solvers) -> Chart:
    """Figure 8."""
    titles = {"rd_stock": "R&D stock", "output": "output", "capital": "capital", "debt": "debt"}
    panels = [
        _under_rd_subsidies(run, f"Mean {title}", name, per_firm=True)
        for name, title in titles.items()
    ]
    return Chart(panels, note=f"{_COHORT} Debt counts borrowers only.")


def cohort_by_shocks(run: Solvers) -> Chart:
    """Figure 9: the four corners of the shocks."""
    p = run.inputs()
    old, new = cohort(p), cohort(replace(p, tau_e=p.tau_e_experiment))
    panels = [
        Panel(
            rf"$\varepsilon_o$ {o + 1} of {p.n_eps_o}, $\varepsilon_r$ {r + 1} of {p.n_eps_r}",
            _AGE,
            _INDEX,
            [
                Series(name.capitalize(), AGES, _index(old[name][:, o, r], new[name][:, o, r]))
                for name in ("firms", "output")
            ],
            reference=100,
        )
        for o, r in itertools.product((0, p.n_eps_o - 1), (0, p.n_eps_r - 1))
    ]
    note = (
        f"An entry subsidy of {100 * p.tau_e_experiment:g}%. {_COHORT} Each panel holds the firms "
        "that have those output and research shocks at that age; 1 is the lowest."
    )
    return Chart(panels, note=note)


def subsidy_transitions(run: Solvers) -> Chart:
    """Plot the years after each large subsidy, beside the steady state that it leads to."""
    p = run.inputs()
    policies = {
        f"R&D subsidy of {100 * p.tau_r_experiment:g}%": replace(p, tau_r=p.tau_r_experiment),
        f"Entry subsidy of {100 * p.tau_e_experiment:g}%": replace(p, tau_e=p.tau_e_experiment),
    }
    titles = {
        "consumption": "Consumption",
        "output": "Output",
        "labor": "Labour",
        "capital": "Capital",
        "rd_stock": "R&D stock",
        "firm_mass": "Mass of firms",
    }
    series: dict[str, list[Series]] = {name: [] for name in titles}
    notes = ["Each subsidy starts in year 0, by surprise and for good. The paths are ours."]
    warnings: list[str] = []
    for colour, (label, after) in enumerate(policies.items()):
        after.check()
        old, new, found = solve(p), solve(after), adjustment(p, after)
        assert found.paths is not None
        paths = {name: path[: YEARS_SHOWN + 1] for name, path in found.paths().items()}
        years = paths["year"]
        for name, lines in series.items():
            start, end = (np.full(years.size, side.quantity(name)) for side in (old, new))
            lines += [
                Series(label, years, _index(start, paths[name]), colour=colour),
                Series(f"{label}, new steady state", years, _index(start, end), "dashed", colour),
            ]
        notes.append(
            f"{label}: welfare changes by {found.effects['welfare_transition']:+.3f}% of "
            f"consumption along the path, and by "
            f"{steady_state_welfare(p, old, new)['welfare_long_run']:+.3f}% in the long run."
        )
        notes += found.notes
        warnings += found.warnings
    panels = [
        Panel(title, "Years after the change", _INDEX, series[name], reference=100)
        for name, title in titles.items()
    ]
    return Chart(panels, columns=3, note=" ".join(notes), warnings=tuple(warnings))


FIGURES = {
    "4": joint,
    "5": rd_distribution,
    "6": rd_investment,
    "7": cohort_totals,
    "8": cohort_means,
    "9": cohort_by_shocks,
    "subsidy-transitions": subsidy_transitions,
}


def _without_and_with_rd_subsidy(run: Solvers) -> tuple[Inputs, Inputs]:
    p = run.inputs()
    return p, replace(p, tau_r=p.tau_r_experiment)


def _under_rd_subsidies(run: Solvers, title: str, name: str, per_firm: bool = False) -> Panel:
    def path(p: Inputs) -> Array:
        total, firms = (cohort(p)[each].sum(axis=(1, 2)) for each in (name, "firms"))
        return _index(firms, total) / 100 if per_firm else total

    p = run.inputs()
    policies = [replace(p, tau_r=rate) for rate in (*SMALLER_RD_SUBSIDIES, p.tau_r_experiment)]
    series = [Series(_rd_label(each), AGES, _index(path(p), path(each))) for each in policies]
    return Panel(title, _AGE, _INDEX, series, reference=100)


def _index(old: Array, new: Array) -> Array:
    return np.divide(100 * new, old, out=np.full_like(old, np.nan), where=old > 0)


def _rd_label(p: Inputs) -> str:
    return f"R&D subsidy of {100 * p.tau_r:g}%"
