"""The guide's files and commands work as it shows them."""

import re
import shlex

from tests.support import ROOT

BLOCK = re.compile(r"(?:Save this as `(\S+)`:\n\n)?```(\w+)\n(.*?)```", re.DOTALL)


def test_the_guide_runs_and_prints_what_it_shows(cli, tmp_path):
    page = (ROOT / "docs" / "adding-a-paper.md").read_text(encoding="utf-8")
    blocks = BLOCK.findall(page.partition("\n# Reference")[0])
    assert len(blocks) > 10
    for name, language, text in blocks:
        if name:
            (tmp_path / name).parent.mkdir(exist_ok=True)
            (tmp_path / name).write_text(text, encoding="utf-8")
        elif language == "sh":
            for command in text.splitlines():
                done = cli(*shlex.split(command)[1:])
                assert done.code == 0, f"{command}: {done.err}"
        else:
            assert [line for line in text.splitlines() if line not in done.out] == []
