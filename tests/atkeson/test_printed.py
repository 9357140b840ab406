"""Printed cells, and values that the paper's text or an independent computation gives."""

from collections import Counter

import pytest
from pytest import approx

import repro

TECHNOLOGIES = ("first_gen", "jks", "second_gen")
COLUMNS = [f"y{years}_{technology}" for years in (20, 100) for technology in TECHNOLOGIES]


def row(table, name):
    return [table[name, column] for column in COLUMNS]


def test_table_17_to_six_decimals():
    table = repro.table(17)
    assert row(table, "exogenous") == [0] * 6
    assert row(table, "no_stealing") == approx(
        [0.053044, 0.035487, -0.042334, 0.264657, 0.038087, -0.315496], abs=6e-7
    )
    assert row(table, "stealing") == approx(
        [-0.023166, -0.020408, -0.055914, -0.102671, -0.029896, -0.329872], abs=6e-7
    )
    assert {cell.status for cell in table.cells} == {"match"}


def test_exact_table_17_and_welfare():
    table = repro.table(17, config="nonlinear")
    assert row(table, "no_stealing") == approx(
        [0.0560, 0.0356, -0.0420, 0.2772, 0.0381, -0.3152], abs=6e-5
    )
    assert row(table, "stealing") == approx(
        [-0.0223, -0.0201, -0.0558, -0.0989, -0.0299, -0.3297], abs=6e-5
    )
    welfare = repro.table(20, config="nonlinear")
    assert [welfare["no_stealing", each] for each in TECHNOLOGIES] == approx(
        [1.2672, 1.0437, 0.7652], abs=6e-5
    )


def test_the_headline_counts(cli):
    tables = cli("verify", "--paper", "atkeson", "--format", "json").json()
    counts = Counter(cell["status"] for table in tables for cell in table["cells"])
    assert counts == {"match": 520, "fitted": 9, "near": 25, "erratum": 7, "differs": 1, "input": 4}


def test_290_cells_match_at_the_printed_digits_of_the_inputs(cli):
    done = cli("verify", "--paper", "atkeson", "--config", "rounded")
    assert done.code == 0
    assert ["atkeson", "562", "290"] in [line.split() for line in done.out.splitlines()]


def test_the_calibration():
    expected = {
        "mu": 1.148861, "alpha": 0.247772, "lambda_k": 0.901596, "beta": 0.979101,
        "tau_y": 0.218151, "eta_e": 0.339257, "eta_m": 1.096768, "h1": 0.095558, "h2": 0.500515,
        "zeta0": 0.037852, "zeta1": 0.133721, "delta_0": 0.073652, "delta_e": 0.207092,
        "g_a": 0.029653, "xe": 0.083931,
    }  # fmt: skip
    fit = repro.calibrate("atkeson", economy="stealing_jks")
    assert {name: fit[name] for name in expected} == approx(expected, abs=6e-7)


@pytest.mark.parametrize(
    ("stealing", "expected"),
    [("no_stealing", [2.41, 0.418, 0.141]), ("stealing", [0.969, 0.332, 0.067])],
)
def test_optimal_research_labor(stealing, expected):
    solved = [repro.solve("atkeson", f"{stealing}_{each}") for each in TECHNOLOGIES]
    assert [each["optimal_research_labor"] for each in solved] == approx(expected, 2e-3, 5e-4)


def test_the_corrected_conventions():
    def cell(table, column):
        return repro.table(table, config="corrected")["no_stealing", column]

    assert cell(4, "y20_first_gen") == approx(1.120, abs=5e-4)
    assert cell(19, "y20_first_gen") == approx(1.207, abs=5e-4)
    assert cell(13, "y100_second_gen") == approx(0.7125, abs=1e-4)
    assert cell(30, "y100_jks") == approx(-0.156, abs=5e-4)
    assert cell(31, "y100_jks") == approx(-0.191, abs=5e-4)


@pytest.mark.parametrize("table", [4, 12, 13, 19, 30, 31, 32, 33, 34, 35])
def test_a_table_on_a_printed_convention_names_the_overlay(table):
    assert "--config corrected" in " ".join(repro.table(table).notes)
    assert "--config corrected" not in " ".join(repro.table(table, config="corrected").notes)


def test_a_header_follows_the_input_that_it_quotes():
    table = repro.table(17, set={"phi_jks": -1.6})
    assert "$(-1.6, 1)$" in table.render("latex")
    assert "-1.67" not in table.render("csv")
