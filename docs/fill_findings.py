"""Write the findings of `configs/*/findings.yaml` into the README and the papers' pages.

Run `python docs/fill_findings.py` after changing a finding. A test fails until you do.
"""

import re
import textwrap
from pathlib import Path

from repro.config.paper import Paper, load_paper, paper_keys
from repro.studies.findings import Finding, load_findings
from repro.studies.findings.entries import HEADINGS, UNCONFIRMED

ROOT = Path(__file__).parents[1]
BLOCK = re.compile(r"(<!-- findings -->\n).*?(<!-- /findings -->)", re.DOTALL)


def blocks() -> dict[Path, str]:
    """Return what belongs between each page's two markers."""
    papers = [load_paper(key) for key in paper_keys()]
    pages = {ROOT / "docs" / "papers" / f"{paper.key}.md": _in_full(paper) for paper in papers}
    return {ROOT / "README.md": "\n\n".join(map(_in_brief, papers)), **pages}


def filled(page: Path, block: str) -> str:
    return BLOCK.sub(lambda x: f"{x[1]}{block}\n{x[2]}", page.read_text(encoding="utf-8"))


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
