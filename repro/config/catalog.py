"""Finding the paper that a user means."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

from repro.config.paper import Paper, load_paper, paper_keys
from repro.errors import BadInput, unknown_name
from repro.progress import log


def all_papers() -> list[Paper]:
    """Return every paper, the default one first."""
    return sorted(map(load_paper, paper_keys()), key=lambda paper: not paper.about.default)


def names_a_paper(word: str) -> bool:
    """Say whether a word is a paper's key or a paper's folder, without opening that."""
    with suppress(OSError, RuntimeError, ValueError):
        if any(Path(word).expanduser().glob("paper.y*ml")):
            return not word.isdigit()  # a folder named 3 must not hide Table 3
    return word.strip().lower() in paper_keys()


def warn_of_paper_here() -> None:
    """Tell an author who stands in their own folder, and names no paper, that it is not meant."""
    if names_a_paper("."):
        log.warning("This is not the paper in this folder. For that one, add `--paper .`")


def find_table(name: str, paper: str | Path | None = None) -> tuple[Paper, str]:
    """Return the paper and the exact id of a table: `c3` is `C.3`."""
    return _find("table", name, paper, lambda each: each.tables)


def find_figure(name: str, paper: str | Path | None = None) -> tuple[Paper, str]:
    """Return the paper and the exact id of a figure."""
    return _find("figure", name, paper, lambda each: each.figures)


def preferred(candidates: list[Paper], subject: str) -> Paper:
    """Return the only candidate, or else the default paper, and name the others."""
    if len(candidates) == 1:
        return candidates[0]
    chosen = next((paper for paper in candidates if paper.about.default), None)
    others = ", ".join(paper.key for paper in candidates if paper is not chosen)
    if chosen is None:
        raise BadInput(f"{subject} is in several papers: {others}. Choose one with --paper.")
    log.info(f"{subject} is also in {others}. This is {chosen.key}'s; --paper chooses.")
    return chosen


def _find(
    kind: str, name: str, key: str | Path | None, ids: Callable[[Paper], Iterable[str]]
) -> tuple[Paper, str]:
    papers = [load_paper(each) for each in ([key] if key is not None else paper_keys())]
    found = {paper: each for paper in papers for each in ids(paper) if _fold(each) == _fold(name)}
    if not found:
        known = dict.fromkeys(each for paper in papers for each in ids(paper))
        hint = f"`repro list {key or 'PAPER'}` shows a paper's {kind}s."
        if key is None and names_a_paper("."):
            hint += " For the paper in this folder, add `--paper .`"
        raise unknown_name(f"{kind} of {key}:" if key else kind, name, known, hint)
    if key is None:
        warn_of_paper_here()
    paper = preferred(list(found), f"{kind.capitalize()} {next(iter(found.values()))}")
    return paper, found[paper]


def _fold(name: str) -> str:
    return re.sub(r"(?<=[a-z])[-._ ]", "", name.strip().casefold())
