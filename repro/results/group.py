"""Several results that one command gave, such as all of a paper's tables."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Generic, Self, TypeVar, overload

from repro.errors import ReproError
from repro.files import Content
from repro.render.formats import Format
from repro.render.sheet import Sheet
from repro.results.base import Result, Rows

R = TypeVar("R", bound=Result)


@dataclass(frozen=True, repr=False)
class Group(Result, Sequence[R], Generic[R]):
    """A sequence of results, each with its own files and record."""

    members: Sequence[R]
    failure: ReproError | None = None
    """The error of those that have no solution, and so are not among the members."""
    stem: str = "results"

    @overload
    def __getitem__(self, index: int) -> R: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[R]: ...
    def __getitem__(self, index: int | slice) -> R | Sequence[R]:
        return self.members[index]

    def __len__(self) -> int:
        return len(self.members)

    def __iter__(self) -> Iterator[R]:
        return iter(self.members)

    @property
    def csv_is_tidy(self) -> bool:  # type: ignore[override]
        return any(each.csv_is_tidy for each in self)

    def to_dict(self) -> list[Any]:
        return [each.to_dict() for each in self]

    def sheets(self) -> list[Sheet]:
        return [sheet for each in self for sheet in each.sheets()]

    def sheets_for(self, format: Format) -> list[Sheet]:
        return [sheet for each in self if self._shows(each) for sheet in each.sheets_for(format)]

    def asides(self, format: Format) -> Sequence[str]:
        return ()

    def rows(self) -> Rows:
        for number, each in enumerate(self):
            rows = iter(each.rows())
            header = next(rows)
            lead = {} if "paper" in header else {"paper": each.presentation.paper, "of": each.stem}
            if number == 0:
                yield [*lead, *header]
            yield from ([*lead.values(), *row] for row in rows)

    def numbers(self) -> Mapping[str, float]:
        return {
            f"{each.presentation.paper}/{each.stem}/{name}": value
            for each in self
            for name, value in each.numbers().items()
        }

    def contents(self, folder: Path, format: Format = Format.TEXT) -> dict[Path, Content]:
        """Return the members' files; those of several papers go into a folder for each."""
        files: dict[Path, Content] = {}
        sheets: dict[Path, list[Sheet]] = {}
        for each in filter(self._shows, self):
            inner = folder if self.presentation.paper else folder / each.presentation.paper
            files |= each.contents(inner)
            if format is Format.XLSX:
                sheets.setdefault(self.path(inner, ".xlsx"), []).extend(each.saved_sheets())
        if sheets:
            from repro.render.workbook import to_workbook

            files |= {path: to_workbook(each) for path, each in sheets.items()}
        return files

    def _with(self, **changes: Any) -> Self:
        copy = super()._with(**changes)
        vars(copy)["members"] = [each._with(**changes) for each in self]
        return copy

    @staticmethod
    def _shows(member: Result) -> bool:
        return not getattr(member, "is_empty", False)
