"""The ladder year by year after a permanent surprise, at guessed prices.

The appendix has no dynamics (Appendix C, footnote 1). These are its laws of motion with dates, and
with firms discounting by beta C_t/C_(t+1). The news comes in year 0, after exit, entry and the draw
of alpha, and before hiring and R&D. What is spent on mu_t and x_t takes effect in year t + 1. The
wage, output, consumption and R&D are over Q_t, which is mean quality to the power psi/(1 - psi).
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from repro.contract import Array
from repro.numerics.guards import require_memory
from repro.numerics.jit import kernel
from repro.papers.mukoyama.bellman import bellman_step
from repro.papers.mukoyama.firm import steady_year
from repro.papers.mukoyama.frictionless import entry
from repro.papers.mukoyama.household import consumption
from repro.papers.mukoyama.inputs import Inputs
from repro.papers.mukoyama.moments import FREE_ENTRY, MEAN_QUALITY, RESOURCES, Allocation
from repro.papers.mukoyama.moves import SUCCESS, Choices, Outcomes, locate

MU, LOG_G, LOG_W, LOG_OMEGA, LOG_L, LOG_NEXT_N = range(6)
"""The columns of a guess, which has a row for each year.

N follows from mu, but over centuries. As an unknown of its own it keeps every effect short-lived.
"""

WAGE, LABOR, ACTIVE_PRODUCTS = "the wage", "the labour market clears", "active products"
CONDITIONS = (FREE_ENTRY, MEAN_QUALITY, WAGE, RESOURCES, LABOR, ACTIVE_PRODUCTS)


class Path(NamedTuple):
    """The economy in each year from 0. It is an equilibrium if its residuals are zero."""

    mu: Array
    G: Array
    """The growth factor of mean quality from this year to the next."""
    w: Array
    Y: Array
    C: Array
    L: Array
    R: Array
    N: Array
    x: Array
    """Incumbents' mean probability of innovating, weighted by quality."""
    hire_to: Array
    fire_to: Array
    """The band, by (year, alpha)."""
    gaps: Array
    """By (year, condition). That of free entry is the share of its cost that an entrant loses."""

    @property
    def no_entry(self) -> NDArray[np.bool_]:
        """The years in which entry makes a loss, so that mu must be 0."""
        return self.mu < self.gaps[:, 0]

    @property
    def residuals(self) -> Array:
        """The gaps, but that entry may make a loss in a year when nobody enters."""
        return np.column_stack([np.minimum(self.mu, self.gaps[:, 0]), self.gaps[:, 1:]])


class _Means(NamedTuple):
    """Means over firms, weighted by quality: the <y> of step 6."""

    output: Array
    l: Array
    x: Array
    research: Array


def at_rest(economy: Allocation) -> Array:
    """Return a steady state as one year of a guess."""
    _, G, K = economy.firms.prices
    return np.array([economy.mu, *np.log([G, economy.w, K / economy.w, economy.L, economy.N])])


