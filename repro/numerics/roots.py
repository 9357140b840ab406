"""A scalar root finder for models that must start without scipy, which takes 0.4 s to import."""

import math
from collections.abc import Callable

from repro.errors import NoSolution

_MAX_STEPS = 200


def bracketed_root(
    f: Callable[[float], float], lo: float, hi: float, tolerance: float = 1e-14
) -> float:
    """Return a root of f between two points where its signs differ, by Chandrupatla's method."""
    a, b = lo, hi
    fa, fb = f(a), f(b)
    if fa == 0 or fb == 0:
        return a if fa == 0 else b
    if not (fa < 0 < fb or fb < 0 < fa):
        raise NoSolution(f"No root is bracketed: the residuals are {fa:.3g} and {fb:.3g}.")
    t = 0.5
    for _ in range(_MAX_STEPS):
        x = a + t * (b - a)
        fx = f(x)
        if math.isnan(fx):
            break
        if (fx > 0) == (fa > 0):
            c, fc = a, fa
        else:
            c, fc, b, fb = b, fb, a, fa
        a, fa = x, fx
        best = a if abs(fa) < abs(fb) else b
        smallest_t = (tolerance + 2 * math.ulp(best)) / abs(b - c)
        if fa == 0 or smallest_t > 0.5:
            return best
        xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
        if phi**2 < xi and (1 - phi) ** 2 < 1 - xi:  # inverse quadratic interpolation is safe
            t = fa / (fb - fa) * fc / (fb - fc)
            t += (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        else:
            t = 0.5
        t = min(max(t, smallest_t), 1 - smallest_t)
    raise NoSolution(f"The search for a root stopped at a residual of {fx:.3g}.")


def root_near(f: Callable[[float], float], start: float, step: float, reach: float) -> float | None:
    """Return a root of f near a point, looking ever further on both sides, or None within reach.

    f may return NaN where it is not defined; the search then creeps up to that edge.
    """
    f_start = f(start)
    if f_start == 0:
        return start
    sides = [(start, f_start, step), (start, f_start, -step)]
    while sides:
        inner, f_inner, stride = sides.pop(0)
        outer = inner + stride
        f_outer = f(outer)
        if f_inner * f_outer <= 0:
            return bracketed_root(f, inner, outer)
        if math.isnan(f_outer) and not math.isnan(f_inner):
            if abs(stride) > 1e-6 * step:
                sides.append((inner, f_inner, stride / 4))
        elif abs(outer - start) < reach:
            sides.append((outer, f_outer, 2 * stride))
    return None
