"""What every public function does: it checks the shared options, and gives its result a record."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from repro.config.catalog import all_papers, preferred, warn_of_paper_here
from repro.config.overrides import config_entries, input_name
from repro.config.paper import Paper, load_paper
from repro.config.yaml_file import read_yaml
from repro.contract import Context
from repro.contract.executor import Answer, Executor, Item, SerialExecutor
from repro.data.ledger import files_used, note_used
from repro.errors import BadInput, Undefined
from repro.files import file_name
from repro.parallel import open_executor
from repro.progress import log, warn_all
from repro.results.base import Result
from repro.results.options import Presentation
from repro.results.record import make_record
from repro.run import Configs, Raw, Run

R = TypeVar("R", bound=Result)
Where = str | Path
"""A paper's key or its folder; or a file's path."""
Data = Where | Iterable[Where] | None


@dataclass
class Call:
    """One call to a public function, with the options that they all share."""

    function: str
    set: Raw
    configs: Sequence[Where]
    data: tuple[Path, ...]
    presentation: Presentation
    executor: Executor
    data_used: list[Path]

    def run(self, paper: Where | Paper) -> Run:
        """Return a paper under the user's changes."""
        return Run.of(paper, self.set, self.configs, Context(self.data, executor=self.executor))

    def runs(self, paper: Where | None) -> list[Run]:
        """Return that paper, or else every paper to which the user's changes apply."""
        papers = [load_paper(paper)] if paper is not None else self._papers_changed()
        return [self.run(each) for each in papers]

    def finish(
        self,
        result: R,
        runs: Sequence[Run],
        arguments: Mapping[str, Any],
        *,
        custom: bool = False,
        lacking: Iterable[str] = (),
    ) -> R:
        """Give the result its record, and pass on its warnings.

        `arguments` are the function's own keywords, resolved and as plain JSON. `custom` says
        that they make the files the user's own. `lacking` says what absent data were wanted for.
        """
        warn_all(result.warnings)
        for path in self.data_unused():
            log.warning(" ".join([f"{path} was not used.", *dict.fromkeys(lacking)]))
        return self.seal(result, runs, self.function, arguments, self.data_used, custom)

    def seal(
        self,
        result: R,
        runs: Sequence[Run],
        function: str,
        arguments: Mapping[str, Any],
        data_files: Iterable[Path] = (),
        custom: bool = False,
    ) -> R:
        """Give a result its record and its place; the members of a group each need their own."""
        presentation = replace(
            self.presentation,
            paper=runs[0].paper.key if len(runs) == 1 else "",
            custom=custom or any(run.custom for run in runs),
        )
        record = make_record(runs, function, arguments, data_files, result.numbers())
        vars(result).update(presentation=presentation, record=record)
        return result

    def data_unused(self) -> list[Path]:
        """Return the files and folders that were named, and from which no number was taken."""
        used = [path.resolve() for path in self.data_used]
        near = [*used, *(path.absolute().parent.resolve() for path in self.data_used)]
        return [path for path in self.data if path.resolve() not in near]

    def _papers_changed(self) -> list[Paper]:
        # An overlay means the papers that have it, and changed inputs mean one paper: a name such
        # as `rho` is a different thing in each.
        warn_of_paper_here()
        papers = every = all_papers()
        names = {*self.set}
        for config in self.configs:
            if having := [paper for paper in papers if config in paper.shipped_files("overlays")]:
                papers = having
            elif Path(config).exists():
                names |= {str(keys[-1]) for keys, _ in config_entries(read_yaml(Path(config)))}
        if names:
            plain = {name.rpartition(".")[2] for name in names}
            known = {
                x: sum(input_name(x, name) in x.about.inputs for name in plain) for x in papers
            }
            best = [paper for paper in papers if known[paper] == max(known.values())]
            papers = [preferred(best, "Each changed input") if known[best[0]] else best[0]]
        if papers != every:
            log.info(f"The changed inputs belong to {', '.join(x.key for x in papers)} alone.")
        return papers


@contextmanager
def calling(
    function: str,
    set: Raw | None = None,
    config: Configs = None,
    data: Data = (),
    *,
    label: str | None = None,
    digits: int | None = None,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> Iterator[Call]:
    """Check the shared options, and keep the workers for as long as the block runs."""
    require_mapping("set", set)
    for keyword, given in {"config": config, "data": data}.items():
        if isinstance(given, Mapping) or hasattr(given, "columns"):
            mend = "Save the table as a file" if keyword == "data" else "Give values as `set=`"
            raise BadInput(f"`{keyword}` takes a path, or a list of paths. {mend}.")
    presentation = Presentation(label, digits)
    paths = tuple(Path(each).expanduser() for each in listed(data))
    workers: AbstractContextManager[Executor] = nullcontext(SerialExecutor())
    if jobs != 1 or scheduler:
        workers = open_executor(None if jobs == 1 else jobs, scheduler)
    with workers as opened, files_used() as used:
        executor: Executor = _NotingData(opened) if paths else opened
        try:
            yield Call(function, set or {}, listed(config), paths, presentation, executor, used)
        except Undefined as error:  # such as a figure without its data; a caller knows two errors
            raise BadInput(str(error)) from error


def require_mapping(keyword: str, given: object) -> None:
    """Refuse `NAME=VALUE` as text, which is the command line's way to give values."""
    if not isinstance(given, Mapping | None):
        raise BadInput(f"`{keyword}` takes a mapping of names to values, such as {{'beta': 0.96}}.")


def listed(given: Any) -> list[Any]:
    """Return an argument that may be absent, one thing or several, as a list."""
    if given is None:
        return []
    return list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given]


def checkpoint_file(
    checkpoint: Where | None, place: Presentation, stem: str, suffix: str
) -> Path | None:
    """Return the file that was given, or the usual one in a folder that is laid out like --out."""
    if checkpoint is None:
        return None
    path = Path(checkpoint).expanduser()
    if path.suffix in (".json", ".progress") and not path.is_dir():
        return path
    return place.folder(path) / file_name(place.named(stem) + suffix)


@dataclass
class _NotingData:
    """An executor that learns from its workers which data files they used."""

    inner: Executor

    @property
    def workers(self) -> int:
        return self.inner.workers

    def map(self, function: Callable[[Item], Answer], items: Iterable[Item]) -> Iterator[Answer]:
        for answer, used in self.inner.map(partial(_with_files, function), items):
            for path in used:
                note_used(path)
            yield answer


def _with_files(function: Callable[[Item], Answer], item: Item) -> tuple[Answer, list[Path]]:
    with files_used() as used:
        return function(item), used
