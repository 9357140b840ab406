"""The two refusals that every solver makes: an unmet condition, and a grid too large."""

from collections.abc import Mapping

from repro.errors import BadInput, NoSolution

MEMORY_LIMIT = 2 * 10**9


def require_solved(residuals: Mapping[str, float], tolerance: float, advice: str = "") -> None:
    """Raise `NoSolution` naming the first condition whose residual is too large, or is NaN."""
    for condition, residual in residuals.items():
        if not abs(residual) <= tolerance:
            raise NoSolution(
                f"No equilibrium found: the condition '{condition}' is off by {residual:.3g} "
                f"(tolerance {tolerance:.0e}). {advice}".strip()
            )


def require_memory(n_bytes: float, inputs: str) -> None:
    """Refuse, before allocating, arrays past the limit. `inputs` is such as 'n_max = 900'."""
    if n_bytes > MEMORY_LIMIT:
        raise BadInput(
            f"{inputs} would need about {n_bytes / 1e9:.3g} GB of memory, and the limit is "
            f"{MEMORY_LIMIT / 1e9:g} GB. Choose a smaller value."
        )
