"""The path from one balanced growth path to another: Newton steps with one fixed Jacobian."""

import functools

import numpy as np

from repro.contract import Array
from repro.errors import Undefined
from repro.numerics.paths import (
    Anderson,
    Place,
    Row,
    require_every_year,
    shifted_solver,
    winding_number,
)
from repro.papers.mukoyama.equilibrium import equilibrium
from repro.papers.mukoyama.grids import exact_grid
from repro.papers.mukoyama.inputs import Inputs
from repro.papers.mukoyama.moments import FREE_ENTRY, Allocation, allocate
from repro.papers.mukoyama.path import (
    ACTIVE_PRODUCTS,
    CONDITIONS,
    LOG_L,
    LOG_NEXT_N,
    LOG_OMEGA,
    MU,
    Journey,
    Path,
    at_rest,
)
from repro.progress import task

_AIM, TOLERANCE = 1e-9, 1e-8
_REACH = 60
"""The years before and after a disturbance in which its effects are measured."""
_STEP, _MU_STEP = 0.005, 0.001
_FEWER_NODES = 500
_LONGEST_STEP, _MEMORY, _MAX_STEPS = 0.2, 20, 100
_DRIFT = 0.1


@functools.lru_cache(maxsize=8)
def transition(before: Inputs, after: Inputs) -> Path:
    """Return the equilibrium path between two economies on the exact grid, or raise `Undefined`."""
    old, new = equilibrium(before), equilibrium(after)
    journey = Journey(old, new, after.horizon)
    with np.errstate(all="ignore"):
        responses = _responses(new)
        if before != after:
            _require_unique(responses)
        path = _newton(after, journey, responses)
    residuals = dict(zip(CONDITIONS, path.residuals.T, strict=True))
    require_every_year(residuals, TOLERANCE, "Try a smaller change.")
    if path.mu.max() >= 1:
        raise Undefined(
            f"No transition is given: in year {path.mu.argmax()} entrants would displace every "
            "incumbent. Try a smaller change."
        )
    return path._replace(mu=np.where(path.no_entry, 0.0, path.mu).clip(0))


def _responses(new: Allocation) -> Array:
    """Return what each unknown does to each condition, over `_REACH` years on either side.

    They only steer the search, so fewer nodes of employment will do.
    """
    p = new.firms.p
    grid = exact_grid(p.changed({"n_l_exact": min(p.n_l_exact, _FEWER_NODES)}))
    rest = allocate(p, grid, grid, new.firms.prices)
    shown, longest = 2 * _REACH + 1, 3 * _REACH + 2
    journey = Journey(rest, rest, longest)

    def effect(unknown: int, step: float, years: int, until: int) -> Array:
        flat = np.tile(at_rest(rest), (years, 1))
        move = np.zeros(flat.shape)
        move[_REACH:until, unknown] = step
        return (journey.at(flat + move).gaps - journey.at(flat - move).gaps)[:shown] / (2 * step)

    def response(unknown: int) -> Array:
        if unknown == LOG_OMEGA:
            # One year's Omega has effects that nearly cancel, and their sum would be noise.
            return np.diff(effect(unknown, _STEP, longest, until=longest), axis=0, prepend=0)
        step = {MU: _MU_STEP, LOG_L: _STEP / max(1, p.nu)}.get(unknown, _STEP)
        return effect(unknown, step, shown, until=_REACH + 1)

    return np.stack([response(unknown) for unknown in range(len(CONDITIONS))], axis=-1)


def _require_unique(responses: Array) -> None:
    if not np.isfinite(responses).all():
        raise Undefined(
            "No transition is given: the smallest disturbance of the new steady state leaves the "
            "model without a finite value, so no search for a path can start."
        )
    turns = winding_number(responses, _REACH)
    if turns < 0:
        raise Undefined(
            "No transition is given: many paths lead to the new steady state, each with its own "
            "welfare, since nothing pins down the first year's entry. That happens where entrants' "
            "steps are small and there is hardly a firing tax, and also where a high firing tax "
            "meets a very inelastic supply of labour."
        )
    if turns > 0:
        raise Undefined(
            "No transition is given: the new steady state is unstable, so no path leads to it."
        )


def _newton(p: Inputs, journey: Journey, responses: Array) -> Path:
    """Return the last path of the search. The caller must check its residuals."""
    mixing, guess = Anderson(_MEMORY), journey.first_guess()
    path = journey.at(guess)
    linearised_at, solve = path, None
    with task("Solving for the transition") as advance:
        for _ in range(_MAX_STEPS):
            if not np.abs(path.residuals).max() > _AIM:
                break
            if solve is None or _has_moved(path, linearised_at):
                solve = shifted_solver(responses, _REACH, p.horizon, _known_rows(p, path, guess))
                linearised_at = path
                mixing.forget()
            step = mixing.next_point(guess, -solve(path.residuals)) - guess
            guess = guess + step * min(1, _LONGEST_STEP / np.abs(step).max())
            path = journey.at(guess)
            advance()
    return path


def _has_moved(path: Path, earlier: Path) -> bool:
    """Whether the rows of `_known_rows` are out of date."""
    drift = np.abs((1 - path.N) / (1 - earlier.N) - 1).max()
    return bool((path.no_entry != earlier.no_entry).any() or drift > _DRIFT)


def _known_rows(p: Inputs, path: Path, guess: Array) -> dict[Place, Row]:
    """Return the rows of the Jacobian that the steady state's would get most wrong.

    Entry adds products in proportion to 1 - N, which can change tenfold along a path.
    """
    rows: dict[Place, Row] = {}
    scales = (1 - p.delta) / np.exp(guess[:, LOG_NEXT_N])
    for t, (mu, N, scale) in enumerate(zip(path.mu, path.N, scales, strict=True)):
        law = {(t, MU): scale * (1 - N), (t, LOG_NEXT_N): -scale * (N + mu * (1 - N))}
        if t > 0:
            law[t - 1, LOG_NEXT_N] = scale * (1 - mu) * N
        rows[t, CONDITIONS.index(ACTIVE_PRODUCTS)] = law
    for t in np.flatnonzero(path.no_entry).tolist():
        rows[t, CONDITIONS.index(FREE_ENTRY)] = {(t, MU): 1.0}
    return rows
