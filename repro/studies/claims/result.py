"""The result of `claims`, as users hold it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from repro.errors import BadInput, unknown_name
from repro.files import Content
from repro.render.formats import Format
from repro.render.sheet import Sheet
from repro.results.base import Result, Rows
from repro.results.record import numbers_in
from repro.studies.claims.survival import CSV_HEADER, Survival


@dataclass(frozen=True, repr=False, eq=False)
class Claims(Result):
    """The verdicts on the claims of one paper or of several."""

    _papers: Sequence[Survival]

    stem = "claims"
    csv_is_tidy = True

    def verdicts(self, claim: str) -> dict[str, str]:
        """Return a claim's verdict under each set of inputs, as in `{"shipped": "holds", ...}`."""
        known = [(each, x) for each in self._papers for x in each.claims]
        if not (found := [(each, x) for each, x in known if x.id == claim]):
            raise unknown_name("claim", claim, [x.id for _, x in known])
        if len(found) > 1:
            raise BadInput(
                f"Several papers have a claim named {claim}. Ask for one paper's claims."
            )
        ((survival, own),) = found
        return dict(zip(survival.verdicts, survival.words(own), strict=True))

    @property
    def warnings(self) -> list[str]:
        return [warning for each in self._papers for warning in each.warnings]

    def to_dict(self) -> list[dict[str, Any]]:
        return [each.to_dict() for each in self._papers]

    def sheets(self) -> list[Sheet]:
        return [sheet for each in self._papers for sheet in (each.overview(), each.evidence())]

    def asides(self, format: Format) -> Sequence[str]:
        papers = self._papers if format is Format.CSV else ()
        return [f"{each.run.paper.key}: {line}" for each in papers for line in each.glossary()]

    def rows(self) -> Rows:
        yield CSV_HEADER
        for each in self._papers:
            yield from each.rows()

    def numbers(self) -> Mapping[str, float]:
        sides = {
            f"{each.run.paper.key}/{claim.id}/{overlay}/{number}": {"value": value, "bound": bound}
            for each in self._papers
            for claim in each.claims
            for overlay, verdict in each.tried(claim).items()
            for number, (value, bound, _) in enumerate(verdict.sides, 1)
        }
        return numbers_in(sides)

    def files(self) -> dict[str, Content]:
        return {".csv": self.render("csv"), ".json": self.render("json")}
