"""The exact Atkeson transition in plain numpy: the product's Newton method, over whole arrays.

It has the same unknowns, differences and stopping rule, and LAPACK solves the banded system. It
covers the economies in which all firms respond.
"""

import numpy as np
from scipy.linalg import solve_banded

from repro.papers.atkeson.nonlinear import DIFFERENCE, MAX_HALVINGS, MAX_STEPS, TOLERANCE
from repro.papers.atkeson.period import SHORTFALL_SCALE

BAND = 5


def change_in(run, experiment, economy):
    """Return the two balanced growth paths that an experiment's transition joins."""
    return run.experiment(experiment, economy).transition.paths.__self__.change


def newton(r, unknowns, forcing):
    x = unknowns.T.copy()
    point = _evaluate(r, x, forcing)
    for _ in range(MAX_STEPS):
        if np.abs(point[-1]).max() <= TOLERANCE:
            return x.T
        step = _step(r, x, *point)
        for halvings in range(MAX_HALVINGS):
            trial = x + 0.5**halvings * step
            at_trial = _evaluate(r, trial, forcing)
            if np.square(at_trial[-1]).sum() < np.square(point[-1]).sum():
                break
        x, point = trial, at_trial
    raise RuntimeError("no convergence")


def _evaluate(r, x, forcing):
    invested = _invest(r, x[3])
    today, ahead = _period(r, *x[:3], *invested)
    return invested, today, ahead, ahead[:, 1:] - today[:, :-1] - forcing.T


def _step(r, x, invested, today, ahead, gaps):
    """Rows: k and j at date 0, then four conditions a period, then flat c and u."""
    T = gaps.shape[1]
    band = np.zeros((2 * BAND + 1, 4 * (T + 1)))
    for n in range(4):
        moved = x.copy()
        moved[n] += DIFFERENCE
        new_today, new_ahead = _period(
            r, *moved[:3], *(invested if n < 3 else _invest(r, moved[3]))
        )
        for i in range(4):
            band[BAND + 2 + i - n, n : 4 * T : 4] = (today[i] - new_today[i])[:-1] / DIFFERENCE
            band[BAND - 2 + i - n, 4 + n :: 4] = (new_ahead[i] - ahead[i])[1:] / DIFFERENCE
    band[BAND, [0, 1, -2, -1]] = 1
    band[BAND + 4, [-6, -5]] = -1
    right = np.concatenate([[0, 0], -gaps.T.ravel(), x[2:, -2] - x[2:, -1]])
    step = solve_banded((BAND, BAND), band, right, overwrite_ab=True, check_finite=False)
    return step.reshape(-1, 4).T


def _invest(r, u):
    t = r.t
    xe, w = np.maximum(u, 0) * r.balanced.xe, np.exp(np.minimum(u, 0) / SHORTFALL_SCALE)
    W = r.incumbent_cost * t.lam * t.eta_e / (r.entrant_cost * t.D * w)
    xm = r.balanced.xm
    if u.min() < 0:
        xm = _optimum(t.h1, t.h2, -t.D, t.eta_m * t.h2 / W, xm)
    hm = -np.expm1(-t.D * t.h1 * xm**t.h2)
    survival = np.exp(-t.D * t.delta_0) - t.delta_e * (hm + t.lam * xe)
    factor = survival * t.zeta2 * np.exp(t.D * t.zeta0) / W
    xc = _optimum(t.zeta1, t.zeta2, t.D, factor, r.balanced.xc)
    E = survival * np.exp(t.D * (t.zeta0 + t.zeta1 * xc**t.zeta2))
    E += t.eta_m * hm + t.eta_e * t.lam * xe
    g_z, g_m = np.log(E) / ((t.rho - 1) * t.D), np.log(survival + hm + t.lam * xe) / t.D
    return xc + xm, xe, w, E, g_z, g_m


def _optimum(scale, power, D, factor, near):
    log_x, level, step = np.log(near), np.log(factor * scale), 1.0
    while np.abs(step).max() > 1e-7:
        f = scale * np.exp(power * log_x)
        step = (level + (power - 1) * log_x + D * f) / (power - 1 + D * power * f)
        log_x = log_x - step
    return np.exp(log_x)


def _period(r, k, j, c, incumbents, xe, w, E, g_z, g_m):
    t, D = r.t, r.t.D
    J, K = np.exp(j), np.exp(k)
    lp = 1 - (incumbents + xe) * J
    log_y = r.alpha * k + (1 - r.alpha) * np.log(lp)
    y, p = np.exp(log_y), (1 - r.alpha) * J / (r.mu * lp)
    B = D * w * r.entrant_cost * p * E / (t.eta_e * t.lam)
    v = D * (r.profit - r.incumbent_cost * p * incumbents) + B * (1 - t.eta_e * t.lam * xe / E)
    log_return = np.log(r.undepreciated + r.rent * y / K)
    per_head = D * g_z / (1 - r.alpha)
    growth = per_head + D * r.g_l
    today = (
        np.log(r.undepreciated * K + D * (y - np.exp(c))) - growth,
        j + D * ((1 - t.phi) * g_z + (1 - t.psi) * g_m - t.g_a - r.g_l),
        r.gamma * (c - per_head) + r.log_beta,
        np.log(B) + log_y - growth,
    )
    return np.array(today), np.array(
        [k, j, r.gamma * c - log_return, np.log(v) + log_y - log_return]
    )
