import shlex

import pytest

from repro.cli.main import COMMANDS
from repro.config.paper import CONFIGS, load_document

EXAMPLES = load_document(CONFIGS / "examples.yaml").content


@pytest.mark.parametrize("command", COMMANDS)
def test_the_help_shows_examples_that_run(cli, command):
    shown = cli(command, "--help").out
    for example in EXAMPLES[command]:
        assert example in shown
        done = cli(*shlex.split(example)[1:])
        assert done.code == 0, f"{example}: {done.err}"


def test_with_no_argument_it_lists_the_commands(cli):
    done = cli()
    assert done.code == 0
    assert all(text in done.out for text in (*COMMANDS, *EXAMPLES["repro"]))


def test_the_help_shows_an_argument_as_it_is_typed(cli):
    text = cli("table", "--help").out
    assert "Usage: repro table [PAPER] [ID]... [OPTIONS]" in text
    assert "[str]" not in text
