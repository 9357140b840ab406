"""The public function `replay`."""

import math
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from repro.api import function
from repro.api.call import Data, Where, listed
from repro.api.stored_records import read_record
from repro.config.paper import Paper, load_paper, paper_keys
from repro.data.ledger import files_among, require_present
from repro.errors import BadInput
from repro.results.base import Result
from repro.results.options import Presentation
from repro.results.record import checksum, installed_version, paper_files, recorded_inputs
from repro.results.replay import Replay
from repro.run import Run

TOLERANCE = 1e-6


def replay(
    record: Where | Mapping[str, Any] | Result,
    *,
    paper: Where | None = None,
    data: Data = (),
    tolerance: float = TOLERANCE,
    digits: int | None = None,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> Replay:
    """Run a `.run.json` file, or a result's `.record`, again and compare the numbers.

    `.agrees` says whether they are the same to the relative `tolerance`. `data` says where the
    data files are now. A record of a user's own paper needs that folder as `paper`, since a
    record's word is not enough to run anyone's code.
    """
    if not 0 <= tolerance < math.inf:
        raise BadInput(f"The tolerance must be a finite number, 0 or more, not {tolerance}.")
    presentation = Presentation(digits=digits)
    record = record.record if isinstance(record, Result) else record
    name = "the record" if isinstance(record, Mapping) else str(record)
    content, notes = read_record(record, name)
    own = _paper(content, paper, name)
    files = list(_data_files(content, listed(data), Path(name).parent, notes))
    arguments = {**content["arguments"], "jobs": jobs, "scheduler": scheduler}
    if own:
        arguments |= {
            "paper": own.reference,
            "set": _pinned(content, own, notes) | content["overrides"],
        }
        notes += _changes_in_folder(content, own)
    elif overlays := content.get("overlays"):
        arguments["config"] = [str(each) for each in overlays if Path(str(each)).name == each]
    again = _called(content["function"], arguments | {"data": files}, content["arguments"], name)
    for library, then in content["versions"].items():
        if (now := installed_version(library)) != then:
            notes.append(f"The record was made with {library} {then}; this is {now}.")
    result = Replay(name, content["numbers"], again, tolerance, notes)
    vars(result).update(record=again.record, presentation=presentation)
    return result


def _paper(content: Mapping[str, Any], given: Where | None, name: str) -> Paper | None:
    key = content.get("paper")
    if given is not None:
        paper = load_paper(given)
        if key is None or (paper.shipped and (paper.key != key or "paper_folder" in content)):
            raise BadInput(f"{name} is a record of {key or 'several papers'}, not of {paper.key}.")
        return paper
    if key is not None and ("paper_folder" in content or key not in paper_keys()):
        raise BadInput(
            f"{name} is a record of the paper in {content.get('paper_folder', key)}. Replaying it "
            "runs that folder's code, so name the folder yourself, with --paper."
        )
    return load_paper(key) if key else None


def _changes_in_folder(content: Mapping[str, Any], paper: Paper) -> Iterator[str]:
    if "code" in content and content["code"] != paper.code_checksums():
        yield f"The code in {paper.folder} is not that of the record."
    if isinstance(then := content.get("paper_files"), dict):
        now = paper_files(paper.folder)
        if changed := [name for name, digest in then.items() if now.get(name) != digest]:
            yield f"These files of the paper have changed or gone: {', '.join(changed)}."


def _data_files(
    content: Mapping[str, Any], given: list[Where], beside: Path, notes: list[str]
) -> Iterator[Path]:
    """Yield each data file where it is now: by its content among those given, or else by name."""
    named = [Path(each).expanduser() for each in given]
    require_present(named)
    if content["format"] == 1 and named:
        yield from named
        return
    if named and not content["data_files"]:
        notes.append(f"The run read no data, so {', '.join(map(str, named))} was not used.")
    offered = files_among(named)
    one_for_one = len(offered) == len(content["data_files"]) == 1 and named[0].is_file()
    for entry in content["data_files"]:
        was, digest = Path(entry["path"]), entry.get("sha256")
        base = entry["path"].replace("\\", "/").rpartition("/")[2]
        by_name = [x for x in offered if x.name == base]
        candidates = (*by_name, *(offered if one_for_one else ()), was, beside / base)
        places = [x for x in candidates if x.is_file() or (digest is None and x.exists())]
        if digest is None and places:
            yield places[0]
        elif same := next((x for x in offered + places[:1] if checksum(x) == digest), None):
            yield same
        elif places:
            notes.append(f"The data file {places[0]} has changed since the record was made.")
            yield places[0]
        else:
            raise BadInput(f"The data file {was} has gone. Say where it is now, with --data.")


def _pinned(content: Mapping[str, Any], paper: Paper, notes: list[str]) -> dict[str, Any]:
    """Return the recorded value of each input that the paper has since been given another."""
    keys = [*content["overrides"], *_set_by(content["arguments"])]
    asked = {key.rpartition(".")[2] for key in keys}
    now, pinned = recorded_inputs(Run.of(paper)), {}
    cases = content.get("cases") or [content["arguments"]]
    in_one_economy = "cases" in content or content["function"] == "calibrate"
    only = cases[0].get("economy") if in_one_economy else None
    economies = [only] if only else paper.about.economies
    for name, recorded in content["inputs"].items():
        if name not in now or name in asked:
            continue
        apart = isinstance(recorded, dict)
        for case, value in (recorded if apart else dict.fromkeys(economies, recorded)).items():
            economy = case.partition("/")[0]
            current = now[name].get(economy, value) if isinstance(now[name], dict) else now[name]
            if value != current:
                pinned[f"{economy}.{name}" if only or apart else name] = value
    if pinned:
        notes.append(
            f"The paper now has other values of {', '.join(pinned)}; the record's were used."
        )
        if content["function"] in ("reconcile", "sensitivity", "explain", "report"):
            notes.append("They count as set, and so as exact, though print may have rounded them.")
    return pinned


def _set_by(part: Mapping[str, Any]) -> Iterator[str]:
    """Yield the inputs that an experiment or a calibration among the arguments sets itself."""
    for key, value in part.items():
        if isinstance(value, dict):
            yield from value if key in ("inputs", "hold") else _set_by(value)


def _called(
    name: str, arguments: Mapping[str, Any], recorded: Mapping[str, Any], file: str
) -> Result:
    import inspect

    run = function(name)
    takes = inspect.signature(run).parameters
    for key in recorded.keys() - takes.keys():
        raise BadInput(f"{file} is damaged, or needs a later repro: {name} takes no '{key}'.")
    if "paper" not in arguments and takes["paper"].default is not None:
        raise BadInput(f"{file} is damaged: it names no paper.")
    return run(**{key: value for key, value in arguments.items() if key in takes})
