import shutil

import pytest

from tests.support import ROOT


class Folder:
    """A copy of an example, which a test may spoil."""

    def __init__(self, example, path):
        self.path = shutil.copytree(ROOT / "examples" / example, path)

    def __str__(self):
        return str(self.path)

    def write(self, name, text, encoding="utf-8"):
        (self.path / name).parent.mkdir(exist_ok=True)
        (self.path / name).write_bytes(text.encode(encoding))

    def edit(self, name, old, new):
        text = (self.path / name).read_text(encoding="utf-8")
        assert old in text
        self.write(name, text.replace(old, new, 1))


@pytest.fixture
def own(tmp_path):
    return Folder("misallocation", tmp_path / "own")


@pytest.fixture
def ramsey(tmp_path):
    return Folder("ramsey", tmp_path / "ramsey")
