"""Configs as people save them, and files that must be refused."""

import codecs

import pytest

import repro
from repro.config.declarations import Declaration
from repro.config.yaml_file import read_yaml

TEXT = "# r\u00e9forme\ntau_corp_new: 0.3\nrho: 3.5\n"
WINDOWS = TEXT.replace("\n", "\r\n")
BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)


@pytest.fixture
def config(tmp_path):
    def write(content):
        path = tmp_path / "mine.yaml"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return write


@pytest.mark.parametrize(
    "content",
    [
        WINDOWS.encode(),
        WINDOWS.encode("utf-8-sig"),
        WINDOWS.encode("utf-16"),
        WINDOWS.encode("utf-16-le"),
        codecs.BOM_UTF16_BE + WINDOWS.encode("utf-16-be"),
        WINDOWS.encode("cp1252"),
        b"---\ntau_corp_new: 3e-1\nrho: '3.50'\n...\n",
        b"{tau_corp_new: .3, rho: +3.5}",
    ],
)
def test_it_reads_like_a_clean_one(config, content):
    clean = repro.table(17, set={"tau_corp_new": 0.3, "rho": 3.5})
    assert repro.table(17, config=config(content)).to_dict() == clean.to_dict()


def test_no_type_is_guessed(config):
    content = read_yaml(config("a: 1e-6\nb: 3.10\nc: 010\nd: no\n3.10: x")).content
    assert content == {"a": "1e-6", "b": "3.10", "c": "010", "d": "no", "3.10": "x"}
    assert Declaration(meaning="").parse("a", content["a"]) == 1e-6
    assert Declaration(meaning="", integer=True).parse("c", content["c"]) == 10


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("rho: 3\ngamma: 1\nrho: 4", "line 3: the key 'rho' is repeated (first on line 1)"),
        ("gamma: 1\nrhoo: 3", "line 2: Unknown input of atkeson: 'rhoo'. Did you mean 'rho'?"),
        ("rho: .nan", "line 1: rho must be a finite number"),
        ("rho: 3,5", "Write decimals with a point"),
        ("rho:", "rho needs a value"),
        ("rho: [3, 4]", "a single value"),
        ("- rho", "lines of the form 'name: value'"),
        ("rho 3", "lines of the form 'name: value'"),
        ("rho: 3\n\tgamma: 1", "line 2: this is not valid YAML"),
        ("rho: 3\n---\nrho: 4", "a second YAML document"),
        ("rho: !!python/name:os.getcwd ''", "are not read"),
        ("rho: &self [*self]", "no complete anchor"),
        ("stealing_jks.rho: 3\nstealing_jks: {rho: 4}", "given twice"),
        (b"PK\x03\x04\x14\x00\x06\x00", "not a text file"),
        pytest.param(BOMB, "with its aliases expanded", id="aliases"),
        pytest.param("rho: " + "[" * 400_000, "nesting", id="nesting"),
        pytest.param("#" * 1_000_001, "limit of 1 MB", id="size"),
    ],
)
def test_it_is_refused_with_the_cause(cli, config, content, message):
    done = cli("table", 17, "--config", config(content))
    assert (done.code, done.out) == (2, "")
    assert "mine.yaml" in done.err
    assert message in done.err


def test_set_wins_over_a_config_even_over_one_economys_entry(config):
    path = config("stealing_jks:\n  rho: 3\n")
    assert repro.table(17, config=path, set={"rho": 4.5}).overrides == {"rho": 4.5}


def test_one_economys_entry_moves_that_economy_alone(config):
    ours, paper = repro.table(17, config=config("stealing_jks: {rho: 3.5}")), repro.table(17)
    moved = {(c.row, c.column) for c in ours.cells if c.value != paper[c.row, c.column]}
    assert moved == {("stealing", "y20_jks"), ("stealing", "y100_jks")}
