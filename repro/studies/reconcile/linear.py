"""The misses as a linear function of the point, and the linear programs that this allows."""

import ctypes
import os
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple, Self

import numpy as np

from repro.contract.answers import Array
from repro.studies.reconcile.problem import INSIDE, Mask, Problem, Tangent

NODES, MANY = 200, 200
"""The integer program visits at most NODES nodes, and only its root with over MANY cells."""
FLOORS = (2.0, 1.0, 0.5, 0.2, 0.1, 0.05, 0.02)
"""In turn, the f in the weight 1 / (excess + f) of a cell that does not fit."""
_MUTING = threading.Lock()  # the threads of a cluster's worker share one stdout


class Minimax(NamedTuple):
    """The point at which the worst miss among some cells is least."""

    worst: float
    point: Array
    binding: Mask
    """The cells that keep the worst miss from being smaller."""


@dataclass(frozen=True)
class Linear:
    """Misses of `offsets + slopes @ point`, for points in a box."""

    offsets: Array
    slopes: Array
    box: Array

    @classmethod
    def of(cls, problem: Problem, tangent: Tangent) -> Self:
        slopes = tangent.slopes / problem.half_digit[:, None]
        return cls(problem.misses(tangent.values) - slopes @ tangent.point, slopes, problem.box)

    def misses(self, point: Array) -> Array:
        return self.offsets + self.slopes @ point

    @cached_property
    def reach(self) -> tuple[Array, Array]:
        """The least and the greatest miss of each cell over the box."""
        ends = self.slopes[:, :, None] * self.box
        return self.offsets + ends.min(2).sum(1), self.offsets + ends.max(2).sum(1)

    @property
    def safe(self) -> Mask:
        """The cells that match everywhere in the box."""
        return (self.reach[0] >= -INSIDE) & (self.reach[1] <= INSIDE)

    @property
    def contested(self) -> Mask:
        """The cells that match in a part of the box only."""
        return (self.reach[0] < INSIDE) & (self.reach[1] > -INSIDE) & ~self.safe

    def limits(self, cells: Mask, within: float) -> tuple[Array, Array]:
        """Return A and b such that A @ point <= b keeps these misses within a size."""
        above, below = cells & (self.reach[1] > within), cells & (self.reach[0] < -within)
        return (
            np.vstack([self.slopes[above], -self.slopes[below]]),
            np.r_[within - self.offsets[above], within + self.offsets[below]],
        )

    def minimax(self, cells: Mask) -> Minimax:
        """Make the worst miss among some cells as small as the box allows."""
        slopes, offsets, n = self.slopes[cells], self.offsets[cells], len(self.box)
        rows = np.c_[np.vstack([slopes, -slopes]), -np.ones(2 * len(slopes))]
        bounds = np.vstack([self.box, [0, np.inf]])
        answer = linear_program(np.eye(n + 1)[n], rows, np.r_[-offsets, offsets], bounds)
        if not answer.success:
            return Minimax(np.inf, self.box.mean(1), cells)
        binding = np.zeros_like(cells)
        binding[cells] = (np.abs(answer.ineqlin.marginals) > 1e-12).reshape(2, -1).any(0)
        return Minimax(answer.x[n], answer.x[:n], binding)

    def centre(self, cells: Mask) -> Array:
        """Return the analytic centre: the point of the box that keeps the cells most safely."""
        middle, n = self.box.mean(1), len(self.box)
        slopes, offsets = self.slopes[cells], self.offsets[cells]
        rows = np.vstack([slopes, -slopes, np.eye(n), -np.eye(n)])
        limits = np.r_[1 - offsets, 1 + offsets, self.box[:, 1], -self.box[:, 0]]
        point = self.minimax(cells).point
        inner = (point + share * (middle - point) for share in 0.1 ** np.arange(1, 9))
        point = next((x for x in inner if np.all(rows @ x < limits)), point)
        for _ in range(300):  # Newton's method on the sum of the log slacks, damped to stay inside
            slack = limits - rows @ point
            if slack.min() <= 0:
                break
            scaled = rows / slack[:, None]
            step = -np.linalg.lstsq(scaled, np.ones(len(slack)), rcond=None)[0]
            decrement = np.linalg.norm(scaled @ step)
            if decrement < 1e-6:
                break
            point = point + step / (1 + decrement)
        return np.where(slopes.any(0), point.clip(*self.box.T), 0.0)


