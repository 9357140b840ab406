"""Two made-up papers, which show what the counts would be with nothing wrong and with all wrong."""

import numpy as np

from repro.errors import NoSolution
from repro.studies.reconcile.diagnosis import sensitive
from repro.studies.reconcile.problem import Problem, Tangent

SEED = 0
DRAWS = 5


def flawless(problem: Problem, start: Tangent, seed: int) -> Problem:
    """Return a paper that prints the model's own cells, at secret inputs inside the intervals."""
    random = np.random.default_rng([SEED, seed])
    for _ in range(DRAWS):
        values = problem.values(random.uniform(problem.box[:, 0], problem.box[:, 1]))
        if np.isfinite(values[np.isfinite(start.values)]).all():
            return problem.printing(values)
    raise NoSolution(
        f"The model of {problem.run.paper.key} has no solution at {DRAWS} random points inside the "
        "inputs' intervals, so there is no flawless paper to compare with. Leave out --controls."
    )


def noisy(problem: Problem, start: Tangent, seed: int) -> Problem:
    """Return the paper with each sensitive cell moved at random by -1, 0 or 1 last digit."""
    digits = np.random.default_rng([SEED, seed]).integers(-1, 2, len(problem.cells)) * 2.0
    moves = digits * problem.half_digit * sensitive(problem, start)
    return problem.printing(problem.printed + moves)


CONTROLS = {"flawless": flawless, "noisy": noisy}
