"""The states of an industry, and the three moves between them.

A state is (a, b): the steps by which the Home and the Foreign leader are ahead of the fringe, each
from 0 to `n_max`. The paper's (n, n_C) is (a - b, a). Arrays over the states are flat, with b
running fastest. The countries are symmetric, so Foreign does in (a, b) what Home does in (b, a).
"""

import functools
from typing import Any, NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

Steps = NDArray[np.int64]
Index = NDArray[np.uint32]  # unsigned, which spares compiled loops a test for negative indices


class Records(np.ndarray[Any, Any]):
    """One record for each state: `policy[s].z` is a number, and `policy.z` an array of them.

    A kernel that takes one such array compiles in half the time of one that takes an array for each
    field. numpy's own `recarray` reads the same, but would add a third to the time of a solve.
    """

    @classmethod
    def empty(cls, size: int, fields: np.dtype[Any]) -> Self:
        return np.empty(size, (np.record, fields)).view(cls)

    def __getattr__(self, name: str) -> Any:
        if name not in (self.dtype.names or ()):
            raise AttributeError(name)
        return np.asarray(self)[name]


class States(NamedTuple):
    a: Steps
    b: Steps
    mirror: Index
    """The state (b, a)."""
    up: Index
    """The state after a Home innovation."""
    down: Index
    """The state after a Foreign innovation."""
    fringe: Index
    """The state after the fringes catch up a step. It never comes later in the array."""
    outward: Index
    """All states, each after those to which a step of the fringe or of the laggard leads."""
    pair: Index
    """The number that a state shares with its mirror."""
    half: Index
    """For each such pair, in order, its state with a >= b."""


@functools.lru_cache(maxsize=4)
def states_up_to(n_max: int) -> States:
    """Return the states with gaps of at most `n_max` steps (B.1)."""
    a, b = np.divmod(np.arange((n_max + 1) ** 2), n_max + 1)

    def index(home: Steps, foreign: Steps) -> Index:
        return (home * (n_max + 1) + foreign).astype(np.uint32)

    # The paper gives no rule at the bound. Table C.2 is matched if a leader that innovates there
    # drags the fringe along, so that its lead over the other leader still grows.
    up = np.where(a < n_max, index(a + 1, b), index(a, np.maximum(b - 1, 0)))
    mirror = index(b, a)
    ahead, behind = np.maximum(a, b), np.minimum(a, b)
    # The fringe never passes a leader. D.16 omits this for the Foreign one; B.3 has it.
    step = np.minimum(behind, 1)
    return States(
        a=a,
        b=b,
        mirror=mirror,
        up=up,
        down=mirror[up[mirror]],
        fringe=index(a - step, b - step),
        outward=np.argsort(2 * ahead - behind, kind="stable").astype(np.uint32),
        pair=(ahead * (ahead + 1) // 2 + behind).astype(np.uint32),
        half=np.flatnonzero(a >= b).astype(np.uint32),
    )
