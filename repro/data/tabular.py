"""Formats that store named columns: Stata, SAS, SPSS, Parquet and JSON."""

import importlib
import json
import re
import sys
from collections.abc import Collection, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from repro.config.text import decode
from repro.data import dates, limits
from repro.data.notation import COMMA, POINT
from repro.data.raw import Body, RawTable, cell_text
from repro.data.source import FileSource, parsing
from repro.errors import BadInput
from repro.progress import log

if TYPE_CHECKING:
    import pandas as pd


class Package(NamedTuple):
    kind: str
    signature: bytes
    reader: str


_PACKAGES = (
    # Formats 117 and later start with a tag; older ones with their number, byte order and a 1.
    Package("a Stata", rb"<stata_dta>|[\x66-\x73][\x01\x02]\x01", "read_dta"),
    Package("a SAS", rb"\0{12}\xc2\xea\x81\x60", "read_sas7bdat"),
    Package("a SAS transport", rb"HEADER RECORD\*{7}LIB", "read_xport"),
    Package("an SPSS", rb"\$FL[23]", "read_sav"),
)


def package_of(start: bytes) -> Package | None:
    return next((each for each in _PACKAGES if re.match(each.signature, start)), None)


class PackageTable(RawTable):
    """The data file of a statistical package."""

    unit = "observation"

    def __init__(self, source: FileSource, package: Package) -> None:
        self.source, self._package = source, package
        _, self._meta = self._read(metadataonly=True, output_format="dict")
        super().__init__(source, [self._meta.column_names])

    def body(self, header: int, numbers: Collection[int], texts: Collection[int]) -> Body:
        limits.require_rows(self.name, self._meta.number_rows or 0)
        names = {self.head[0][position]: position for position in {*numbers, *texts}}
        cells, meta = self._read(usecols=list(names), row_limit=limits.MAX_ROWS + 1)
        limits.require_rows(self.name, len(cells), so_far=True)
        cells.index += 1
        for name, position in names.items():
            if labels := meta.variable_value_labels.get(name):
                cells[name] = self._decoded(cells[name], labels, is_text=position in texts)
            elif position in texts and cells[name].dtype.kind in "iuf":
                cells[name] = dates.from_stata(cells[name], meta.original_variable_types[name])
        return self.typed_body(cells.rename(columns=names), numbers)

    def _read(self, **options: Any) -> Any:
        kind = self._package.kind
        read = getattr(_library("pyreadstat", self.source, kind), self._package.reader)
        with self.source.on_disk() as path, parsing(self.source.name, kind):
            try:
                return read(str(path), **options)
            except Exception:
                # Text need not be in the encoding that the format claims. Any byte is Latin-1,
                # and labels that were really UTF-8 are mended when they are read.
                return read(str(path), encoding="latin1", **options)

    def _decoded(self, codes: "pd.Series", labels: Mapping[Any, str], is_text: bool) -> "pd.Series":
        """Undo Stata's `encode`, which leaves codes and keeps the text, even numbers, as labels."""
        used = {code: labels[code] for code in codes.dropna().unique() if code in labels}
        numeric = any(
            number == number and number is not None
            for label in used.values()
            for number in (POINT.amount(label), COMMA.amount(label))
        )
        if is_text or numeric or all(POINT.amount(label) is not None for label in used.values()):
            return codes.astype(object).map(lambda code: used.get(code, code))
        code, label = next(iter(used.items()))
        log.warning(
            f"{self.name}, column {codes.name}: the value {code:g} has the label '{label}', and is "
            "used as a number. If it is only a code, replace it, or make it missing."
        )
        return codes