class Journey:
    """An economy on its way from one steady state to another, both on the exact grid."""

    def __init__(self, old: Allocation, new: Allocation, years: int) -> None:
        self._old, self._new, self._p, self._grid = old, new, new.firms.p, new.firms.grid
        shape = (years, *new.firms.l.shape)
        require_memory(
            2 * 8.0 * np.prod(shape, dtype=float),
            f"horizon = {self._p.horizon}, with n_l_exact = {self._p.n_l_exact},",
        )
        self._choices = [Choices(*both) for both in np.empty((years, 2, *shape[1:]))]

    def first_guess(self) -> Array:
        """Return the new steady state, but for the slow change in N and what that does at once."""
        p, new = self._p, self._new
        settling = ((1 - p.delta) * (1 - new.mu)) ** np.arange(len(self._choices) + 1)
        excess = np.log1p((self._old.N / new.N - 1) * settling)
        guess = np.tile(at_rest(new), (len(self._choices), 1))
        guess[:, LOG_NEXT_N] += excess[1:]
        guess[:, LOG_W] += p.psi / (1 - p.psi) * excess[:-1]
        guess[:, LOG_OMEGA] -= excess[:-1]
        return guess

    def at(self, guess: Array) -> Path:
        """Return the path at a guess. After its last year, the new steady state holds."""
        p, entrant = self._p, entry(self._p)
        then = np.vstack([guess, at_rest(self._new)])
        mu, (G, w, Omega, L, N_next) = guess[:, MU], np.exp(guess[:, LOG_G:]).T
        K = w * Omega
        # By (10), C_t/C_(t+1) times the growth of the wage is (L_(t+1)/L_t)^nu.
        B = p.beta * np.exp(p.nu * np.diff(then[:, LOG_L]))
        # Employment is in units of quality times Omega, and that unit grows by H.
        H = G * np.exp(-np.diff(then[:, LOG_OMEGA]))
        N = np.append(self._old.N, N_next[:-1])
        pool = _quality_of_entrants(p, N)

        after = self._outcomes(H)
        new_firm, hire_to, fire_to = self._values_backward(B, mu, K, after)
        mean = self._firms_forward(Omega[0], (1 - mu) * N, mu * pool / H, after)

        Y = Omega * (w / (1 - p.psi)) ** (1 / p.psi)
        C = consumption(p, w, L)
        R = N * p.theta_i * mean.research + mu * entrant.cost  # (7)
        quality_next = (1 - mu) * N * (1 + p.lambda_i * mean.x) + mu * pool  # B.3
        gaps = [
            1 - B * K * pool * new_firm / (H * p.beta * entrant.value),  # (8)
            np.log((1 - p.delta) * quality_next / (N_next * G)),
            np.log((1 - p.psi) * (N * mean.output) ** (p.psi / (1 - p.psi)) / w),  # step 6(a)
            (C + R) / Y - 1,
            np.log(Omega * N * mean.l / L),
            (1 - p.delta) * (N + mu * (1 - N)) / N_next - 1,
        ]
        return Path(mu, G, w, Y, C, L, R, N, mean.x, hire_to, fire_to, np.column_stack(gaps))

    def _outcomes(self, H: Array) -> list[Outcomes]:
        """Return each year's moves, in which H takes the place of the steady state's G."""
        factors = np.array([1, 1 + self._p.lambda_i]) / H[:, None]
        step = self._grid.step(factors)
        return [Outcomes(*year) for year in zip(step.node, step.value, 1 / factors, strict=True)]

    def _values_backward(
        self, B: Array, mu: Array, K: Array, after: list[Outcomes]
    ) -> tuple[Array, Array, Array]:
        """Keep each year's choices, and return a new firm's value a year later, and the band."""
        p, firms = self._p, self._new.firms
        steady, E = steady_year(p, self._grid, firms.prices), firms.policy.E
        u, cost = mu[:, None].copy(), (1 - p.subsidy) * p.theta_i / K[:, None]
        new_firm, hire_to, fire_to = np.empty((3, len(B), self._grid.alpha.size))
        z = np.empty(firms.l.shape)
        for t in reversed(range(len(B))):
            new_firm[t] = E[0, :, 0]
            year = steady._replace(beta=B[t], u=u[t], cost=cost[t], after=after[t])
            E, hire_to[t], fire_to[t] = bellman_step(year, E, self._choices[t], z)
        return new_firm.mean(axis=1), hire_to, fire_to

    def _firms_forward(
        self, Omega_0: float, survivors: Array, entrants: Array, after: list[Outcomes]
    ) -> _Means:
        """Follow firms as they stand after the draw of alpha, since year 0's precedes the news."""
        p, grid = self._p, self._grid
        means, fq = np.empty((len(after), len(_Means._fields))), self._first_measure(Omega_0)
        for t, choices in enumerate(self._choices[: len(after)]):
            means[t] = _means(fq, choices, grid.alpha, p.psi, float(p.gamma))
            l_factor = after[t].l_factor
            fq = _next_measure(fq, choices, l_factor, survivors[t], entrants[t], grid.P, grid.l)
        return _Means(*means.T)

    def _first_measure(self, Omega_0: float) -> Array:
        """Return year 0's firms: one step on from the old steady state, in the units of year 0."""
        old, firms = self._old, self._old.firms
        H = firms.prices.G * (firms.prices.K / old.w) / Omega_0
        return _next_measure(
            firms.after_shock(firms.fq),
            Choices(firms.l, firms.x),
            H / np.array([1, 1 + firms.p.lambda_i]),
            (1 - old.mu) * old.N,
            old.mu * _quality_of_entrants(firms.p, np.array(old.N)).item() / H,
            firms.grid.P,
            self._grid.l,
        )


def _quality_of_entrants(p: Inputs, N: Array) -> Array:
    """Return the mean quality of an entrant, who improves on an active or an inactive line."""
    return (1 + p.lambda_e) * (N + (1 - N) * p.h_max / 2)


@kernel
def _next_measure(
    fq: Array,
    choices: Choices,
    l_factor: Array,
    survivors: float,
    entrants: float,
    P: Array,
    l: Array,
) -> Array:
    """Move a measure of quality over (alpha, inherited employment) on a year, keeping its sum 1.

    These are the moves of `moves.py`. Each year has its own, so no matrix of them is kept.
    """
    n_shocks, n_alpha = P.shape
    moved, total = np.zeros((n_shocks, l.size)), entrants
    for a in range(n_alpha):
        remembered = min(a, n_shocks - 1)  # an iid shock is forgotten
        for j in range(fq.shape[2]):
            if fq[0, a, j] == 0:
                continue
            x, l_chosen = choices.x[0, a, j], choices.l[0, a, j]
            for outcome in range(2):
                chance = survivors * (x if outcome == SUCCESS else 1 - x)
                quality = chance * fq[0, a, j] / l_factor[outcome]
                lower, upper, share = locate(l, l_factor[outcome] * l_chosen, 1.0)
                moved[remembered, lower] += (1 - share) * quality
                moved[remembered, upper] += share * quality
                total += quality
    arrived = np.zeros((1, n_alpha, l.size))
    for a in range(n_alpha):
        arrived[0, a, 0] = entrants / n_alpha / total  # with no workers, and any shock
        for last_shock in range(n_shocks):
            chance = P[last_shock, a] / total
            for j in range(l.size):
                arrived[0, a, j] += chance * moved[last_shock, j]
    return arrived


@kernel
def _means(
    fq: Array, choices: Choices, alpha: Array, psi: float, gamma: float
) -> tuple[float, float, float, float]:
    """Return the fields of `_Means`. Firms beyond an edge of the band share one choice."""
    mean_output = mean_l = mean_x = mean_research = 0.0
    for a in range(alpha.size):
        l = x = output = research = -1.0
        for j in range(fq.shape[2]):
            mass = fq[0, a, j]
            if mass == 0:
                continue
            if choices.l[0, a, j] != l:
                l, x = choices.l[0, a, j], choices.x[0, a, j]
                output, research = l * (alpha[a] / l) ** psi, x * x if gamma == 2 else x**gamma
            mean_output += mass * output
            mean_l += mass * l
            mean_x += mass * x
            mean_research += mass * research
    return mean_output, mean_l, mean_x, mean_research
