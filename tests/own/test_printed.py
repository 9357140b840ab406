"""A printed table may be typed either way round, and pasted as it comes."""

import pytest

MODEL = """
def solve(a, b):
    return {"big": 1234567.8 * a, "loss": -0.254 * a, "share": 0.72 * b, "rate": 3.5 * b}
"""
MINUS, DASH = "\N{MINUS SIGN}", "\N{EM DASH}"

TABLES = {
    "plain": (",a=1,a=2\nloss,-0.25,-0.508\n", 2),
    "turned": (",loss,share\na=1,-0.25,0.7\na=2;b=0.5,-0.51,0.36\n", 4),
    "the corner names the input": ("a,loss\n1,-0.25\n2,-0.51\n", 2),
    "the corner names the quantity": ("loss,b=1,b=2\na=1,-0.25,-0.25\na=2,-0.51,-0.51\n", 4),
    "the paper's own inputs": (",Model\nloss,-0.25\nshare,0.72\n", 2),
    "thousands": (',a=1,a=2\nbig,"1,234,567.8","2,469,136"\n', 2),
    "thin spaces": (",a=1\nbig,1\N{THIN SPACE}234\N{THIN SPACE}568\n", 1),
    "minus and stars": (f",a=1,a=2\nloss,{MINUS}0.25***,{MINUS}.51*\n", 2),
    "percent": (",b=1,b=0.5\nshare,72%,36.0 %\nrate,3.5%,1.75%\n", 4),
    "blanks": (f",a=1,a=2,a=3\nloss,,-0.51,{DASH}\nshare,0.72\n", 2),
    "tabs": ("\ta=1\ta=2;b=2\nbig\t1,234,568\t2,469,136\n", 2),
    "decimal commas": ('sep=;\r\n;a=1;"a=2;b=0,5"\r\nshare;0,72;0,36\r\n;;\r\n', 2),
    "markdown": ("| | a=1 | a=2 |\n|---|--:|--:|\n| loss | -0.25 | -0.51 |\n", 2),
    "panels": (",a=1\nPanel A,\nb=1;share,0.72\nPanel B,\nb=2;share,1.44\n", 2),
    "a blank row": (",loss\na=1,\na=2,-0.51\n", 1),
    "a title and a note": ("Table 1: Losses,,\n,a=1,a=2\nloss,-0.25,-0.51\nSource: ours,,\n", 2),
}


@pytest.fixture
def statuses(cli, own):
    own.write("model.py", MODEL)
    own.write("paper.yaml", "inputs: {a: 1, b: 1}")

    def of(text, encoding="utf-8"):
        own.write("printed/1.csv", text, encoding)
        cells = cli("table", 1, "--paper", own, "--format", "json").json()["cells"]
        return [cell["status"] for cell in cells]

    return of


@pytest.mark.parametrize("name", TABLES)
def test_every_cell_is_read_and_matches(statuses, name):
    text, cells = TABLES[name]
    assert statuses(text) == ["match"] * cells


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_saved_on_windows(statuses, encoding):
    assert statuses(",a=1\r\nloss,\N{EN DASH}0.25†\r\n", encoding) == ["match"]


@pytest.mark.parametrize(
    ("typed", "status"),
    [("-0.25", "match"), ("-0.250", "differs"), ("-0.255", "near"), ("0.25", "differs")],
)
def test_the_decimals_are_those_typed(statuses, typed, status):
    assert statuses(f",a=1\nloss,{typed}\n") == [status]


def test_a_header_may_name_an_input_by_its_greek_letter(cli, own):
    own.write("printed/3.csv", ",tax=0.4;\N{GREEK SMALL LETTER ALPHA}=0.2\ntfp,0.907\n")
    (cell,) = cli("table", 3, "--paper", own, "--format", "json").json()["cells"]
    assert cell["status"] == "match"
