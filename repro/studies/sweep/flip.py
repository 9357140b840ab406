"""Finding the value of an input at which a claim turns."""

import itertools
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from repro.config.overrides import as_text, json_overrides
from repro.contract import Chart, Panel, Series
from repro.contract.executor import Executor
from repro.errors import BadInput, NoSolution
from repro.numerics.roots import bracketed_root
from repro.progress import track
from repro.render.numbers import general
from repro.render.sheet import Sheet
from repro.results.base import Result, Rows
from repro.results.notes import input_label, run_notes
from repro.results.record import numbers_in
from repro.run import Run
from repro.studies.claims import VERDICT_FIELDS, Claim, Verdict
from repro.studies.readings import read
from repro.studies.sweep.chart import solved_line
from repro.studies.sweep.grid import Grid
from repro.studies.sweep.result import Sweep
from repro.studies.sweep.sheets import SHOWN_POINTS

PRECISION = 1e-5
"""How closely a turn is located, as a share of the step between two points of the grid."""


class Turn(NamedTuple):
    """A change of verdict between two neighbouring points of the grid."""

    lower: float
    upper: float
    holds_above: bool
    value: float | None = None
    """None if some point in between has no solution."""


def require_one_line(grid: Grid) -> None:
    """Refuse a grid along which a turn cannot be looked for."""
    if len(grid.axes) > 1 or len(grid) < 2 or not grid.axes[0].is_numeric:
        raise BadInput("--flip needs one --vary, over two or more finite numbers.")


def flips_of(sweep: Sweep, claim: Claim, executor: Executor) -> "Flips":
    """Judge a claim at each point of its sweep, and close in on each change of verdict."""
    run, axis = sweep.plan.run, sweep.plan.grid.axes[0]
    numbers: Sequence[Any] = axis.values
    verdicts = dict(sorted(zip(numbers, map(claim.judge, sweep.readings), strict=True)))
    judged = [(x, each.holds) for x, each in verdicts.items() if each.holds is not None]
    rough = [Turn(a, b, now) for (a, was), (b, now) in itertools.pairwise(judged) if was != now]
    ends = {x: verdicts[x].margin for turn in rough for x in (turn.lower, turn.upper)}
    searches = executor.map(partial(_search, run, claim, axis.name, ends), rough)
    found = list(track(searches, "Turns", len(rough)))
    tried = {x: verdict for _, each in found for x, verdict in each.items()}
    return Flips(
        sweep.plan,
        sweep.readings,
        sweep.stem,
        sweep.checkpoint,
        claim=claim,
        verdicts=verdicts,
        turns=[turn for turn, _ in found],
        tried=tried,
    )


def _search(
    run: Run, claim: Claim, name: str, known: dict[float, float], turn: Turn
) -> tuple[Turn, dict[float, Verdict]]:
    """Return a turn, located, and the verdict at each point that was tried on the way."""
    tried: dict[float, Verdict] = {}

    def margin(x: float) -> float:
        if x in known:
            return known[x]
        verdict = tried[x] = claim.judge(read(run, claim.sources, {name: x}))
        if verdict.holds is None:
            raise NoSolution(verdict.error)
        return verdict.margin

    return _located(margin, turn), tried


def _located(margin: Callable[[float], float], turn: Turn) -> Turn:
    try:
        if isinstance(turn.lower, int):
            return turn._replace(value=_first_whole_number(margin, turn))
        tolerance = PRECISION * (turn.upper - turn.lower)
        root = bracketed_root(margin, turn.lower, turn.upper, tolerance)
        return turn._replace(value=round(root, math.ceil(-math.log10(tolerance))) + 0.0)
    except NoSolution:
        return turn


