"""Reading `findings.yaml`. Nothing here solves a model."""

import re
from collections.abc import Mapping
from functools import cache
from typing import Literal

from pydantic import Field

from repro.config.paper import Paper
from repro.config.schema import Spec, validated
from repro.errors import unknown_name
from repro.render.sheet import Sheet, is_number
from repro.studies.references import Reference

Kind = Literal["conclusion", "evidence", "erratum", "difference"]
HEADINGS: Mapping[Kind, str] = {
    "conclusion": "What becomes of the conclusions",
    "evidence": "How much the agreement with print shows",
    "erratum": "Errata",
    "difference": "What is not reproduced",
}
UNCONFIRMED = (
    "Errata are inferred from the printed numbers and equations. No author has confirmed one."
)
MAIN = 3
"""How many findings, from the top of the file, a summary gives."""


class Derivation(Reference):
    """Where a number in a finding's text comes from: the model, or one of the fields below."""

    printed: str = ""
    """A cell, as the paper prints it."""
    input: str = ""
    matching: str = ""
    """How many cells match print: in a table, in `all`, or at the `printed` inputs."""
    quoted: str = ""
    """The place in the paper's prose."""
    derived: str = ""
    """How the number follows, where a test checks it and none of the other fields can."""
    config: str = ""
    over: Reference | None = None
    scale: float = 1.0


class Finding(Spec):
    kind: Kind
    title: str
    """One sentence that can stand alone."""
    text: str = ""
    tables: tuple[str, ...] = ()
    figures: tuple[str, ...] = ()
    numbers: dict[str, Derivation] = Field(default_factory=dict)
    """By the number, as the title or the text writes it."""


class Findings(Spec):
    verdict: str = ""
    """The replication in one sentence."""
    findings: dict[str, Finding] = Field(default_factory=dict)

    @property
    def main(self) -> dict[str, Finding]:
        return dict(list(self.findings.items())[:MAIN])

    def by_kind(self) -> dict[Kind, dict[str, Finding]]:
        """Return the findings in the order in which they are told."""
        items = self.findings.items()
        groups = {kind: {name: x for name, x in items if x.kind == kind} for kind in HEADINGS}
        return {kind: group for kind, group in groups.items() if group}


@cache
def load_findings(paper: Paper) -> Findings:
    """Return a paper's findings, which hold at its shipped inputs. It need not have any."""
    document = paper.document("findings")
    found = validated(Findings, document) if document.content else Findings()
    for name, finding in found.findings.items():
        for part, known in (("tables", paper.tables), ("figures", paper.figures)):
            for each in getattr(finding, part):
                if each not in known:
                    error = unknown_name(f"{part[:-1]} of {paper.key}:", each, known)
                    raise document.error(("findings", name, part), error)
        written = numbers_written(f"{finding.title} {finding.text}")
        for number in finding.numbers:
            if not (is_number(number) and number in written):
                message = f"the number {number} is in neither the title nor the text."
                raise document.error(("findings", name, "numbers", number), message)
    return found


def numbers_written(text: str) -> list[str]:
    """Return the numbers in a text, but not those within a name such as C.3 or OA-4."""
    return re.findall(r"(?<![\w.-])[+-]?\d+(?:\.\d+)?(?:e-?\d+)?(?!\w|\.\d)", text)


def findings_sheet(paper: Paper) -> Sheet | None:
    """Return a line for each finding of a paper, or None if it has none."""
    found = load_findings(paper)
    rows = [
        [finding.title, kind, ", ".join(finding.tables)]
        for kind, group in found.by_kind().items()
        for finding in group.values()
    ]
    if not rows:
        return None
    notes = [found.verdict, "`repro report` gives the evidence for each finding."]
    return Sheet.plain(
        f"Findings ({paper.key})", ["Finding", "Kind", "Tables"], rows, list(filter(None, notes))
    )
