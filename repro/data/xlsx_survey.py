"""What the readers of .xlsx files do not say, found in one pass over each sheet's XML.

They give a blank for a formula that was never computed and for an error such as #DIV/0!, give
0.055 for a cell that shows 5.5%, and learn a sheet's size only by loading it.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import IO, NamedTuple
from xml.etree import ElementTree

from repro.data import limits
from repro.data.source import CHUNK_BYTES

_COLUMN = re.compile(rb""" r=["']([A-Z]{1,3})\d""")
_ROW = re.compile(rb"""row [^>]*?\br=["'](\d+)""")
_ROW_START = re.compile(rb"<(?:\w+:)?row[ >]")
_FORMULA = re.compile(rb"[<:]f[ >/]")
_CELL = re.compile(rb"<(?:\w+:)?c\b([^>]*)(?<!/)>(.*?)</(?:\w+:)?c>", re.DOTALL)
_VALUE = re.compile(rb"[<:]v(?: [^>]*)?>([^<]+)")
_PLACE = re.compile(rb"""\br=["']([A-Z]+)(\d+)""")
_MERGE = re.compile(rb"""mergeCell [^>]*?ref=["']([A-Z]+)(\d+):[A-Z]+(\d+)""")


class Merge(NamedTuple):
    """The rows that a merged cell spans, and its column. All count from 0."""

    top: int
    bottom: int
    position: int


@dataclass
class Survey:
    rows: int = 0
    columns: int = 0
    merges: list[Merge] = field(default_factory=list)
    errors: dict[tuple[int, int], str] = field(default_factory=dict)
    uncomputed: list[tuple[int, int]] = field(default_factory=list)
    """The row and column of each formula without a value; -1 if the file does not say."""
    percents: dict[int, list[int]] = field(default_factory=dict)
    """By column, the rows that are shown as percentages."""


def survey_workbook(content: bytes, name: str) -> dict[str, Survey]:
    """Return a survey of each worksheet, by its name. One with too many rows is refused."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = {each.lower(): each for each in archive.namelist()}

        def xml(part: str) -> ElementTree.Element:
            limits.require_bytes_at_once(name, archive.getinfo(parts[part.lower()]).file_size)
            return ElementTree.fromstring(archive.read(parts[part.lower()]))

        main = next(iter(_related(xml("_rels/.rels"), "", "officeDocument").values()))
        folder, file = posixpath.split(main)
        relations = xml(posixpath.join(folder, "_rels", f"{file}.rels"))
        sheets = _related(relations, folder, "worksheet")
        styles = [x for x in _related(relations, folder, "styles").values() if x.lower() in parts]
        percent = _percent_cells(xml(styles[0])) if styles else None
        elements = list(xml(main).iter())
        awaits_excel = any(each.get("fullCalcOnLoad") in ("1", "true") for each in elements)
        surveys = {}
        for each in elements:
            key = next((value for key, value in each.items() if key.endswith("}id")), None)
            if each.tag.endswith("}sheet") and key in sheets:
                tab = each.attrib["name"]
                with archive.open(parts[sheets[key].lower()]) as stream:
                    surveys[tab] = _survey(stream, f"{name}, sheet '{tab}'", awaits_excel, percent)
        return surveys


def column_letters(position: int) -> str:
    before, last = divmod(position, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def _position(letters: bytes) -> int:
    return sum(26**power * (x - ord("A") + 1) for power, x in enumerate(reversed(letters))) - 1


def _related(relations: ElementTree.Element, folder: str, kind: str) -> dict[str, str]:
    """Return the parts of one kind that another part points to, by their keys."""
    wanted = [each.attrib for each in relations if each.attrib["Type"].endswith(f"/{kind}")]
    paths = {each["Id"]: posixpath.join("/", folder, each["Target"]) for each in wanted}
    return {key: posixpath.normpath(path).lstrip("/") for key, path in paths.items()}


def _percent_cells(styles: ElementTree.Element) -> re.Pattern[bytes] | None:
    """Return what finds the attributes of a cell that is shown as 100 times its value."""
    codes = {"9": "0%", "10": "0.00%"}  # built into Excel
    for each in styles.iterfind("{*}numFmts/{*}numFmt"):
        codes[each.get("numFmtId", "")] = each.get("formatCode", "")
    # A sign in quotation marks, or after a backslash, is only a letter.
    scaling = {key for key, code in codes.items() if "%" in re.sub(r'"[^"]*"|[\\_*].', "", code)}
    formats = enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
    numbers = "|".join(str(i) for i, each in formats if each.get("numFmtId") in scaling)
    if not numbers:
        return None
    return re.compile(rf"""<(?:\w+:)?c( [^>]*?\bs=["'](?:{numbers})["'][^>]*)(?<!/)>""".encode())


def _survey(
    stream: IO[bytes], name: str, awaits_excel: bool, percent: re.Pattern[bytes] | None
) -> Survey:
    survey, count, computed = Survey(), 0, False
    zeros: list[tuple[int, int]] = []
    for chunk in _whole_rows(stream):
        count += len(_ROW_START.findall(chunk))
        survey.rows = max(survey.rows, count, *map(int, _ROW.findall(chunk)), 0)
        limits.require_rows(name, survey.rows - 1, so_far=True)
        ends = (_position(letters) + 1 for letters in set(_COLUMN.findall(chunk)))
        survey.columns = max(survey.columns, *ends, 1)
        for letters, top, bottom in _MERGE.findall(chunk):
            survey.merges.append(Merge(int(top) - 1, int(bottom) - 1, _position(letters)))
        for attributes in percent.findall(chunk) if percent else ():
            if at := _PLACE.search(attributes):
                survey.percents.setdefault(_position(at[1]), []).append(int(at[2]) - 1)
        if not (_FORMULA.search(chunk) or b't="e"' in chunk):
            continue
        for attributes, inner in _CELL.findall(chunk):
            is_error = b't="e"' in attributes
            if not (is_error or _FORMULA.search(inner)):
                continue
            at, value = _PLACE.search(attributes), _VALUE.search(inner)
            place = (int(at[2]) - 1, _position(at[1])) if at else (-1, -1)
            if value is None:
                if b't="str"' not in attributes:  # which is a formula that gave ""
                    survey.uncomputed.append(place)
            elif is_error:
                survey.errors[place] = value[1].decode()
            elif value[1] == b"0":
                zeros.append(place)
            else:
                computed = True
    # XlsxWriter, and so pandas, stores 0 for every formula and leaves the work to Excel.
    if awaits_excel and not computed:
        survey.uncomputed = sorted(survey.uncomputed + zeros)
    return survey


def _whole_rows(stream: IO[bytes]) -> Iterator[bytes]:
    """Yield the XML in pieces that end with a row, or else with a tag."""
    rest = b""
    while chunk := stream.read(CHUNK_BYTES):
        text = rest + chunk
        end = text.rfind(b"row>") + 4 if b"row>" in text else text.rfind(b">") + 1 or len(text)
        yield text[:end]
        rest = text[end:]
    yield rest