def _first_whole_number(margin: Callable[[float], float], turn: Turn) -> float:
    """Return the least whole number that has the verdict of the upper end."""
    lower, upper = turn.lower, turn.upper
    while upper - lower > 1:
        middle = (lower + upper) // 2
        lower, upper = (
            (lower, middle) if (margin(middle) > 0) == turn.holds_above else (middle, upper)
        )
    return upper


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class Flips(Sweep):
    """A claim along one input."""

    claim: Claim
    verdicts: dict[float, Verdict]
    turns: Sequence[Turn]
    tried: dict[float, Verdict]
    """Points off the grid, near the turns. With them the plotted lines cross where they should."""

    @property
    def input(self) -> str:
        return self.plan.grid.names[0]

    @property
    def title(self) -> str:
        return "Where the paper's claim holds"

    def numbers(self) -> dict[str, float]:
        return super().numbers() | numbers_in({"flips": [turn.value for turn in self.turns]})

    def publishable(self) -> list[Sheet]:
        label = input_label(self.plan.run.paper, self.input)
        return [self._sheet(self.title, label, self._plain_notes())]

    def saved_sheets(self) -> list[Sheet]:
        return Result.saved_sheets(self)

    def to_frame(self) -> Any:
        return Result.to_frame(self).astype({self.input: float})

    def findings(self, named: bool = True) -> list[str]:
        """Return a sentence for each turn, or one that says there is none."""
        if self.turns:
            return [self._sentence(turn, f"{self.input} = " * named) for turn in self.turns]
        solved = [each.text for each in self.verdicts.values() if each.holds is not None]
        if not solved:
            return ["The claim could not be judged at any point."]
        return [f"No flip: the claim {solved[0]} at all {len(solved)} points that were solved."]

    def rows(self) -> Rows:
        """Yield the CSV: a line per point and comparison."""
        yield [self.input, *VERDICT_FIELDS]
        for x, verdict in self.verdicts.items():
            yield from ([as_text(x), *row] for row in self.claim.rows(verdict))

    def chart(self) -> Chart | None:
        if not self.names:
            return None
        across = input_label(self.plan.run.paper, self.input)
        points = dict(sorted((self.verdicts | self.tried).items()))
        x, panels = np.array(list(points), float), []
        for i, condition in enumerate(self.claim.conditions):
            value, bound = np.array(
                [v.sides[i][:2] if v.sides else (np.nan, np.nan) for v in points.values()]
            ).T
            left, right = condition.names
            series = [*solved_line(left, x, value, 0), Series(right, x, bound, "dashed", 1)]
            if turns := [turn.value for turn in self.turns if turn.value is not None]:
                ends = [np.nanmin([value, bound]), np.nanmax([value, bound]), np.nan]
                series.append(Series("Flip", np.repeat(turns, 3), ends * len(turns), "dotted", 7))
            panels.append(Panel(condition.label, across, "", series))
        return Chart(panels, note=" ".join(self._plain_notes()))

    def to_dict(self) -> dict[str, Any]:
        return {
            "paper": self.plan.run.paper.key,
            "claim": self.claim.id,
            "input": self.input,
            "overrides": json_overrides(self.plan.run.overrides),
            "flips": [turn._asdict() for turn in self.turns],
            "points": [
                {"value": x, "holds": each.holds, "error": each.error or None}
                for x, each in self.verdicts.items()
            ],
        }

    def sheets(self) -> list[Sheet]:
        title = f"Claim {self.claim.id} ({self.plan.run.paper.key}) over {self.input}"
        notes = [self.claim.text, *run_notes(self.plan.run), *self.caveats(), *self.findings()]
        failures = [(x, each.error) for x, each in self.verdicts.items() if each.error]
        notes[1:1] = [f"At {self.input} = {general(x)}: {error}" for x, error in failures[:1]]
        return [self._sheet(title, self.input, notes)]

    def _sheet(self, title: str, stub: str, notes: list[str]) -> Sheet:
        labels = [condition.label for condition in self.claim.conditions]
        stride = -(-len(self.verdicts) // SHOWN_POINTS)
        rows = [
            [general(x), each.text, *([sides.text for sides in each.sides] or [""] * len(labels))]
            for x, each in list(self.verdicts.items())[::stride]
        ]
        return Sheet.plain(title, [stub, "Verdict", *labels], rows, notes)

    def _plain_notes(self) -> list[str]:
        return [self.claim.text, *self.plain_notes(), *self.findings(named=False)]

    def _sentence(self, turn: Turn, lead: str) -> str:
        below, above = ("fails", "holds") if turn.holds_above else ("holds", "fails")
        if turn.value is None:
            return (
                f"The claim {below} at {lead}{general(turn.lower)} and {above} at "
                f"{general(turn.upper)}; some values in between have no solution."
            )
        return (
            f"The claim flips at {lead}{general(turn.value, 5)}: it {below} just "
            f"below, and {above} from there."
        )
