"""Finding, among the files and folders given with `--data`, the one that has a layout."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

from repro.data import limits
from repro.data.containers import open_tables
from repro.data.dataset import Dataset, NoRows
from repro.data.header import Header, find_header
from repro.data.layout import Layout
from repro.data.ledger import note_used
from repro.data.raw import RawTable
from repro.errors import BadInput, NeedsData
from repro.progress import log

_TABLE_SUFFIXES = {
    *(".csv", ".tsv", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods"),
    *(".dta", ".sas7bdat", ".sav", ".parquet", ".gz", ".bz2", ".xz", ".zip"),
}

Preference = Callable[[Dataset], Any]


class _Match(NamedTuple):
    table: RawTable
    header: Header
    layout: Layout

    @property
    def is_mixed(self) -> bool:
        """Whether it has classes, so that only its rows can tell if it holds what is wanted."""
        return any(each.column.keep and each.column.optional for each in self.header.fields)

    @property
    def is_near(self) -> bool:
        return self.header.share > 0.5

    @property
    def is_faulty(self) -> bool:
        found = {each.name for each in self.header.fields}
        is_kin = self.is_near and not self.is_mixed and found.issuperset(self.layout.marks)
        return is_kin and bool(self.header.missing)

    def shortfall(self) -> str:
        missing = " and no column ".join(self.header.missing)
        if self.is_near:
            fact = f"{self.table.name} looks like {self.layout.what}, but has no column {missing}."
        else:
            fact = f"{self.table.name} has no column {missing}."
        names = [each.strip()[:40] for each in self.table.head[self.header.row] if each.strip()]
        return f"{fact} Its columns are {', '.join(names[:15])}{' and more' * (len(names) > 15)}."


def read(paths: Sequence[Path], *layouts: Layout, prefer: Preference | None = None) -> Dataset:
    """Read the file that has one of the layouts, or raise `NeedsData`.

    A file that is named comes before one in a folder, and an earlier layout before a later.
    If several remain, the highest by `prefer` is taken; without it, they must be copies.
    """
    files = _distinct([path for path in paths if not path.is_dir()])
    tables = [table for path in files for table in _open_named(path)]
    named = _matches(tables, layouts)
    reasons: list[str] = []
    if data := _choose(named, prefer, reasons, is_named=True):
        return data
    for each in named:
        if each.is_faulty and not reasons:
            raise BadInput(f"{each.shortfall()} {_needs([each.layout])}")
    if named and not reasons:
        reasons.append(named[0].shortfall())

    remarks = [table.remark for table in tables if table.remark] + _uncut(tables)
    telling = [layout for layout in layouts if not layout.named_only]
    in_folders = _matches(list(_folder_tables(paths, remarks)), telling)
    passed_over: list[str] = []
    if data := _choose(in_folders, prefer, passed_over, is_named=False):
        return data
    passed_over += [x.shortfall() for x in in_folders if x.is_near and x.header.missing]
    if reasons := reasons + passed_over[:1]:
        raise NeedsData(" ".join([*reasons, _needs(layouts), *remarks]))
    searched = f"Nothing in {', '.join(map(str, paths))} has these columns."
    remarks.insert(0, searched if paths else "Pass it with --data.")
    raise NeedsData(" ".join([_needs(layouts), *remarks]))


def _uncut(tables: Sequence[RawTable]) -> list[str]:
    """Remark on a CSV file that a spreadsheet opened into one column, and saved as a workbook."""
    return [
        f"{table.name} has each line in one cell. Split it with Data > Text to Columns."
        for table in tables
        if table.tab
        and len(table.head) > 1
        and all(len(row) == 1 and not set(row[0]).isdisjoint(",;\t") for row in table.head)
    ]


def _needs(layouts: Sequence[Layout]) -> str:
    first = {layout.what: layout for layout in reversed(layouts)}
    files = [layout.describe() for layout in layouts if first[layout.what] is layout]
    sources = dict.fromkeys(layout.source for layout in layouts)
    return f"This needs {'; or '.join(files)}. {' '.join(sources)}"


def _distinct(paths: Sequence[Path]) -> list[Path]:
    return list({path.resolve(): path for path in paths}.values())


def _open_named(path: Path) -> list[RawTable]:
    if not path.exists():
        raise BadInput(f"There is no file or folder {path}. Check the path given with --data.")
    if not path.is_file():
        raise BadInput(f"{path} is a pipe or a device. Save the data as a file.")
    limits.require_bytes(str(path), path.stat().st_size)
    return open_tables(path)


def _folder_tables(paths: Sequence[Path], remarks: list[str]) -> Iterator[RawTable]:
    """Yield what can be read in the folders, and remark on the tables that cannot."""
    try:
        entries = [entry for path in paths if path.is_dir() for entry in sorted(path.iterdir())]
        # Excel keeps a lock file `~$name` beside an open workbook.
        files = [each for each in entries if each.is_file() and each.name[0] not in ".~"]
    except OSError as error:
        raise BadInput(f"Cannot read {error.filename}: {error.strerror}.") from error
    for path in _distinct(files):
        try:
            yield from open_tables(path)
        except BadInput as error:
            if path.suffix.lower() in _TABLE_SUFFIXES:
                remarks.append(str(error))


def _matches(tables: Sequence[RawTable], layouts: Sequence[Layout]) -> list[_Match]:
    """Return the tables that have any of a layout's columns, the fullest first."""
    matches = [
        _Match(table, header, layout)
        for layout in layouts
        for table in tables
        if (header := find_header(layout, table))
        and header.share > (0.5 if table.separator == " " else 0)  # prose has spaces too
    ]
    order = {id(layout): place for place, layout in enumerate(layouts)}
    return sorted(matches, key=lambda x: (-x.header.share, order[id(x.layout)], x.is_mixed))


