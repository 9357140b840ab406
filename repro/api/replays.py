"""`replay`."""

import json
import math
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from repro.api import MODULES, function
from repro.api.call import Data, Where, listed
from repro.api.old_records import LACKS, upgraded
from repro.config.paper import Paper, load_paper, paper_keys
from repro.config.text import decode
from repro.data.ledger import files_among, require_present
from repro.errors import BadInput
from repro.results.base import Result
from repro.results.options import Presentation
from repro.results.record import FORMAT, checksum, installed_version, recorded_inputs
from repro.results.replay import Replay
from repro.run import Run

TOLERANCE = 1e-6
_NOT_A_RECORDS_TO_GIVE = {
    "paper",
    "set",
    "config",
    "data",
    "checkpoint",
    "resume",
    "jobs",
    "scheduler",
}
_SHAPE = {
    "function": str,
    "arguments": dict,
    "overrides": dict,
    "data_files": list,
    "versions": dict,
    "inputs": dict,
    "numbers": dict,
}


def replay(
    record: Where | Mapping[str, Any],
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
    name = "the record" if isinstance(record, Mapping) else str(record)
    content, notes = _opened(record, name), []
    if "format" not in content:
        content, notes = upgraded(content, Path(name)), [LACKS]
    _require_shape(content, name)
    own = _paper(content, paper, name)
    files = list(_data_files(content, listed(data), Path(name).parent, notes))
    arguments = {**content["arguments"], "jobs": jobs, "scheduler": scheduler}
    if own:
        arguments |= {
            "paper": own.reference,
            "set": _pinned(content, own, notes) | content["overrides"],
        }
        if "code" in content and content["code"] != own.code_checksums():
            notes.append(f"The code in {own.folder} is not that of the record.")
    elif overlays := content.get("overlays"):
        arguments["config"] = [str(each) for each in overlays if Path(str(each)).name == each]
    again = _called(content["function"], arguments | {"data": files}, content["arguments"], name)
    for library, then in content["versions"].items():
        if (now := installed_version(library)) != then:
            notes.append(f"The record was made with {library} {then}; this is {now}.")
    result = Replay(name, content["numbers"], again, tolerance, notes)
    vars(result).update(record=again.record, presentation=presentation)
    return result


def _opened(record: Where | Mapping[str, Any], name: str) -> dict[str, Any]:
    try:
        content = (
            record
            if isinstance(record, Mapping)
            else json.loads(decode(Path(record).expanduser().read_bytes()))
        )
    except OSError as error:
        raise BadInput(f"Cannot read {name}: {error.strerror}.") from error
    except (ValueError, RecursionError) as error:
        raise BadInput(
            f"{name} is not JSON ({error}). Give a file that ends in .run.json."
        ) from error
    if not (isinstance(content, Mapping) and isinstance(content.get("command"), str)):
        raise BadInput(f"{name} is not the record of a run. Give a file that ends in .run.json.")
    return dict(content)


def _require_shape(content: Mapping[str, Any], name: str) -> None:
    if content["format"] not in range(1, FORMAT + 1):
        raise BadInput(f"{name} has format {content['format']}, which needs a later repro.")
    faults = [key for key, kind in _SHAPE.items() if not isinstance(content.get(key), kind)]
    if not faults:
        files = [
            x
            for x in content["data_files"]
            if not (isinstance(x, dict) and isinstance(x.get("path"), str))
        ]
        sound = {
            "function": content["function"] in MODULES.keys() - {"replay"},
            "arguments": not content["arguments"].keys() & _NOT_A_RECORDS_TO_GIVE,
            "data_files": not files,
            "numbers": all(
                isinstance(x, int | float) and math.isfinite(x) for x in content["numbers"].values()
            ),
        }
        faults = [key for key, well in sound.items() if not well]
    if faults:
        raise BadInput(
            f"{name} is damaged: its '{faults[0]}' is missing, or is not as repro writes it."
        )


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
    for entry in content["data_files"]:
        was, digest = Path(entry["path"]), entry.get("sha256")
        base = entry["path"].replace("\\", "/").rpartition("/")[2]
        by_name = [x for x in offered if x.name == base]
        only = (
            offered
            if len(offered) == len(content["data_files"]) == 1 and named[0].is_file()
            else []
        )
        places = [
            x
            for x in (*by_name, *only, was, beside / base)
            if x.is_file() or (digest is None and x.exists())
        ]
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
    only = (
        cases[0].get("economy")
        if "cases" in content or content["function"] == "calibrate"
        else None
    )
    for name, recorded in content["inputs"].items():
        if name in now and name not in asked:
            by_case = (
                recorded
                if isinstance(recorded, dict)
                else dict.fromkeys([only] if only else paper.about.economies, recorded)
            )
            for case, value in by_case.items():
                economy = case.partition("/")[0]
                current = (
                    now[name].get(economy, value) if isinstance(now[name], dict) else now[name]
                )
                if value != current:
                    pinned[f"{economy}.{name}" if only or isinstance(recorded, dict) else name] = (
                        value
                    )
    if pinned:
        notes.append(
            f"The paper now has other values of {', '.join(pinned)}; the record's were used."
        )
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