class ParquetTable(RawTable):
    unit = "row"

    def __init__(self, source: FileSource) -> None:
        self._parquet = _library("pyarrow.parquet", source, "a Parquet")
        with source.on_disk() as path, parsing(source.name, "a Parquet"):
            self._meta = self._parquet.read_metadata(path)
            super().__init__(source, [self._meta.schema.to_arrow_schema().names])

    def body(self, header: int, numbers: Collection[int], texts: Collection[int]) -> Body:
        limits.require_rows(self.name, self._meta.num_rows)
        groups = map(self._meta.row_group, range(self._meta.num_row_groups))
        limits.require_bytes(self.name, sum(x.total_byte_size for x in groups), unpacked=True)
        positions = sorted({*numbers, *texts})
        names = [self.head[0][position] for position in positions]
        with self.source.on_disk() as path, parsing(self.name, "a Parquet"):
            with self._parquet.ParquetFile(path, read_dictionary=names) as file:
                table = file.read(names, use_threads=False)
            cells = table.to_pandas(ignore_metadata=True, use_threads=False)[names]
        cells.index += 1
        return self.typed_body(cells.set_axis(positions, axis=1), numbers)


class JsonTable(RawTable):
    """Rows under a header, as the Census API gives them; records, as FRED's does; or columns."""

    unit = "record"

    def __init__(self, source: FileSource) -> None:
        self.source = source
        limits.require_bytes_at_once(source.name, source.size())
        super().__init__(source, [list(map(cell_text, self._table()[0]))])

    def body(self, header: int, numbers: Collection[int], texts: Collection[int]) -> Body:
        import pandas as pd

        names, *rows = self._table()
        limits.require_rows(self.name, len(rows))
        for number, row in enumerate(rows, 1):
            if len(row) != len(names):
                raise BadInput(
                    f"{self.name}, record {number} has {len(row)} fields, and the header "
                    f"{len(names)}. Download it again."
                )
        columns = {at: [_scalar(row[at]) for row in rows] for at in {*numbers, *texts}}
        return self.typed_body(
            pd.DataFrame(columns, range(1, len(rows) + 1), dtype=object), numbers
        )

    def _table(self) -> list[Any]:
        with parsing(self.source.name, "a JSON"):
            text = decode(self.source.content())
            try:
                content = json.loads(text)
            except json.JSONDecodeError as error:
                if error.msg != "Extra data":
                    raise
                content = [json.loads(line) for line in text.splitlines() if line.strip()]
        if rows := _json_rows(content):
            return rows
        raise BadInput(
            f"{self.source.name} is a JSON file that holds no table. Download it as CSV."
        )


def _json_rows(content: Any) -> list[Any] | None:
    """Return the header and then the rows."""
    shared = {}
    if isinstance(content, dict):
        if _all_of(list, content.get("data")) and isinstance(content.get("columns"), list):
            return [content["columns"], *content["data"]]
        lists = [each for each in content.values() if _all_of(dict, each)]
        if len(lists) != 1:
            return _from_columns(content)
        # What is said once above the records, such as their units, holds for each.
        shared = {key: value for key, value in content.items() if isinstance(value, str)}
        content = lists[0]
    if _all_of(dict, content):
        names = list(dict.fromkeys(name for record in [*content, shared] for name in record))
        return [names, *([each.get(x, shared.get(x)) for x in names] for each in content)]
    return content if _all_of(list, content) else None


def _from_columns(columns: dict[str, Any]) -> list[Any] | None:
    values = list(columns.values())
    if _all_of(list, values) and len(set(map(len, values))) == 1:
        return [list(columns), *zip(*values, strict=True)]
    if _all_of(dict, values) and all(each.keys() == values[0].keys() for each in values):
        return [list(columns), *([each[row] for each in values] for row in values[0])]
    return None


def _all_of(kind: type, items: Any) -> bool:
    return isinstance(items, list) and bool(items) and all(isinstance(x, kind) for x in items)


def _scalar(value: object) -> object:
    return str(value) if isinstance(value, list | dict) else value


def _library(module: str, source: FileSource, kind: str) -> Any:
    try:
        return importlib.import_module(module)
    except ImportError as error:
        library = module.partition(".")[0]
        python = f'"{sys.executable}"' if " " in sys.executable else sys.executable
        raise BadInput(
            f"{source.name} is {kind} file, which needs {library}. Save it as CSV, or run: "
            f"{python} -m pip install {library}"
        ) from error
