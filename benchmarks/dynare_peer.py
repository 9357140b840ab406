"""Table 17 against Dynare on Octave, which solves the same linear system by QZ.

Dynare is handed the six balanced growth paths, and preprocesses the model once for all of them.
"""

import math
import shutil
import statistics
import subprocess
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np

import repro
from benchmarks.baselines.atkeson import change_in
from benchmarks.measure import Measurement, process_cost, repro_command, show
from repro.papers.atkeson.equilibrium import GrowthPath, elasticities
from repro.papers.atkeson.path import Shock
from repro.run import Run

MODEL = Path(__file__).parent / "baselines" / "atkeson.mod"
CASES = [(r, t) for r in ("no_stealing", "stealing") for t in ("first_gen", "jks", "second_gen")]
YEARS = (20, 100)
ROUNDS = 5

# The slowest root is 0.99996, so the default qz_criterium, just above 1, must stay.
_SOLVE = """
stoch_simul(order=1, irf=0, nomoments, noprint);
rule = oo_.dr.ghx(oo_.dr.inv_order_var, :);
[~, order] = sort(oo_.dr.state_var);
rule = rule(:, order);
for t = {periods}
  fprintf(results, '%.17g\\n', rule(5, :) * rule(1:2, :)^t * [{K_0!r}; {J_0!r}]);
end
"""


def measure() -> Iterator[Measurement]:
    octave = shutil.which("octave-cli")
    probe = [str(octave), "--eval", "exit(!exist('dynare'))"]
    if not octave or subprocess.run(probe, capture_output=True, check=False).returncode:
        print("Dynare: passed over, since Octave with Dynare is not installed (Debian: dynare).")
        return
    run = Run.of("atkeson")
    changes = [change_in(run, "corporate_tax", "_".join(case)) for case in CASES]
    rounds = [
        (*_run_dynare(octave, changes), process_cost(repro_command("table", "17")).wall_seconds)
        for _ in range(ROUNDS)
    ]
    theirs, ours = (statistics.median(each[i] for each in rounds) for i in (1, 2))
    table = repro.table(17, "atkeson")
    cells = [[table[row, f"y{years}_{technology}"] for years in YEARS] for row, technology in CASES]
    yield Measurement(
        "Atkeson: `repro table 17` against Dynare, whole process",
        theirs / ours,
        "times faster",
        "at least 5",
        f"{ours:.2f} s against {theirs:.2f} s; "
        f"the cells agree to {np.abs(rounds[0][0] - cells).max():.0e} (goal: 1e-8)",
    )


def _run_dynare(octave: str, changes: list[Shock]) -> tuple[np.ndarray, float]:
    """Return productivity by case and horizon, and the seconds that the process took."""
    commands = [
        "results = fopen('results.txt', 'w');",
        *map(_commands, changes),
        "fclose(results);",
    ]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "model.mod").write_text("\n".join([MODEL.read_text(), *commands, ""]))
        start = time.perf_counter()
        command = [octave, "--eval", "dynare model nolog"]
        subprocess.run(command, cwd=folder, capture_output=True, check=True)
        seconds = time.perf_counter() - start
        Z = np.loadtxt(Path(folder, "results.txt")).reshape(len(changes), len(YEARS))
    trends = [
        [c.productivity_level + (c.new.x.g_z - c.old.x.g_z) * years for years in YEARS]
        for c in changes
    ]
    return Z + trends, seconds


def _commands(change: Shock) -> str:
    values = "".join(f"{name} = {value!r};\n" for name, value in _parameters(change.new).items())
    return values + _SOLVE.format(
        periods=[round(years / change.new.m.technology.D) for years in YEARS],
        K_0=-change.output_level - math.log(change.new.ky / change.old.ky),
        J_0=change.J_0,
    )


def _parameters(s: GrowthPath) -> dict[str, float]:
    t, e = s.m.technology, elasticities(s)
    return {
        "D": t.D,
        "alpha": s.m.alpha,
        "gamma": s.m.gamma,
        "rho": t.rho,
        "gross_growth": math.exp(t.D * s.g_y),
        "undepreciated": math.exp(-t.D * s.m.delta_k),
        "rent_weight": -math.expm1(-t.D * (s.R + s.m.delta_k)),
        "cost_over_dividend": s.policy.incumbent_cost * s.p / s.d,
        **{name: getattr(s, name) for name in ("ky", "cy", "lrp", "b")},
        **{name: getattr(s.x, name) for name in ("se", "xe", "xc", "xm")},
        **{name: getattr(e, name) for name in ("A", "theta_g", "theta_j", "dx")},
    }


if __name__ == "__main__":
    show(measure())
