"""What the shell offers when the user presses Tab. It never opens a user's own folder."""

from collections.abc import Iterable

import typer

from repro.config.paper import Paper, paper_keys, shipped_paper
from repro.render.formats import Format


def papers() -> list[str]:
    return list(paper_keys())


def formats() -> list[str]:
    return list(Format)


def tables(ctx: typer.Context) -> list[str]:
    return _distinct([*papers(), *(name for paper in _named(ctx) for name in paper.tables)])


def figures(ctx: typer.Context) -> list[str]:
    return _distinct([*papers(), *(name for paper in _named(ctx) for name in paper.figures)])


def experiments(ctx: typer.Context) -> list[str]:
    return _distinct(name for paper in _named(ctx) for name in paper.shipped_files("experiments"))


def inputs(ctx: typer.Context) -> list[str]:
    return _distinct(f"{name}=" for paper in _named(ctx) for name in paper.about.inputs)


def _named(ctx: typer.Context) -> list[Paper]:
    """Return the shipped papers that the line names so far, or else all of them."""
    words = [*ctx.args, *(ctx.params.get("words") or ()), *map(str, ctx.params.values())]
    return list(map(shipped_paper, [key for key in paper_keys() if key in words] or paper_keys()))


def _distinct(names: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(names))
