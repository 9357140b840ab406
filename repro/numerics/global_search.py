"""Differential evolution within bounds: seeded, parallel, and able to go on after a stop.

scipy runs one generation at a time, on random numbers that depend only on the seed and on the
generation's number. So the result is the same for any number of workers, and a search that was
stopped and resumed ends exactly where an unbroken one does.
"""

import json
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, Self

import numpy as np
from scipy.optimize import differential_evolution

from repro.contract import Array, Context
from repro.errors import BadInput, unknown_name
from repro.files import write_files
from repro.progress import log, task

Objective = Callable[[Array], float]
Bounds = Mapping[str, tuple[float, float]]

_OPTIONS = {
    "generations": (int, 1, 10**6),
    "population": (int, 5, 1000),
    "seed": (int, 0, 2**63),
    "tolerance": (float, 0, 1),
}
_FAILED = 1e100  # in place of infinity, which scipy takes for a point not yet evaluated


@dataclass(frozen=True)
class Settings:
    generations: int = 1000
    """The most that are run."""
    population: int = 15
    """Members for each unknown."""
    seed: int = 0
    tolerance: float = 1e-4
    """The search ends when the members' values have this standard deviation, over their mean."""

    @classmethod
    def of(cls, options: Mapping[str, str]) -> Self:
        """Read a calibration's options."""
        return cls(**{name: _option(name, text) for name, text in options.items()})


class Found(NamedTuple):
    point: Array
    value: float
    generations: int
    warnings: tuple[str, ...]


class _Population(NamedTuple):
    generation: int
    members: Array
    values: Array

    @property
    def best(self) -> Array:
        return self.members[self.values.argmin()]

    def settled(self, tolerance: float) -> bool:
        if self.values.max() >= _FAILED:
            return False
        # The floor of 1e-12 ends a search whose minimum is zero.
        return bool(self.values.std() <= tolerance * abs(self.values.mean()) + 1e-12)


def global_search(
    objective: Objective,
    bounds: Bounds,
    settings: Settings,
    context: Context,
    identity: Mapping[str, Any],
) -> Found:
    """Return the lowest point found. `objective` must be picklable, and may return infinity.

    `identity` names all that the objective depends on, in values that JSON can hold. A checkpoint
    is resumed only if it was made for the same.
    """
    search = {
        **identity,
        **{f"the bounds of {name}": list(pair) for name, pair in bounds.items()},
        "the order of the unknowns": list(bounds),
        "seed": settings.seed,
        "population": settings.population,
    }
    advanced = partial(_next_generation, objective, bounds, settings, context)
    state = _resumed(context, search) or advanced(None)
    with task("Global search", max(settings.generations - state.generation, 1)) as advance:
        try:
            _save(context.checkpoint, search, bounds, state)
            while state.generation < settings.generations and not state.settled(settings.tolerance):
                state = advanced(state)
                _save(context.checkpoint, search, bounds, state)
                advance()
        except KeyboardInterrupt:
            if context.checkpoint:
                log.warning(f"The best point so far is in {context.checkpoint}; --resume goes on.")
            raise
    unsettled = (
        f"The search had not settled at its limit of {state.generation} generations, so this is "
        "only the best point so far. To go on, add --resume and raise --option generations."
    )
    warnings = () if state.settled(settings.tolerance) else (unsettled,)
    return Found(state.best, float(state.values.min()), state.generation, warnings)


def _option(name: str, text: str) -> Any:
    if name not in _OPTIONS:
        raise unknown_name("option", name, _OPTIONS)
    kind, lowest, highest = _OPTIONS[name]
    try:
        value = kind(text)
    except ValueError:
        value = math.nan
    if not lowest <= value <= highest:
        what = "a whole number" if kind is int else "a number"
        raise BadInput(f"The option {name} must be {what} from {lowest} to {highest}, not {text}.")
    return value


def _next_generation(
    objective: Objective,
    bounds: Bounds,
    settings: Settings,
    context: Context,
    parents: _Population | None,
) -> _Population:
    """Return the next generation; without parents, a Latin hypercube."""
    known = [] if parents is None else [parents.values]

    def evaluate(columns: Array) -> Array:
        if known:  # scipy begins by asking for the values of the population that it was given
            return known.pop().copy()
        batches = np.array_split(columns.T, min(context.executor.workers, columns.shape[1]))
        return np.concatenate(list(context.executor.map(partial(_values, objective), batches)))

    generation = 0 if parents is None else parents.generation + 1
    result = differential_evolution(
        evaluate,
        list(bounds.values()),
        init="latinhypercube" if parents is None else parents.members,
        maxiter=0 if parents is None else 1,
        popsize=settings.population,
        recombination=0.9,  # moves most unknowns together, as a narrow valley requires
        seed=np.random.default_rng([settings.seed, generation]),
        polish=False,
        updating="deferred",
        vectorized=True,
    )
    return _Population(generation, result.population, result.population_energies)


def _values(objective: Objective, points: Array) -> Array:
    return np.fmin([objective(point) for point in points], _FAILED)


def _save(path: Path | None, search: Mapping[str, Any], bounds: Bounds, state: _Population) -> None:
    if path is None:
        return
    content = {
        "best": dict(zip(bounds, state.best.tolist(), strict=True)),
        "best_value": state.values.min(),
        "generation": state.generation,
        "search": search,
        "members": state.members.tolist(),
        "values": state.values.tolist(),
    }
    lines = ",\n".join(f"  {json.dumps(key)}: {json.dumps(each)}" for key, each in content.items())
    write_files({path: f"{{\n{lines}\n}}\n"})


def _resumed(context: Context, search: Mapping[str, Any]) -> _Population | None:
    path = context.checkpoint
    if path is None or not path.is_file():
        if context.resume:
            log.warning("There is no saved search to resume, so this one starts afresh.")
        return None
    if not context.resume:
        previous = path.with_suffix(f".previous{path.suffix}")
        write_files({previous: path.read_bytes()})
        log.info(f"Starting afresh, without --resume. The last search is kept as {previous}.")
        return None
    saved, state = _read(path)
    for name in (*search, *saved):
        if saved.get(name) != search.get(name):
            raise BadInput(
                f"Cannot resume from {path}: it was made for another search, with {name} = "
                f"{saved.get(name)} in place of {search.get(name)}. Repeat that search's inputs, "
                "targets and options, or leave out --resume."
            )
    log.info(f"Resuming after generation {state.generation}, at {state.values.min():.6g}.")
    return state


def _read(path: Path) -> tuple[dict[str, Any], _Population]:
    try:
        content = json.loads(path.read_bytes())
        values = np.array(content["values"], float)
        members = np.array(content["members"], float).reshape(values.size, len(content["best"]))
        return dict(content["search"]), _Population(int(content["generation"]), members, values)
    except (OSError, ValueError, KeyError, TypeError) as error:
        raise BadInput(
            f"Cannot resume from {path}: it is not a saved search, or is damaged. "
            "Leave out --resume to start afresh."
        ) from error
