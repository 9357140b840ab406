"""An experiment: each case before and after the change, its effects and its paths."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from repro.config.overrides import as_text, json_overrides
from repro.config.recipes import ExperimentRecipe
from repro.contract import Array, Chart
from repro.contract.answers import repeats_welfare
from repro.errors import BadInput, NoSolution
from repro.files import Content
from repro.progress import log, track
from repro.render.csv import csv_text
from repro.render.figure import picture_files
from repro.render.numbers import alike
from repro.render.sheet import Sheet
from repro.results.base import KeyedResult, Rows
from repro.results.case import Case, case_of
from repro.results.equilibrium import value_sheet
from repro.results.experiment_chart import experiment_chart
from repro.results.notes import experiment_notes, input_label, plain_notes, run_notes
from repro.results.record import evenly, numbers_in
from repro.run import Run

EVERY_ECONOMY = "all"
RECORDED_PERIODS = 21


@dataclass(frozen=True, repr=False, eq=False)
class Experiment(KeyedResult[str, float]):
    """An experiment's cases. With one, it maps effects, `before.x`, `after.x` and `change.x`."""

    _run: Run
    name: str
    title: str
    description: str
    cases: Sequence[Case]
    stem: str = "experiment"

    @property
    def paths(self) -> Mapping[str, Array]:
        """The transition of the only case."""
        return self._only_case().paths

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(warning for case in self.cases for warning in case.warnings))

    def _entries(self) -> Mapping[str, float]:
        case = self._only_case()
        sides = {"before": case.before, "after": case.after, "change": case.change}
        values = {f"{side}.{key}": v for side, each in sides.items() for key, v in each.items()}
        return {**case.effects, **values}

    def to_dict(self) -> dict[str, Any]:
        return {
            "paper": self._run.paper.key,
            "experiment": self.name,
            "title": self.title,
            "overrides": json_overrides(self._run.overrides),
            "cases": [case.to_dict() for case in self.cases],
        }

    def numbers(self) -> dict[str, float]:
        found: dict[str, Any] = {}
        for case in self.cases:
            found[case.key] = {"effects": case.effects, "before": case.before, "after": case.after}
            with suppress(NoSolution):
                found[case.key]["paths"] = {
                    name: dict(evenly(list(enumerate(path.tolist())), RECORDED_PERIODS))
                    for name, path in case.paths.items()
                }
        return numbers_in(found)

    def rows(self) -> Rows:
        """Yield a line for each case and quantity; an effect stands under `change`."""
        yield ("economy", "variant", "quantity", "before", "after", "change")
        for case in self.cases:
            sides = (case.before, case.after, {**case.change, **case.effects})
            for name in {**case.before, **case.after, **case.effects}:
                yield (case.economy, case.variant, name, *(side.get(name) for side in sides))

    def path_rows(self) -> list[list[object]]:
        """Return the transitions, a column a series. Several cases stand one under another."""
        cases = [case for case in self.cases if case.paths]
        names = list(dict.fromkeys(name for case in cases for name in case.paths))
        several = len(self.cases) > 1
        rows: list[list[object]] = [[*(["economy", "variant"] if several else []), *names]]
        for case in cases:
            lead, paths = [case.economy, case.variant] if several else [], case.paths
            for t in range(len(next(iter(paths.values())))):
                rows.append([*lead, *(paths[name][t] if name in paths else None for name in names)])
        return rows if cases else []

    def chart(self) -> Chart | None:
        chart = experiment_chart(self._run.paper, self.cases)
        return chart and replace(chart, note=" ".join(self._shared_notes()))

    def files(self) -> dict[str, Content]:
        return {
            ".csv": csv_text(self.rows()),
            ".tex": self.render("latex"),
            "_paths.csv": csv_text(self.path_rows()) or None,
            **picture_files(self.chart() if self.presentation.own else None, self.title),
        }

    def sheets(self) -> list[Sheet]:
        paper, first = self._run.paper, self.cases[0]
        sheets = []
        if len(self.cases) == 1 and first.effects:
            sheets.append(value_sheet(paper, f"{self.title} ({paper.key}): effects", first.effects))
        elif len(self.cases) > 1:
            sheets += self._effects([], named=True)
        for case in self.cases:
            notes = [self.description] if self.description and case is first else []
            notes += experiment_notes(case.changed, case.both_sides)
            notes += [*run_notes(self._run), *case.notes]
            sheets.append(self._sides(case, f"{self.title} ({paper.key}): {case.label}", notes))
        return sheets

    def publishable(self) -> list[Sheet]:
        sides = [
            self._sides(x, f"{self.title}: {x.label}", self._plain_notes(x)) for x in self.cases
        ]
        return [*self._effects(self._shared_notes(), named=False), *sides]

    def _effects(self, notes: Sequence[str], named: bool) -> list[Sheet]:
        """Return the effects with a column for each case, if there are any."""
        meaning = self._run.paper.meaning
        names = (name for case in self.cases for name in case.effects)
        found = {name: [case.effects.get(name) for case in self.cases] for name in names}
        rows = [
            [
                f"{meaning(name)} [{name}]" if named and meaning(name) != name else meaning(name),
                *alike(found[name]),
            ]
            for name in dict.fromkeys([*self._run.paper.about.labels, *found])
            if name in found and (named or not repeats_welfare(name, found))
        ]
        header = ["Effect", *(case.label for case in self.cases)]
        return [Sheet.plain(f"{self.title}: effects", header, rows, notes)] if rows else []

    def _sides(self, case: Case, title: str, notes: Sequence[str]) -> Sheet:
        sides = (case.before, case.after, case.change)
        rows = [
            [self._run.paper.meaning(name), *alike([side.get(name) for side in sides])]
            for name in {**case.before, **case.after}
        ]
        return Sheet.plain(title, ["Quantity", "Before", "After", "Change"], rows, notes)

    def _plain_notes(self, case: Case) -> list[str]:
        notes = [self.description, *plain_notes(self._run, case.changed, case.both_sides)]
        return [note for note in (*notes, *case.notes) if note and not note.startswith("Left out")]

    def _shared_notes(self) -> list[str]:
        """Return the notes for a table or a plot that shows all the cases."""
        each = [self._plain_notes(case) for case in self.cases]
        if len(each) == 1:
            return each[0]
        told = {note for case in self.cases for note in case.notes}
        notes = dict.fromkeys(note for notes in each for note in notes)
        return [x for x in notes if x in told or all(x in notes for notes in each)]

    def _only_case(self) -> Case:
        if len(self.cases) > 1:
            raise BadInput(f"{self.name} has several cases: take one from `.cases`.")
        return self.cases[0]


