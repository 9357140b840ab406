"""Telling a file's format from its first bytes, and handing it to the reader of that format."""

import re
from functools import lru_cache
from pathlib import Path, PurePosixPath

from repro.config.text import decode
from repro.data import limits, tabular
from repro.data.delimited import text_tables
from repro.data.raw import RawTable
from repro.data.source import ZIP, FileSource, compression
from repro.data.workbooks import is_workbook, workbook_tables
from repro.errors import BadInput

MAX_MEMBERS = 200

_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_JSON = re.compile(r'(?:```\w*|//.*\n)?\s*(\[\s*[\[{]|\{\s*")')
_MARKUP = re.compile(r"\s*<(!doctype|\?xml|html|table|head|meta)", re.IGNORECASE)
_UNREAD = {
    rb"%PDF": "a PDF document. Download the table as CSV",
    rb"RD[XA][23]\n|X\n\0\0\0": "an R data file. Save it with write.csv()",
    rb"MATLAB ": "a MATLAB file. Save it as CSV with writetable()",
    rb"ARROW1|FEA1": "a Feather file. Save it as Parquet or CSV",
    rb"7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd|(?s:.{257})ustar": (
        "packed in a way that is not read. Unpack it, or use zip or gzip"
    ),
}


def open_tables(path: Path) -> list[RawTable]:
    """Return the tables of a file with their first rows, or raise `BadInput`."""
    source = FileSource(path)
    start, status = source.start(), path.stat()
    opened = _remembered(source, start, (status.st_ino, status.st_mtime_ns, status.st_size))
    if isinstance(opened, str):
        raise BadInput(opened)
    return opened


@lru_cache(maxsize=64)
def _remembered(source: FileSource, start: bytes, version: tuple[int, ...]) -> list[RawTable] | str:
    """Open or refuse a file once, for all the layouts that are sought in this version of it."""
    try:
        with limits.within_memory(source.name):
            return _tables(source, start)
    except BadInput as error:
        return str(error)


def _tables(source: FileSource, start: bytes) -> list[RawTable]:
    if not start:
        raise BadInput(f"{source.name} is empty.")
    if signature := compression(start):
        inner = source.inside(signature)
        return _tables(inner, inner.start())
    if start.startswith(ZIP):
        members = source.members()
        return workbook_tables(source, members) if is_workbook(members) else _unzip(source, members)
    if start.startswith(_OLD_EXCEL):
        return workbook_tables(source, {})
    if start.startswith(b"PAR1"):
        return [tabular.ParquetTable(source)]
    if package := tabular.package_of(start):
        return [tabular.PackageTable(source, package)]
    for pattern, what in _UNREAD.items():
        if re.match(pattern, start):
            raise BadInput(f"{source.name} is {what}.")
    opening = decode(start[:512])
    if _JSON.match(opening):
        return [tabular.JsonTable(source)]
    if _MARKUP.match(opening):
        raise BadInput(
            f"{source.name} is a web page or an XML file, whatever its name says. Download the "
            "data as CSV, or open the file in a spreadsheet and save it as .xlsx."
        )
    return text_tables(source, start)


def _unzip(source: FileSource, members: dict[str, int]) -> list[RawTable]:
    """Return what can be read in an archive, which like a folder may hold other files too."""
    names = [
        name
        for name, size in members.items()
        if size and not PurePosixPath(name).name.startswith((".", "~"))
    ]
    if len(names) > MAX_MEMBERS:
        raise BadInput(f"{source.name} holds {len(names):,} files. Unpack the one that is needed.")
    limits.require_bytes(source.name, sum(members.values()), unpacked=True)
    tables: list[RawTable] = []
    faults = []
    for name in names:
        inner = source.inside(name)
        try:
            tables += _tables(inner, inner.start())
        except BadInput as error:
            faults.append((members[name], str(error)))
    # Had the largest file been lost, a read-me beside it would hide the reason.
    if faults and max(faults)[0] == max(members[name] for name in names):
        if not tables:
            raise BadInput(max(faults)[1])
        tables[0].remark = max(faults)[1]
    return tables
