"""Names, numbers and YAML as they arrive from a paper, a word processor or another editor."""

import pytest

from repro.config.numbers import parse_number
from repro.config.text import plain_name
from repro.config.yaml_file import read_yaml
from repro.errors import BadInput

NESTED = {"economy": {"rho": "3.5", "phi": "1"}}


@pytest.fixture
def content(tmp_path):
    def read(text):
        (tmp_path / "mine.yaml").write_bytes(text.encode())
        return read_yaml(tmp_path / "mine.yaml").content

    return read


@pytest.mark.parametrize(
    ("pasted", "name"),
    [
        ("\u03b2", "beta"),
        ("\U0001d6fd", "beta"),  # the italic letter of a PDF
        ("\u03d5", "phi"),
        ("\u00b5", "mu"),
        ("\u03bb_E", "lambda_e"),
        ("\u03bbE", "lambda_e"),
        ("\u03bd\u2081", "nu1"),
        (r"$\nu_{1}$", "nu1"),
        (r"\varepsilon", "epsilon"),
        ("baseline.\u03bd_1", "baseline.nu1"),
        ("\u0394", "Delta"),
        ("Lambda_E", "Lambda_E"),
        ("\u03c9", "\u03c9"),
    ],
)
def test_a_pasted_name_is_spelt_out(pasted, name):
    assert plain_name(pasted, ["beta", "delta", "lambda_e", "nu1", "\u03c9"]) == name


@pytest.mark.parametrize(
    ("pasted", "number"),
    [
        ("\u20131.5", -1.5),
        ("\u2212 1.5", -1.5),
        ("1e\u20133", 0.001),
        ("1/3", 1 / 3),
        ("-1 / 4", -0.25),
        ("\u00bd", 0.5),
        ("1.56 \u00d7 10\u207b\u00b3", 0.00156),
        (r"-1.56 \times 10^{-3}", -0.00156),
        ("\u201c0.3\u201d", 0.3),
        ("0.3\u200b", 0.3),
        ("30%", 0.3),
        ("1.1\u00a0%", 0.011),
    ],
)
def test_a_pasted_number_is_read(pasted, number):
    assert parse_number("x", pasted, share=True) == number


@pytest.mark.parametrize("pasted", ["1/0", "1\u20135", "10\u00b2", "1\u00bd", "1/2/3", "nan"])
def test_what_is_not_one_number_is_refused(pasted):
    with pytest.raises(BadInput, match="must be a finite number"):
        parse_number("x", pasted)


def test_a_percentage_of_unknown_units_gets_both_numbers():
    with pytest.raises(BadInput, match=r"write 0\.015 if it is a fraction, or 1\.5 if"):
        parse_number("target_growth", "1.5%")


@pytest.mark.parametrize(
    "text",
    [
        "```yaml\neconomy:\n  rho: 3.5\n  phi: 1\n```\n",
        "economy:\n\trho: 3.5\n\tphi: 1\n",
        "economy:\r\n  rho: 3.5\r\n\t\r\n\t# note\r\n  phi: 1\r\n",
        "economy:\n\u00a0\u00a0rho: 3.5\n\u00a0 phi:\u00a01\u00a0# note\n",
        "economy:\u00a0\n  rho\u00a0: 3.5\n\u00a0\n  phi: 1\n",
        '\u201ceconomy\u201d:\n  rho: \u20183.5\u2019\n  phi: "1\u201d\n',
    ],
)
def test_a_pasted_file_reads_as_a_typed_one(content, text):
    assert content(text) == NESTED


def test_prose_keeps_its_quotes_tabs_and_spaces(content):
    text = "title: \u201cCut\u201d\nnote: |\n  a\u00a0: b\n  \u00a0c\n  \td\nlabel: 30\u00a0%\n"
    assert content(text) == {
        "title": "\u201cCut\u201d",
        "note": "a\u00a0: b\n\u00a0c\n\td\n",
        "label": "30\u00a0%",
    }


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a:\n  b:\n\tc: 1\n", "Line 3 is indented with a tab"),
        ("a:1\nb: 2\n", "Write line 1 as 'name: value'"),
    ],
)
def test_what_could_mean_two_things_gets_its_line_and_its_mend(content, text, message):
    with pytest.raises(BadInput, match=message):
        content(text)


def test_an_economy_with_nothing_below_it_is_not_called_an_unknown_input(cli, tmp_path):
    (tmp_path / "inputs.yaml").write_text("stealing_jks:\nrho: 3.5\n")
    done = cli("table", 17, "--paper", "atkeson", "--config", "inputs.yaml")
    assert done.code == 2
    assert "stealing_jks is an economy, and nothing is indented below it" in done.err


@pytest.mark.parametrize(
    "text",
    [
        "rho = 3.5\nphi=1",
        "rho:3.5\r\nphi:1\r\n",
        "rho\uff1a3.5\nphi\uff1a1",
        "% Table 2\nrho = 3.5; // elasticity: between products\n\nphi = 1;  % spillover\n",
    ],
)
def test_a_list_of_assignments_is_read(content, text):
    assert content(text) == NESTED["economy"]


def test_a_percent_sign_starts_a_comment_only_after_a_semicolon(content):
    assert content("tax = 30 % of profits") == {"tax": "30 % of profits"}
