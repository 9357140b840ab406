"""How an input was printed, and the interval that follows."""

import pytest

import repro
from repro.config.declarations import Declaration
from tests.studies.small_paper import write_paper


@pytest.mark.parametrize(
    ("keys", "printing", "interval"),
    [
        ({"value": "0.33"}, "exact", None),
        ({"value": "0.33", "decimals": 2}, "rounded", (0.33, 0.325, 0.335)),
        ({"value": "0.01", "decimals": 4}, "rounded", (0.01, 0.00995, 0.01005)),
        ({"value": "1200", "decimals": -2}, "rounded", (1200, 1150, 1250)),
        ({"value": "0.65476", "printed": "0.654"}, "rounded", (0.654, 0.6535, 0.6545)),
        ({"value": "0", "printed": "-1.50e-3"}, "rounded", (-0.0015, -0.001505, -0.001495)),
        ({"value": "5", "printed": "5.0", "precision": "exact"}, "exact", None),
        ({"value": "5", "printed": "5.0", "precision": "held"}, "held", (5, 4.95, 5.05)),
        ({"value": "0.07", "unprinted": ["0.04", "0.12"]}, "unprinted", (0.08, 0.04, 0.12)),
        ({"value": "0.3", "printed": {"other": "0.3"}}, "exact", None),
    ],
)
def test_the_interval_is_centred_on_print(keys, printing, interval):
    declared = Declaration(**keys)
    assert (declared.printing("baseline"), declared.interval("baseline")) == (printing, interval)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("{value: 0.33, decimals: 2, printed: 0.33}", "not both"),
        ("{value: 0.33, printed: a third}", "must be a finite number"),
        ("{value: 0.33, unprinted: [0.4, 0.3]}", r"takes \[low, high\]"),
        ("{value: 0.33, precision: rounded}", "needs 'printed' or 'decimals'"),
        ("{value: 0.33, decimals: 400}", "decimals"),
        ("{value: 0.33, printed: {basline: 0.33}}", "basline"),
    ],
)
def test_a_slip_is_bad_input(tmp_path, text, message):
    folder = write_paper(tmp_path / "solow", inputs={"alpha": text})
    with pytest.raises(repro.BadInput, match=f"paper.yaml, line 2.*{message}"):
        repro.solve(str(folder))
