"""Every import goes down the layers that docs/architecture.md draws, inside functions too."""

import ast
import graphlib
import re

import pytest

from repro.config.paper import paper_keys
from tests.support import ROOT

SERVICES = ("config", "render", "data", "econometrics", "parallel", "numerics")
LAYERS = (
    ("cli", "__main__"),
    ("api",),
    ("reporting",),
    ("studies",),
    ("tables",),
    ("results",),
    ("run",),
    ("papers",),
    SERVICES,
    ("contract",),
    ("errors", "files", "progress", "threads"),
)
DEPTH = {part: depth for depth, parts in enumerate(LAYERS) for part in parts}
FILES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for path in sorted((ROOT / "repro").rglob("*.py"))
    if path != ROOT / "repro/__init__.py"
}


def imported(module):
    """Return our modules that one imports, anywhere in its text."""
    names = set()
    for node in ast.walk(ast.parse(FILES[module].read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            names |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{module} has a relative import"
            wholes = (f"{node.module}.{alias.name}" for alias in node.names)
            names |= {whole if whole in FILES else node.module for whole in wholes}
    return names & FILES.keys()


IMPORTS = {module: imported(module) for module in FILES}


def part(module):
    return module.split(".")[1]


def edges():
    return [(module, other) for module, others in IMPORTS.items() for other in sorted(others)]


def test_every_part_has_a_layer_and_is_in_the_drawing():
    assert set(map(part, FILES)) == set(DEPTH)
    page = (ROOT / "docs/architecture.md").read_text(encoding="utf-8")
    assert [x for x in DEPTH if not re.search(rf"\b{x}(/|\.py)", page)] == ["__main__"]


def test_no_import_goes_up():
    assert [(a, b) for a, b in edges() if DEPTH[part(b)] < DEPTH[part(a)]] == []


def test_the_command_line_reaches_the_work_through_the_public_functions_alone():
    behind = {"reporting", "studies", "tables", "run", "papers"}
    assert [(a, b) for a, b in edges() if part(a) == "cli" and part(b) in behind] == []


@pytest.mark.parametrize("name", [part, str], ids=["packages", "modules"])
def test_there_is_no_circle(name):
    graph = {name(module): set() for module in FILES}
    for a, b in edges():
        graph[name(a)] |= {name(b)} - {name(a)}
    assert set(graphlib.TopologicalSorter(graph).static_order()) == set(graph)


def test_no_paper_imports_another():
    own = [
        (a.split(".")[2:3], b.split(".")[2:3]) for a, b in edges() if part(a) == part(b) == "papers"
    ]
    assert [(a, b) for a, b in own if a != b] == []


def test_shared_code_names_no_paper():
    names = re.compile("|".join(paper_keys()), re.IGNORECASE)
    shared = {module: path for module, path in FILES.items() if part(module) != "papers"}
    assert [x for x, path in shared.items() if names.search(path.read_text(encoding="utf-8"))] == []
