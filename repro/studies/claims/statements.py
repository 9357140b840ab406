"""A paper's conclusions, each as comparisons between numbers, in `claims.yaml`."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import NamedTuple

from repro.config.paper import Paper
from repro.config.schema import Spec, located, validated
from repro.errors import BadInput, unknown_name
from repro.render.numbers import general
from repro.render.sheet import is_number
from repro.studies.readings import Reading
from repro.studies.references import Reference
from repro.tables.layout import Source

NOISE = 1e-10
"""Two sides that agree to this relative precision are equal, and neither is above the other."""

VERDICT_FIELDS = ("verdict", "comparison", "requires", "value", "bound", "error")

Side = Source | float


class _ConditionSpec(Spec):
    label: str
    cell: Reference
    above: Reference | None = None
    below: Reference | None = None
    times: float = 1.0
    base: float = 0.0


class _ClaimSpec(Spec):
    text: str
    source: str
    requires: tuple[_ConditionSpec, ...]
    transition: bool = False
    reverses_under: tuple[str, ...] = ()


class Sides(NamedTuple):
    """The two numbers of a condition at some inputs."""

    value: float
    bound: float
    margin: float
    """Positive if the condition holds."""

    @property
    def text(self) -> str:
        """The relation that is true, with enough digits to show it."""
        for digits in range(4, 10):
            value, bound = general(self.value, digits), general(self.bound, digits)
            if value != bound:
                return f"{value} {'>' if self.value > self.bound else '<'} {bound}"
        return f"{value} = {bound}"


@dataclass(frozen=True)
class Condition:
    """`cell - base` is above, or below, `times * (other - base)`."""

    label: str
    cell: Source
    other: Side
    above: bool
    times: float
    base: float
    names: tuple[str, str]
    """The two sides in the words of the file."""

    @property
    def text(self) -> str:
        return (" > " if self.above else " < ").join(self.names)

    def sides(self, cell: float, other: float) -> Sides:
        value, bound = cell - self.base, self.times * (other - self.base)
        gap = value - bound if self.above else bound - value
        return Sides(value, bound, gap - NOISE * max(1, abs(cell), abs(other)))


@dataclass(frozen=True)
class Claim:
    """A conclusion, which holds if all its conditions do."""

    id: str
    text: str
    source: str
    conditions: Sequence[Condition]
    transition: bool = False
    """Whether it needs a costly path, and so is by default judged at the shipped inputs only."""
    reverses_under: Sequence[str] = ()
    """The overlays that take away what the paper itself says the claim rests on."""

    @property
    def sources(self) -> list[Source]:
        """The cells to read, in the order in which `judge` expects their values."""
        return [x for c in self.conditions for x in (c.cell, c.other) if isinstance(x, Source)]

    def judge(self, reading: Reading) -> "Verdict":
        values = [value for value in reading.values if value is not None]
        if len(values) < len(reading.values):
            return Verdict((), reading.reason(reading.values.index(None)))
        sides = []
        for each in self.conditions:
            cell = values.pop(0)
            other = values.pop(0) if isinstance(each.other, Source) else each.other
            sides.append(each.sides(cell, other))
        return Verdict(sides, warnings=reading.warnings)

    def rows(self, verdict: "Verdict") -> Iterator[Sequence[object]]:
        """Yield a line of `VERDICT_FIELDS` per condition."""
        for i, each in enumerate(self.conditions):
            sides = verdict.sides[i][:2] if verdict.sides else (None, None)
            yield [verdict.text, each.label, each.text, *sides, verdict.error]


@dataclass(frozen=True)
class Verdict:
    """A claim at one set of inputs."""

    sides: Sequence[Sides]
    error: str = ""
    """Why the claim could not be judged; there are then no sides."""
    warnings: Sequence[str] = ()
    predicted: bool = False
    """Whether the paper itself predicts that the claim does not hold at these inputs."""

    @property
    def holds(self) -> bool | None:
        return self.margin > 0 if self.sides else None

    @property
    def margin(self) -> float:
        return min(each.margin for each in self.sides)

    @property
    def text(self) -> str:
        untrue = "reverses" if self.predicted else "fails"
        return {True: "holds", False: untrue, None: "unsolved"}[self.holds]


def find_claim(paper: Paper, name: str) -> Claim:
    claims = load_claims(paper)
    if name not in claims:
        raise unknown_name(f"claim of {paper.key}:", name, claims)
    return claims[name]


@cache
def load_claims(paper: Paper) -> Mapping[str, Claim]:
    """Return a paper's claims by id, with every cell that they name checked."""
    document = paper.document("claims")
    claims = {}
    for name in document.content or {}:
        spec = validated(_ClaimSpec, document, name)
        if not spec.requires:
            raise document.error((name,), "a claim needs a comparison under `requires:`.")
        conditions = []
        for number, each in enumerate(spec.requires):
            with located(document, name, "requires", number):
                conditions.append(_condition(paper, each))
        for overlay in spec.reverses_under:
            if overlay not in (overlays := paper.shipped_files("overlays")):
                error = unknown_name(f"overlay of {paper.key}:", overlay, overlays)
                raise document.error((name, "reverses_under"), error)
        claims[name] = Claim(
            name, spec.text, spec.source, conditions, spec.transition, spec.reverses_under
        )
    return claims


def _condition(paper: Paper, spec: _ConditionSpec) -> Condition:
    bound = spec.above or spec.below
    if bound is None or (spec.above and spec.below):
        raise BadInput("a comparison needs either `above:` or `below:`.")
    cell, text = spec.cell.source(paper), bound.text
    other: Side
    if is_number(text):
        other = float(text)
    elif text in paper.about.inputs:
        other = replace(cell, kind="input", name=text, scale=1.0)
    else:
        other = bound.source(paper)
    left, right = (f"{x} - {spec.base:g}" if spec.base else x for x in (spec.cell.text, text))
    names = left, right if spec.times == 1 else f"{spec.times:g} x ({right})"
    return Condition(spec.label, cell, other, spec.above is not None, spec.times, spec.base, names)
