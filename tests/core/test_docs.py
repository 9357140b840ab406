"""The docs show what the product does today."""

import re
import shlex

import pytest

from tests.support import ROOT

BLOCK = re.compile(r"(?:Save this as `(\S+)`:\n\n)?```(\w+)\n(.*?)```", re.DOTALL)
README = (ROOT / "README.md").read_text(encoding="utf-8")
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def test_the_tutorial_runs_and_prints_what_it_shows(cli, tmp_path, capsys):
    blocks = BLOCK.findall((ROOT / "docs/tutorial.md").read_text(encoding="utf-8"))
    assert len(blocks) > 10
    names = {}
    for name, language, text in blocks:
        if name:
            (tmp_path / name).write_text(text)
        elif language == "sh":
            for command in text.splitlines():
                done = cli(*shlex.split(command)[1:])
                assert done.code == 0, f"{command}: {done.err}"
            printed = done.out
        elif language == "python":
            exec(text, names)
            printed = capsys.readouterr().out
        else:
            assert [line for line in text.splitlines() if line not in printed] == []


def test_the_readme_shows_what_its_commands_print(cli):
    assert cli("table", 17).out in README
    command, shown = re.findall(r"```sh\nrepro (.+)\n```\n\n```text\n([^`]+)```", README)[-1]
    assert shown in cli(*shlex.split(command)).out


def test_the_readmes_own_paper_matches_print(cli, tmp_path):
    blocks = {language: text for _, language, text in BLOCK.findall(README)}
    (tmp_path / "mine/printed").mkdir(parents=True)
    for name, language in (
        ("paper.yaml", "yaml"),
        ("model.py", "python"),
        ("printed/3.csv", "csv"),
    ):
        (tmp_path / "mine" / name).write_text(blocks[language], encoding="utf-8")
    assert "all 12 cells match" in cli("table", 3, "--paper", "mine").out


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_has_a_target(page):
    for link in re.findall(r"\]\((?!http)([^)\s]+)\)", page.read_text(encoding="utf-8")):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        assert target.exists(), link
        if anchor:
            headings = re.findall(r"^#+ (.+)", target.read_text(encoding="utf-8"), re.MULTILINE)
            slugs = [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings]
            assert anchor in slugs, link