def experiment_of(
    run: Run, recipe: ExperimentRecipe, economy: str | None = None, variant: str | None = None
) -> Experiment:
    """Run every variant of an experiment, or one, in its own economy, another or all of them."""
    variants = [variant] if variant or not recipe.spec.variants else list(recipe.spec.variants)
    economies = list(run.paper.about.economies) if economy == EVERY_ECONOMY else [economy]
    wanted = [(each, name) for each in economies for name in variants]
    # Bad input is refused here, before any case is solved.
    questions = {which: repr(run.question(recipe, *which)) for which in wanted}
    if len(economies) == 1 and len(set(questions.values())) < len(wanted):
        log.warning("Some variants are now the same experiment. --variant runs one alone.")
    solve = partial(case_of, run, recipe, len(economies) > 1)
    solved = list(track(run.executor_for_solves.map(solve, wanted), "Cases", len(wanted)))
    cases = [each for each in solved if isinstance(each, Case)]
    if failures := [each for each in solved if isinstance(each, NoSolution)]:
        if not (cases and economy == EVERY_ECONOMY):
            raise failures[0]
        left_out = (f"Left out. {error}" for error in failures)
        cases[0] = replace(cases[0], warnings=(*cases[0].warnings, *left_out))
    stem = "_".join(filter(None, ["experiment", recipe.name, economy, variant]))
    title = recipe.spec.title or _title(run, cases) or recipe.name
    return Experiment(run, recipe.name, title, recipe.spec.description, cases, stem)


def _title(run: Run, cases: Sequence[Case]) -> str:
    """Return a title for an experiment that has none, from what it changes."""
    names = list(dict.fromkeys(name for case in cases for name in case.changed))
    if len(names) != 1:
        return f"A change in {len(names)} inputs" if names else ""
    label, (name,) = input_label(run.paper, names[0]), names
    # An instrument may share its name with an input that is not its value before the change.
    is_instrument = name in run.paper.about.instruments
    moves = {
        ((x.before if is_instrument else x.inputs).get(name), x.changed.get(name)) for x in cases
    }
    old, new = moves.pop()
    if moves or type(new) not in (int, float):
        return label
    if old is None:
        return f"{label}, set to {as_text(new)}"
    old = float(f"{old:.6g}") if is_instrument else old
    return f"{label}, from {as_text(old)} to {as_text(new)}"