def _choose(
    matches: Sequence[_Match], prefer: Preference | None, reasons: list[str], *, is_named: bool
) -> Dataset | None:
    """Read the best of the tables that have every column, and say why any was passed over."""
    fitting = [each for each in matches if not each.header.missing]
    tried: set[str] = set()
    faults: list[BadInput] = []
    for _, equals in groupby(fitting, key=lambda each: (id(each.layout), each.is_mixed)):
        loaded: dict[Dataset, Path] = {}
        for each in equals:
            tried.add(each.table.name)
            try:
                loaded[_load(each)] = each.table.source.path
            except NeedsData as error:
                reasons.append(str(error))
            except BadInput as error:
                if is_named:
                    raise
                if each.is_mixed or isinstance(error, NoRows):  # a stray, for all that is known
                    reasons.append(str(error))
                else:
                    faults.append(error)
        if loaded:
            for fault in faults:
                log.warning(f"A file in the folder is passed over. {fault}")
            others = [x.table.name for x in fitting if x.table.name not in tried and not x.is_mixed]
            chosen = _best(list(loaded), prefer, others)
            note_used(loaded[chosen])
            return chosen
    if faults:
        raise faults[0]
    return None


def _load(match: _Match) -> Dataset:
    with limits.within_memory(match.table.name):
        from repro.data.load import load

        return load(*match)


def _best(candidates: Sequence[Dataset], prefer: Preference | None, others: list[str]) -> Dataset:
    chosen = max(candidates, key=prefer) if prefer else candidates[0]
    rivals = [each.name for each in candidates if not _same_rows(each, chosen)]
    if rivals and not prefer:
        raise BadInput(
            f"{chosen.name} and {' and '.join(rivals)} each hold {chosen.layout.what}, and they "
            "differ. Name with --data a file that holds only the one to use."
        )
    if rivals := list(dict.fromkeys(rivals + others)):
        log.warning(
            f"{chosen.name} is taken over {' and '.join(rivals)}. "
            "To choose, name only one file with --data."
        )
    return chosen


def _same_rows(one: Dataset, other: Dataset) -> bool:
    return one is other or one.frame.reset_index(drop=True).equals(
        other.frame.reset_index(drop=True)
    )
