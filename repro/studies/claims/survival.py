"""The verdicts on a paper's claims, under each of its overlays."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from repro.config.overrides import json_overrides, overlay_meaning
from repro.render.numbers import counted
from repro.render.sheet import Heading, Label, Line, Sheet
from repro.results.notes import run_notes
from repro.run import Run
from repro.studies.claims.statements import VERDICT_FIELDS, Claim, Verdict, load_claims
from repro.studies.claims.trials import CHANGED, SHIPPED, Verdicts

NOT_TRIED = "not tried"
CSV_HEADER = ("paper", "claim", "overlay", *VERDICT_FIELDS)
_VERBS = {
    "holds": ("holds", "hold"),
    "fails": ("fails", "fail"),
    "reverses": ("reverses as the paper predicts", "reverse as the paper predicts"),
    "unsolved": ("is unsolved", "are unsolved"),
    NOT_TRIED: ("is not tried", "are not tried"),
}
_GLOSSARY = {
    "reverses": "the paper itself rests the claim on what this takes away, so it is no failure.",
    NOT_TRIED: "the claim needs a costly path. Ask for it with `repro claims --transition`.",
}


@dataclass(frozen=True)
class Survival:
    """One paper's claims against its overlays, or against the user's own changes."""

    run: Run
    verdicts: Verdicts

    @property
    def claims(self) -> list[Claim]:
        return list(load_claims(self.run.paper).values())

    @property
    def legend(self) -> dict[str, str]:
        """A line for each overlay that was tried, saying what it changes."""
        paper = self.run.paper
        tried = [name for name in paper.shipped_files("overlays") if name in self.verdicts]
        return {name: f"{name}: {overlay_meaning(paper, name)}" for name in tried}

    @property
    def warnings(self) -> list[str]:
        """What the solvers warned of, with the overlay under which they did."""
        said = (
            f"{self.run.paper.key}, {name}: {warning}"
            for name, each in self.verdicts.items()
            for verdict in each.values()
            for warning in verdict.warnings
        )
        return list(dict.fromkeys(said))

    def failing(self, claim: Claim) -> list[str]:
        """Return the overlays under which a claim fails, though the paper does not say it would."""
        return [name for name, verdict in self.tried(claim).items() if verdict.text == "fails"]

    def tried(self, claim: Claim) -> dict[str, Verdict]:
        """Return a claim's verdicts by overlay."""
        return {name: each[claim.id] for name, each in self.verdicts.items() if claim.id in each}

    def to_dict(self) -> dict[str, Any]:
        return {
            "paper": self.run.paper.key,
            "overrides": json_overrides(self.run.overrides),
            "claims": [
                {
                    "claim": claim.id,
                    "text": claim.text,
                    "source": claim.source,
                    "overlays": {k: _verdict(claim, v) for k, v in self.tried(claim).items()},
                }
                for claim in self.claims
            ],
        }

    def evidence(self) -> Sheet:
        """Return the verdicts and their numbers, with the claims known by id alone."""
        columns = [Heading(Label(name)) for name in self.verdicts]
        lines = [line for claim in self.claims for line in self._lines(claim)]
        title = f"The numbers behind the claims ({self.run.paper.key})"
        return Sheet(title, "Claim", columns, lines, self._notes())

    def rows(self) -> Iterator[Sequence[object]]:
        """Yield the CSV under `CSV_HEADER`: a line per claim, overlay and comparison."""
        for claim in self.claims:
            for name, verdict in self.tried(claim).items():
                for row in claim.rows(verdict):
                    yield [self.run.paper.key, claim.id, name, *row]

    def overview(self) -> Sheet:
        """Return the verdicts alone, with each claim's words as a note."""
        rows = [[claim.id, *self.words(claim)] for claim in self.claims]
        notes = [f"{claim.id}: {claim.text} ({claim.source})" for claim in self.claims]
        return Sheet.plain(
            f"Claims ({self.run.paper.key})",
            ["Claim", *self.verdicts],
            rows,
            [*notes, *self.glossary(), self.tally()],
        )

    def tally(self) -> str:
        """Return a sentence that counts the verdicts at the shipped inputs, or at the user's."""
        name = CHANGED if self.run.changes_model else SHIPPED
        place = list(self.verdicts).index(name)
        counts = Counter(self.words(claim)[place] for claim in self.claims)
        text = ", ".join(counted(counts[x], *words) for x, words in _VERBS.items() if counts[x])
        more = sum(
            bool(failing) and name not in failing for failing in map(self.failing, self.claims)
        )
        if more and not self.run.changes_model:
            text += f". Under some overlay, {more} more {'fails' if more == 1 else 'fail'}"
        return f"Of {counted(len(self.claims), 'claim')}, at the {name} inputs, {text}."

    def words(self, claim: Claim) -> list[str]:
        """Return a claim's verdict under each overlay, as a word."""
        return [x[claim.id].text if claim.id in x else NOT_TRIED for x in self.verdicts.values()]

    def glossary(self) -> list[str]:
        """Return a sentence for each verdict in the grid that does not explain itself."""
        used = {word for claim in self.claims for word in self.words(claim)}
        return [f"{word.capitalize()}: {text}" for word, text in _GLOSSARY.items() if word in used]

    def _lines(self, claim: Claim) -> Iterator[Line]:
        group, verdicts = Label(claim.id), [each.get(claim.id) for each in self.verdicts.values()]
        yield Line(Heading(Label("Verdict"), group), self.words(claim))
        for i, condition in enumerate(claim.conditions):
            numbers = [x.sides[i].text if x and x.sides else "" for x in verdicts]
            yield Line(Heading(Label(condition.label), group), numbers)

    def _notes(self) -> list[str]:
        notes = [*self.legend.values(), *run_notes(self.run)]
        errors = (
            f"Unsolved under {name}: {verdict.error}"
            for name, each in self.verdicts.items()
            for verdict in each.values()
            if verdict.error
        )
        return [*notes, *dict.fromkeys(errors)]


def _verdict(claim: Claim, verdict: Verdict) -> dict[str, Any]:
    return {
        "holds": verdict.holds,
        "verdict": verdict.text,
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
