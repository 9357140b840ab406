"""Finding, among the files and folders given with `--data`, the one that has a layout."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from repro.data import limits
from repro.data.dataset import Dataset
from repro.data.formats import open_sheets
from repro.data.header import Header, find_header
from repro.data.layout import Layout
from repro.data.ledger import note_used
from repro.data.sheets import Sheet
from repro.errors import BadInput, NeedsData
from repro.progress import log

_TABLE_SUFFIXES = {".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".dta"}


class _Match(NamedTuple):
    sheet: Sheet
    header: Header
    layout: Layout

    @property
    def is_faulty(self) -> bool:
        found = {each.name for each in self.header.fields}
        return bool(self.header.missing) and found.issuperset(self.layout.marks)

    def shortfall(self) -> str:
        missing = " and no column ".join(self.header.missing)
        return f"{self.sheet.name} looks like {self.layout.what}, but has no column {missing}."


def read(
    paths: Sequence[Path], *layouts: Layout, prefer: Callable[[Dataset], Any] | None = None
) -> Dataset:
    """Read the file that has one of the layouts, or raise `NeedsData`.

    A file that is named comes before one in a folder, and an earlier layout before a later.
    If several remain, the highest by `prefer` is taken; without it, they must be copies.
    """
    files = _distinct([path for path in paths if not path.is_dir()])
    named = _matches([sheet for path in files for sheet in _open_named(path)], layouts)
    if fitting := _fitting(named):
        return _choose(fitting, prefer)
    for each in named:
        if each.is_faulty:
            raise BadInput(f"{each.shortfall()} {_needs([each.layout])}")

    remarks: list[str] = []
    in_folders = _matches(list(_folder_sheets(paths, remarks)), layouts)
    if fitting := _fitting(in_folders):
        return _choose(fitting, prefer)
    if near := named + in_folders:
        raise NeedsData(" ".join([near[0].shortfall(), _needs(layouts), *remarks]))
    searched = f"No file in {', '.join(map(str, paths))} has these columns."
    remarks.insert(0, searched if paths else "Pass it with --data.")
    raise NeedsData(" ".join([_needs(layouts), *remarks]))


def _needs(layouts: Sequence[Layout]) -> str:
    files = dict.fromkeys(layout.describe() for layout in layouts)
    sources = dict.fromkeys(layout.source for layout in layouts)
    return f"This needs {'; or '.join(files)}. {' '.join(sources)}"


def _distinct(paths: Sequence[Path]) -> list[Path]:
    return list({path.resolve(): path for path in paths}.values())


def _open_named(path: Path) -> list[Sheet]:
    if not path.exists():
        raise BadInput(f"There is no file or folder {path}. Check the path given with --data.")
    if not path.is_file():
        raise BadInput(f"{path} is a pipe or a device. Save the data as a file.")
    limits.require_bytes(path)
    return open_sheets(path)


def _folder_sheets(paths: Sequence[Path], remarks: list[str]) -> Iterator[Sheet]:
    """Yield what can be read in the folders, and remark on the tables that cannot."""
    try:
        entries = [entry for path in paths if path.is_dir() for entry in sorted(path.iterdir())]
        # Excel keeps a lock file `~$name` beside an open workbook.
        files = [each for each in entries if each.is_file() and each.name[0] not in ".~"]
    except OSError as error:
        raise BadInput(f"Cannot read {error.filename}: {error.strerror}.") from error
    for path in _distinct(files):
        try:
            yield from open_sheets(path)
        except BadInput as error:
            if path.suffix.lower() in _TABLE_SUFFIXES:
                remarks.append(str(error))


def _matches(sheets: Sequence[Sheet], layouts: Sequence[Layout]) -> list[_Match]:
    """Return the sheets that have more than half of a layout's columns, the fullest first."""
    matches = [
        _Match(sheet, header, layout)
        for layout in layouts
        for sheet in sheets
        if (header := find_header(layout, sheet)) and header.share > 0.5
    ]
    return sorted(matches, key=lambda each: -each.header.share)


def _fitting(matches: Sequence[_Match]) -> list[_Match]:
    return [each for each in matches if not each.header.missing]


def _choose(matches: Sequence[_Match], prefer: Callable[[Dataset], Any] | None) -> Dataset:
    foremost = [each for each in matches if each.layout is matches[0].layout]
    for each in foremost:
        limits.require_bytes(each.sheet.path)
    from repro.data.load import load

    candidates = [load(*each) for each in foremost]
    chosen = max(candidates, key=prefer) if prefer else candidates[0]
    note_used(foremost[candidates.index(chosen)].sheet.path)
    rivals = [each.name for each in candidates if not _same_rows(each, chosen)]
    if rivals and not prefer:
        raise BadInput(
            f"{chosen.name} and {' and '.join(rivals)} each hold {chosen.layout.what}, and they "
            "differ. Name with --data a file that holds only the one to use."
        )
    loaded = {each.name for each in candidates}
    rivals += dict.fromkeys(each.sheet.name for each in matches if each.sheet.name not in loaded)
    if rivals:
        log.warning(
            f"{chosen.name} is taken over {' and '.join(rivals)}. "
            "To choose, name only one file with --data."
        )
    return chosen


def _same_rows(one: Dataset, other: Dataset) -> bool:
    return one is other or one.frame.reset_index(drop=True).equals(
        other.frame.reset_index(drop=True)
    )