def large_set(model: Linear, cells: Mask) -> Mask:
    """Return many of the contested cells that one point matches, by reweighted least excess."""
    from scipy import sparse

    cells = cells & model.contested
    if not cells.any() or model.minimax(cells).worst <= INSIDE:
        return cells
    slopes, offsets, n = model.slopes[cells], model.offsets[cells], len(model.box)
    slack = -sparse.eye(len(slopes))
    rows = sparse.bmat([[slopes, slack], [-slopes, slack]])
    limits = np.r_[INSIDE - offsets, INSIDE + offsets]
    bounds = np.vstack([model.box, np.tile([0, np.inf], (len(slopes), 1))])
    excess = np.zeros(len(slopes))
    for floor in FLOORS:
        answer = linear_program(np.r_[np.zeros(n), 1 / (excess + floor)], rows, limits, bounds)
        if not answer.success:
            return np.zeros_like(cells)
        excess = answer.x[n:]
    kept = np.zeros_like(cells)
    kept[cells] = excess < 1e-7
    for cell in np.flatnonzero(cells)[np.argsort(excess, kind="stable")]:
        if not kept[cell]:  # take it back if it still fits
            kept[cell] = True
            kept[cell] = model.minimax(kept).worst <= INSIDE
    return kept


def largest_set(model: Linear, cells: Mask, known: Mask) -> tuple[Mask, int]:
    """Try to better a known set of contested cells. Also return the most that any set can hold."""
    from scipy import sparse
    from scipy.optimize import Bounds, LinearConstraint, milp

    cells = cells & model.contested
    count, n = int(cells.sum()), len(model.box)
    if known.sum() == count:
        return known, count
    # A binary for each cell frees it to go as far as the box can take it.
    slopes, offsets = model.slopes[cells], model.offsets[cells]
    below, above = (
        sparse.diags(np.maximum(x[cells] - INSIDE, 0)) for x in (-model.reach[0], model.reach[1])
    )
    rows = sparse.bmat([[slopes, -above], [-slopes, -below]])
    binary = np.r_[np.zeros(n), np.ones(count)]
    with _MUTING, _muted():
        answer = milp(
            binary,
            integrality=binary,
            bounds=Bounds(*np.vstack([model.box, np.tile([0, 1], (count, 1))]).T),
            constraints=LinearConstraint(rows, ub=np.r_[INSIDE - offsets, INSIDE + offsets]),
            options={"node_limit": NODES if count <= MANY else 1},
        )
    if answer.x is None:
        return known, count
    kept = np.zeros_like(cells)
    kept[cells] = answer.x[n:] < 0.5
    better = kept.sum() > known.sum() and model.minimax(kept).worst < 1
    return kept if better else known, count - int(np.ceil(answer.mip_dual_bound - 1e-6))


def linear_program(cost: Array, rows: Any, limits: Array, bounds: Array) -> Any:
    """Minimise cost @ x subject to rows @ x <= limits and to the bounds."""
    from scipy.optimize import linprog

    return linprog(
        cost, rows, limits, bounds=bounds, method="highs-ds", options={"presolve": False}
    )


@contextmanager
def _muted() -> Iterator[None]:
    """Discard what compiled code prints: HiGHS may write a stray line into a JSON result."""
    sys.stdout.flush()
    saved, nowhere = os.dup(1), os.open(os.devnull, os.O_WRONLY)
    os.dup2(nowhere, 1)
    try:
        yield
    finally:
        with suppress(OSError):
            ctypes.CDLL("ucrtbase" if os.name == "nt" else None).fflush(None)
        os.dup2(saved, 1)
        os.close(saved)
        os.close(nowhere)
