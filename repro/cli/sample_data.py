"""`repro sample-data`."""

from typing import Annotated

import typer

from repro.cli import options as opt
from repro.cli.output import output_folder, save, with_record
from repro.cli.runs import make_run
from repro.config.catalog import all_papers
from repro.config.paper import Paper
from repro.errors import BadInput
from repro.progress import log


def command(
    paper: opt.PaperArgument,
    seed: Annotated[
        int, typer.Option("--seed", metavar="N", min=0, help="Another seed gives another draw.")
    ] = 0,
    assignments: opt.SetOption = None,
    configs: opt.ConfigOption = None,
    out: opt.OutOption = opt.OUTPUTS,
) -> None:
    """Write simulated data on which to try a paper's estimates."""
    run = make_run(paper, assignments, configs)
    if not _simulates(run.paper):
        others = ", ".join(each.key for each in all_papers() if _simulates(each))
        raise BadInput(f"{run.paper.key} has no simulated data. Choose from: {others}.")
    folder = output_folder(out, run, custom=True)
    rows = run.paper.module("empirics").sample_data(run.inputs(), seed)
    text = rows.to_csv(index=False, float_format="%.8g", lineterminator="\n")
    save(with_record(run, folder, "sample_data", {"csv": text}))
    log.info(f"Its {len(rows):,} rows are simulated. Pass the file with --data.")
    print(folder / "sample_data.csv")


def _simulates(paper: Paper) -> bool:
    return paper.has_module("empirics") and hasattr(paper.module("empirics"), "sample_data")
