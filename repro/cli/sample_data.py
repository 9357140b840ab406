"""The command `repro sample-data`."""

from functools import partial
from typing import Annotated, Any

import repro
from repro.cli import options as opt
from repro.cli.output import deliver, write
from repro.progress import log


@opt.with_shared(without=["data", "digits", "jobs"])
def command(
    paper: opt.PaperArgument,
    seed: Annotated[int, opt.option("--seed", "N", "Another seed gives another draw.", min=0)] = 0,
    out: opt.OutOption = opt.OUTPUTS,
    **shared: Any,
) -> None:
    """Write simulated data on which to try a paper's estimates."""
    compute = partial(repro.sample_data, paper, seed=seed, **shared)
    sample = deliver(compute, None, out)
    log.info(f"Its {len(sample):,} rows are simulated. Pass the file with --data.")
    write([f"{sample.path(sample.presentation.folder(out), '.csv')}\n"])
