"""Opening the journal of a sweep, and going on from one that was stopped."""

import hashlib
import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from repro.data.ledger import files_among
from repro.errors import BadInput
from repro.files import write_files
from repro.progress import log
from repro.studies.readings import quantity_source
from repro.studies.sweep.journal import Journal
from repro.studies.sweep.plan import Plan

_FORMAT_1_FIELDS = (
    *("row", "column", "kind", "name", "economy", "variant", "quantity", "inputs", "hold"),
    *("scale", "fitted", "decimals", "optional", "heading"),
)


@contextmanager
def journalled(
    plan: Plan, path: Path | None, resume: bool
) -> Iterator[tuple[Plan, Journal | None]]:
    """Give a sweep's journal, and the plan that the points in it follow."""
    if path is None:
        if resume:
            raise BadInput("There is nothing to resume from: name the sweep's `checkpoint`.")
        yield plan, None
        return
    try:
        if resume and path.exists():
            plan = _plan_of_stopped(plan, path)
        else:
            if resume:
                log.info("No stopped sweep was found, so this one starts from its first point.")
            write_files({path: json.dumps({"format": 2, **plan.identity()}) + "\n"})
        file = path.open("a+b")
    except OSError as error:
        raise BadInput(f"Cannot write {path}: {error.strerror}.") from error
    with file:
        journal = Journal(file)
        try:
            yield plan, journal
        except BaseException:
            if journal.size:
                log.info(f"{journal.size} points are saved. Add --resume to go on from there.")
            raise


def _plan_of_stopped(plan: Plan, path: Path) -> Plan:
    with path.open("rb") as file:
        heading = file.readline().decode(errors="replace").strip()
    if heading.startswith("{"):
        if _same(heading, plan.identity()):
            return plan
    else:
        for digest, older in _as_format_1(plan):
            if digest == heading:
                return older
    raise BadInput(
        f"Cannot resume: {path} belongs to a sweep with another grid, other inputs or "
        "other quantities. Repeat that command, or leave out --resume to start again."
    )


def _same(heading: str, identity: dict[str, Any]) -> bool:
    try:
        saved, ours = json.loads(heading), json.loads(json.dumps(identity))
        # An input that a later version adds leaves the numbers as they were.
        ours["inputs"] = {name: ours["inputs"][name] for name in saved["inputs"]}
        return all(saved[key] == value for key, value in ours.items())
    except (ValueError, KeyError, TypeError):
        return False


def _as_format_1(plan: Plan) -> Iterator[tuple[str, Plan]]:
    """Yield the digest with which version 0.1.0 would have headed this sweep's journal.

    It covered the paper's inputs and quantities as they then stood, which `format_1.json` keeps.
    Such a sweep goes on with the quantities that it began with.
    """
    run, first = plan.run, plan.sources[0]
    if not (kept := run.paper.folder / "format_1.json").exists():
        return
    then = json.loads(kept.read_text(encoding="utf-8"))
    choices = [list(plan.sources)]
    if not first.column:
        labels = then["quantities"]
        every = [*labels, *(f"change.{name}" for name in labels if first.name)]
        choices = [
            [
                quantity_source(labels, name, first.name, first.economy, first.variant)
                for name in names
            ]
            for names in ([source.quantity for source in plan.sources], every)
        ]
    files = sorted(
        {x.name for x in plan.sources if x.kind == "experiment" and Path(x.name).is_file()}
    )
    for sources in choices:
        fields = (", ".join(f"{k}={getattr(x, k)!r}" for k in _FORMAT_1_FIELDS) for x in sources)
        text = (
            f"(('0.1.0', {run.paper.key!r}, {then['inputs']}, {sorted(run.overrides.items())}), "
            f"{[(x, x.stat().st_mtime_ns) for x in files_among(run.context.data)]}, "
            f"({plan.grid!r}, [{', '.join(f'Source({each})' for each in fields)}], "
            f"{[Path(name).read_bytes() for name in files]}))"
        )
        yield hashlib.sha256(text.encode()).hexdigest(), replace(plan, sources=sources)
