"""What every result can do: show itself, become a frame or a plot, and be saved."""

import json
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self, TypeVar

from repro.contract import Chart
from repro.errors import BadInput, ReproError, unknown_key
from repro.files import Content, file_name, write_files
from repro.progress import log
from repro.render.csv import csv_text
from repro.render.formats import Format, render_sheets, to_json
from repro.render.html import to_html
from repro.render.sheet import Sheet
from repro.results.options import Presentation
from repro.results.record import differences_in_request, numbers_in

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.figure import Figure

Rows = Iterable[Sequence[object]]
K = TypeVar("K")
V = TypeVar("V")


class Result(ABC):
    """The answer to one command.

    A kind of result defines `sheets` and `to_dict`, and whichever it needs of `rows`, `chart`,
    `title`, `stem`, `files`, `numbers`, `warnings`, `problems` and `failure`.
    """

    record: dict[str, Any]
    """The request, the versions and the numbers, as plain JSON that `replay` takes."""
    presentation = Presentation()
    csv_is_tidy = False
    """Whether the CSV form is `rows` at full precision, and not the tables as they are shown."""

    if TYPE_CHECKING:  # a subclass may give each of these as a field or as a property

        @property
        def title(self) -> str: ...
        @property
        def stem(self) -> str: ...
        @property
        def warnings(self) -> Sequence[str]: ...
        @property
        def problems(self) -> Sequence[str]: ...
        @property
        def failure(self) -> ReproError | None: ...

    else:

        def __getattr__(self, name: str) -> Any:
            # `stem` starts the files' names. The command exits with 1 if there are `problems`,
            # and raises `failure` once the rest has been shown and saved.
            stem = type(self).__name__.lower()
            defaults = {"title": "", "stem": stem, "warnings": (), "problems": (), "failure": None}
            if name in defaults and not hasattr(type(self), name):
                return defaults[name]
            return object.__getattribute__(self, name)

    @abstractmethod
    def sheets(self) -> Sequence[Sheet]:
        """Return the result as tables of text, for the terminal."""

    @abstractmethod
    def to_dict(self) -> Any:
        """Return the result as `--format json` prints it."""

    def publishable(self) -> Sequence[Sheet]:
        """Return the tables for a paper or a notebook, where internal names have no place."""
        return self.sheets()

    def asides(self, format: Format) -> Sequence[str]:
        """Return what a reader must know and a format has no place for, to be said on stderr."""
        sheets = self.sheets() if format is Format.CSV else ()
        return [note for sheet in sheets for note in sheet.notes]

    def rows(self) -> Rows:
        """Yield a header, and then the numbers at full precision, one observation a row."""
        raise BadInput("This result holds no table of numbers.")

    def chart(self) -> Chart | None:
        """Return what there is to draw."""
        return None

    def files(self) -> Mapping[str, Content]:
        """Return the files' contents by what follows the stem, such as `.csv` or `_paths.csv`."""
        return {".json": self.render("json")}

    def numbers(self) -> Mapping[str, float]:
        """Return, by name, the numbers that the record keeps and a replay compares."""
        return numbers_in(self.to_dict())

    def to_frame(self) -> "pd.DataFrame":
        """Return the numbers as a pandas DataFrame, at full precision."""
        import pandas as pd

        header, *rows = self.rows()
        return pd.DataFrame(rows, columns=list(header))

    def plot(self) -> "Figure":
        """Return a matplotlib Figure."""
        from repro.render.figure import canvas

        if (chart := self.chart()) is None:
            raise BadInput("This result has nothing to draw.")
        return canvas(chart, self.title)

    def render(self, format: str = "text", digits: int | None = None) -> str:
        """Return the result as `text`, `csv`, `latex`, `markdown` or `json`."""
        kind = Format(format)
        if kind is Format.XLSX:
            raise BadInput("A workbook is no text. Write it with .save(folder, format='xlsx').")
        if kind is Format.JSON:
            return to_json(self.to_dict())
        if kind is Format.CSV and self.csv_is_tidy:
            return csv_text(self.rows())
        return render_sheets(self.shown(digits=digits).sheets_for(kind), kind)

    def sheets_for(self, format: Format) -> list[Sheet]:
        """Return the tables that a format draws, with the user's decimals and label."""
        digits, label = self.presentation.digits, self.presentation.label
        sheets = list(self.sheets() if format in (Format.TEXT, Format.CSV) else self.publishable())
        if digits is not None:
            sheets = [sheet.with_decimals(digits) for sheet in sheets]
        if label:
            stem = "".join(c if c.isascii() and c.isalnum() else "-" for c in self.stem)
            keys = [x.key or (f"{stem}-{i + 1}" if i else stem) for i, x in enumerate(sheets)]
            sheets = [replace(x, key=f"{key}-{label}") for x, key in zip(sheets, keys, strict=True)]
        return sheets

    def save(
        self, folder: str | Path, label: str | None = None, format: str = "text"
    ) -> list[Path]:
        """Write the result's files and its record into a folder, and return their paths.

        `label` goes into their names. With `format="xlsx"`, a workbook is among them.
        """
        result = self.shown(label=label)
        return result.write(result.contents(Path(folder).expanduser(), Format(format)))

    def contents(self, folder: Path, format: Format = Format.TEXT) -> dict[Path, Content]:
        """Return every file that `save` would write."""
        files = dict(self._as_saved().files())
        if files:
            files[".run.json"] = to_json(self.record)
        if files and format is Format.XLSX:
            from repro.render.workbook import to_workbook

            files[".xlsx"] = to_workbook(self.saved_sheets())
        return {self.path(folder, ending): content for ending, content in files.items()}

    def saved_sheets(self) -> list[Sheet]:
        """Return the tables for a workbook."""
        return self._as_saved().sheets_for(Format.XLSX)

    def _as_saved(self) -> Self:
        """Return the result as its files show it: the paper's own keep the printed decimals."""
        return self if self.presentation.own else self._with(digits=None)

    def path(self, folder: Path, ending: str) -> Path:
        """Return where one of the result's files goes."""
        return folder / file_name(self.presentation.named(self.stem) + ending)

    def write(self, contents: Mapping[Path, Content]) -> list[Path]:
        """Write all the files or none, and say if they replace those of another request."""
        replaced = [said for path, x in contents.items() if (said := _replacement(path, x))]
        write_files(contents)
        if replaced:
            log.warning(f"{replaced[0]} To keep both, give each run a --label.")
        return [path for path, content in contents.items() if content is not None]

    def shown(self, label: str | None = None, digits: int | None = None) -> Self:
        """Return the same result under another label, or at other decimals."""
        given = {"label": label, "digits": digits}
        return self._with(**{name: value for name, value in given.items() if value is not None})

    def _with(self, **changes: Any) -> Self:
        copy = object.__new__(type(self))
        vars(copy).update(vars(self), presentation=replace(self.presentation, **changes))
        return copy

    def __repr__(self) -> str:
        return self.render()

    def _repr_html_(self) -> str:
        return "\n".join(map(to_html, self.sheets_for(Format.MARKDOWN)))


class KeyedResult(Result, Mapping[K, V]):
    """A result that is also a mapping of its numbers."""

    @abstractmethod
    def _entries(self) -> Mapping[K, V]: ...

    def _unknown(self, key: object) -> Exception:
        return unknown_key("quantity", key, map(str, self))

    def __getitem__(self, key: K) -> V:
        try:
            return self._entries()[key]
        except (KeyError, TypeError):
            raise self._unknown(key) from None

    def __iter__(self) -> Iterator[K]:
        return iter(self._entries())

    def __len__(self) -> int:
        return len(self._entries())

    def __bool__(self) -> bool:
        return True

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Result):
            return bool(self.to_dict() == other.to_dict())
        return super().__eq__(other)


def _replacement(path: Path, content: Content) -> str:
    """Return a sentence if a record is about to replace that of a run with other inputs."""
    if not (path.name.endswith(".run.json") and isinstance(content, str) and path.is_file()):
        return ""
    try:
        changed = differences_in_request(json.loads(path.read_bytes()), json.loads(content))
    except (OSError, ValueError, AttributeError):
        return ""
    stem = str(path).removesuffix(".run.json")
    return f"{stem} held a run with other inputs ({changed}); it is replaced." if changed else ""
