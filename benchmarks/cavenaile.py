"""Cavenaile: the solvers against the paper's algorithms, and the cost of the commands."""

import tempfile
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from benchmarks.baselines import cavenaile as paper
from benchmarks.measure import Measurement, cpu_seconds, process_cost, repro_command, show
from repro.papers.cavenaile.equilibrium import solve_equilibrium
from repro.papers.cavenaile.experiments import initial_trade_cost
from repro.papers.cavenaile.inputs import Inputs
from repro.papers.cavenaile.transition import log_paths, transition, welfare
from repro.run import Run


def measure() -> Iterator[Measurement]:
    yield from _commands()  # first, as a child's peak memory is at least its parent's
    p = Run.of("cavenaile").inputs()
    yield from _growth_path(p)
    yield _transition(replace(p, tau=initial_trade_cost(p)), p)


def _commands() -> Iterator[Measurement]:
    tables = repro_command("table", "--all", "--paper", "cavenaile")
    with tempfile.TemporaryDirectory() as cache:
        env = {"REPRO_CACHE_DIR": cache}
        cold, warm = (process_cost(tables, env).cpu_seconds for _ in range(2))
        moments = process_cost(repro_command("table", "C.2"), env)
        paths = process_cost(repro_command("experiment", "cavenaile", "trade_liberalization"), env)
    yield Measurement("Cavenaile, compilation", cold - warm, "CPU s")
    yield Measurement("Cavenaile, all tables", warm, "CPU s")
    yield Measurement("Cavenaile, Table C.2", moments.cpu_seconds, "CPU s")
    yield Measurement("Cavenaile, memory of a transition", paths.peak_mb, "MB")


def _growth_path(p: Inputs) -> Iterator[Measurement]:
    e = solve_equilibrium(p)
    tuned = {"weight": 1.0, "idle_fringe_moves": False}
    for against, options in (
        ("the paper's damped iteration, in numpy", {}),
        ("that iteration, compiled", {"compiled": True}),
        ("that iteration undamped and tuned, in numpy", tuned),
        ("that iteration undamped and tuned, compiled", {**tuned, "compiled": True}),
    ):
        ours = cpu_seconds(lambda: solve_equilibrium(p), 101)
        theirs = cpu_seconds(lambda options=options: paper.balanced_growth_path(p, **options))
        other = paper.balanced_growth_path(p, **options)
        yield Measurement(
            f"Cavenaile, compiled growth path against {against}",
            theirs / ours,
            "times faster",
            detail=f"{1e3 * ours:.2f} ms against {1e3 * theirs:.0f} ms ({other.steps} steps); "
            f"values agree to {np.abs(e.v - other.v).max():.0e}, "
            f"masses to {np.abs(e.phi - other.phi).max():.0e}",
        )


def _transition(before: Inputs, after: Inputs) -> Measurement:
    old, new = paper.balanced_growth_path(before), paper.balanced_growth_path(after)
    other = {}
    theirs = cpu_seconds(lambda: other.update(paper.transition(before, after, old, new)), 1)
    ours = cpu_seconds(lambda: log_paths.__wrapped__(before, after))

    # Both errors are taken against a path with steps a quarter as long as the default's.
    finer = replace(after, dt=after.dt / 4)
    exact = transition(before, finer)

    def errors(paths: dict, gain: float) -> str:
        markup = np.interp(paths["year"], exact["year"], exact["aggregate_markup"])
        shared = np.isin(paths["year"].round(6), exact["year"].round(6))
        worst = np.abs(paths["aggregate_markup"] - markup)[shared].max()
        return f"{worst:.0e} and {abs(gain - welfare(before, finer)):.0e}"

    return Measurement(
        "Cavenaile, 1000-year transition against the paper's grid",
        theirs / ours,
        "times faster",
        detail=f"{ours:.3f} s against {theirs:.1f} s, both compiled; errors in the markup's path "
        f"and in welfare (pp) are {errors(transition(before, after), welfare(before, after))}, "
        f"against {errors(other, other['welfare'])}",
    )


if __name__ == "__main__":
    show(measure())
