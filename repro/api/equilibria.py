"""The public function `solve`."""

from repro.api.call import Where, calling
from repro.results.equilibrium import Equilibrium, equilibrium_of
from repro.run import Configs, Raw


def solve(
    paper: Where,
    economy: str | None = None,
    *,
    set: Raw | None = None,
    config: Configs = None,
    arrays: bool = False,
    label: str | None = None,
    digits: int | None = None,
) -> Equilibrium:
    """Solve one equilibrium, and return a mapping of its quantities.

    Its `.arrays` hold the value function, the policies and the distribution. With `arrays=True`,
    `.save` writes them too.
    """
    with calling("solve", set, config, label=label, digits=digits) as call:
        run = call.run(paper)
        result = equilibrium_of(run, economy, arrays)
    return call.finish(result, [run], {"economy": result.economy, "arrays": arrays or None})
