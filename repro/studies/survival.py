"""Judging a paper's claims under each of its overlays."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from repro.config.overrides import read_config
from repro.outcomes.listing import opening_comment
from repro.parallel import Executor
from repro.progress import track
from repro.render.formats import Displayable
from repro.render.sheet import Heading, Label, Line, Sheet
from repro.run import Run
from repro.studies.claims import VERDICT_FIELDS, Claim, Verdict, load_claims
from repro.studies.readings import read
from repro.tables.table import custom_notes, json_overrides

SHIPPED = "shipped"
CHANGED = "changed"
CSV_HEADER = ("paper", "claim", "overlay", *VERDICT_FIELDS)


@dataclass(frozen=True, repr=False)
class Survival(Displayable):
    """One paper's claims against its overlays, or against the user's own changes."""

    run: Run
    verdicts: Mapping[str, Mapping[str, Verdict]]
    """By overlay, then by claim."""

    @property
    def claims(self) -> list[Claim]:
        return list(load_claims(self.run.paper).values())

    @property
    def legend(self) -> dict[str, str]:
        """A line for each overlay that was tried, saying what it changes."""
        overlays = self.run.paper.shipped_files("overlays").items()
        return {x: f"{x}: {opening_comment(path)}" for x, path in overlays if x in self.verdicts}

    def failing(self, claim: Claim) -> list[str]:
        """Return the overlays under which a claim fails."""
        return [name for name, each in self.verdicts.items() if each[claim.id].holds is False]

    def to_dict(self) -> dict[str, Any]:
        return {
            "paper": self.run.paper.key,
            "overrides": json_overrides(self.run.overrides),
            "claims": [
                {
                    "claim": claim.id,
                    "text": claim.text,
                    "source": claim.source,
                    "overlays": {k: _verdict(claim, v[claim.id]) for k, v in self.verdicts.items()},
                }
                for claim in self.claims
            ],
        }

    def sheets(self) -> list[Sheet]:
        return [self.overview(), self.numbers()]

    def numbers(self) -> Sheet:
        """Return the verdicts and their numbers, with the claims known by id alone."""
        columns = [Heading(Label(name)) for name in self.verdicts]
        lines = [line for claim in self.claims for line in self._lines(claim)]
        title = f"The numbers behind the claims ({self.run.paper.key})"
        return Sheet(title, "Claim", columns, lines, self._notes())

    def rows(self) -> Iterator[Sequence[object]]:
        """Yield the CSV under `CSV_HEADER`: a line per claim, overlay and comparison."""
        for claim in self.claims:
            for name, each in self.verdicts.items():
                for row in claim.rows(each[claim.id]):
                    yield [self.run.paper.key, claim.id, name, *row]

    def overview(self) -> Sheet:
        """Return the verdicts alone, with each claim's words as a note."""
        rows = [
            [claim.id, *(each[claim.id].text for each in self.verdicts.values())]
            for claim in self.claims
        ]
        notes = [f"{claim.id}: {claim.text} ({claim.source})" for claim in self.claims]
        return Sheet.plain(f"Claims ({self.run.paper.key})", ["Claim", *self.verdicts], rows, notes)

    def _lines(self, claim: Claim) -> Iterator[Line]:
        group, verdicts = Label(claim.id), [each[claim.id] for each in self.verdicts.values()]
        yield Line(Heading(Label("Verdict"), group), [verdict.text for verdict in verdicts])
        for i, condition in enumerate(claim.conditions):
            numbers = [verdict.sides[i].text if verdict.sides else "" for verdict in verdicts]
            yield Line(Heading(Label(condition.label), group), numbers)

    def _notes(self) -> list[str]:
        notes = [*self.legend.values(), *custom_notes(self.run.overrides, ())]
        errors = (
            f"Unsolved under {name}: {verdict.error}"
            for name, each in self.verdicts.items()
            for verdict in each.values()
            if verdict.error
        )
        return [*notes, *dict.fromkeys(errors)]


def survival_of(runs: Sequence[Run], executor: Executor) -> list[Survival]:
    """Judge the claims of several papers, with each overlay as one piece of work."""
    cases = [_cases(run) for run in runs]
    work = [case for each in cases for case in each.values()]
    judged = iter(list(track(executor.map(_judge_all, work), "Overlays", len(work))))
    return [
        Survival(run, {name: next(judged) for name in each})
        for run, each in zip(runs, cases, strict=True)
    ]


def _cases(run: Run) -> dict[str, Run]:
    shipped = Run.of(run.paper, context=run.context)
    if run.overrides:
        return {SHIPPED: shipped, CHANGED: run}
    overlays = run.paper.shipped_files("overlays")
    return {SHIPPED: shipped} | {x: shipped.setting(read_config(run.paper, x)) for x in overlays}


def _judge_all(run: Run) -> dict[str, Verdict]:
    claims = load_claims(run.paper)
    return {name: claim.judge(read(run, claim.sources, {})) for name, claim in claims.items()}


def _verdict(claim: Claim, verdict: Verdict) -> dict[str, Any]:
    return {
        "holds": verdict.holds,
        "comparisons": [
            {
                "label": condition.label,
                "requires": condition.text,
                "value": sides.value,
                "above" if condition.above else "below": sides.bound,
                "holds": sides.margin > 0,
            }
            for condition, sides in zip(claim.conditions, verdict.sides, strict=False)
        ],
        "error": verdict.error or None,
    }
