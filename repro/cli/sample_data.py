"""`repro sample-data`."""

from functools import partial
from typing import Annotated

import repro
from repro.cli import options as opt
from repro.cli.output import deliver, write
from repro.progress import log


def command(
    paper: opt.PaperArgument,
    seed: Annotated[int, opt.option("--seed", "N", "Another seed gives another draw.", min=0)] = 0,
    assignments: opt.SetOption = None,
    configs: opt.ConfigOption = None,
    label: opt.LabelOption = None,
    out: opt.OutOption = opt.OUTPUTS,
) -> None:
    """Write simulated data on which to try a paper's estimates."""
    compute = partial(
        repro.sample_data, paper, seed=seed, set=opt.pairs(assignments), config=configs, label=label
    )
    sample = deliver(compute, None, out)
    log.info(f"Its {len(sample):,} rows are simulated. Pass the file with --data.")
    write([f"{sample.path(sample.presentation.folder(out), '.csv')}\n"])
