"""Write the findings of `configs/*/findings.yaml` into the README and the papers' pages.

Run `python docs/fill_findings.py` after changing a finding. A test fails until you do. With
`--scoreboard` it also recomputes the README's counts, which takes as long as a full report.
"""

import re
import sys
import textwrap
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import repro
from repro.config.paper import Paper, load_paper, paper_keys
from repro.studies.findings import Finding, load_findings
from repro.studies.findings.entries import HEADINGS, UNCONFIRMED

ROOT = Path(__file__).parents[1]
README = ROOT / "README.md"
COLUMNS = {
    "At printed inputs": "{at_printed_inputs} of {cells_from_inputs}",
    "Held out": "{held_out} of {cells_from_inputs}",
    "As shipped": "{match} of {computed}",
    "Fitted": "{fitted}",
    "Near": "{near}",
    "Differ": "{differs}",
    "Errata": "{erratum}",
}


def blocks() -> dict[Path, str]:
    """Return what belongs between each page's two markers."""
    papers = [load_paper(key) for key in paper_keys()]
    pages = {ROOT / "docs" / "papers" / f"{paper.key}.md": _in_full(paper) for paper in papers}
    return {README: "\n\n".join(map(_in_brief, papers)), **pages}


def filled(page: Path, block: str, marker: str = "findings") -> str:
    between = re.compile(rf"(<!-- {marker} -->\n).*?(<!-- /{marker} -->)", re.DOTALL)
    return between.sub(lambda x: f"{x[1]}{block}\n{x[2]}", page.read_text(encoding="utf-8"))


def scoreboard_rows() -> dict[str, list[str]]:
    """Return the cells of each paper's row in the README. The first two are written by hand."""
    rows = re.findall(r"^\| (\[.*papers/(\w+)\.md.*) \|$", README.read_text("utf-8"), re.MULTILINE)
    return {key: row.split(" | ") for row, key in rows if row[-1].isdigit()}


def scores(counts: Mapping[str, Any]) -> list[str]:
    texts = [each.format_map(counts) for each in COLUMNS.values()]
    return ["not tried" if text.startswith("None") else text for text in texts]


def _scoreboard() -> str:
    counts = {each["paper"]: each["counts"] for each in repro.report(jobs=None).to_dict()}
    rows = [[*cells[:2], *scores(counts[key])] for key, cells in scoreboard_rows().items()]
    table = [["Paper", "On", *COLUMNS], ["---", "---", *["--:"] * len(COLUMNS)], *rows]
    return "\n".join(f"| {' | '.join(row)} |" for row in table)


def _in_brief(paper: Paper) -> str:
    found = load_findings(paper)
    lead = _wrapped(f"**[{paper.key.capitalize()}](docs/papers/{paper.key}.md).** {found.verdict}")
    return "\n".join([lead, "", *(_wrapped(f"- {x.title}") for x in found.main.values())])


def _in_full(paper: Paper) -> str:
    found = load_findings(paper)
    parts = [_wrapped(found.verdict)]
    for kind, group in found.by_kind().items():
        parts += [f"### {HEADINGS[kind]}", *([UNCONFIRMED] if kind == "erratum" else [])]
        parts.append("\n".join(map(_entry, group.values())))
    return "\n\n".join(parts)


def _entry(finding: Finding) -> str:
    return _wrapped(f"- **{finding.title}** {finding.text}")


def _wrapped(text: str) -> str:
    indent = "  " * text.startswith("- ")
    return textwrap.fill(text, 130, subsequent_indent=indent, break_on_hyphens=False)


if __name__ == "__main__":
    for page, block in blocks().items():
        page.write_text(filled(page, block), encoding="utf-8", newline="\n")
    if "--scoreboard" in sys.argv:
        README.write_text(filled(README, _scoreboard(), "scoreboard"), "utf-8", newline="\n")
