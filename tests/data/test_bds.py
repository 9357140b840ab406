"""Yearly series from the Business Dynamics Statistics."""

import pandas as pd
import pytest

from repro.data import bds
from repro.errors import BadInput, NeedsData
from tests.data.samples import saved
from tests.support import shared_file

BY_STATE = """\
year,st,estabs,denom,estabs_entry,estabs_exit,job_creation,job_creation_births,job_destruction
1990,01,35,100,10,5,30,10,5
1990,02,70,300,10,5,30,10,35
"""
RATES = (
    "job_creation_rate,job_creation_rate_births,job_destruction_rate,reallocation_rate,"
    "estabs_entry_rate,estabs_exit_rate"
)


def test_states_are_summed_before_rates_are_taken(tmp_path, caplog):
    rates = bds.national([saved(tmp_path, BY_STATE)], 1977, 2016).frame
    assert rates.loc[1990, RATES.split(",")].tolist() == pytest.approx([15, 5, 10, 20, 20, 10])
    assert "has 2 of the 51 states" in caplog.text


def test_one_state_gives_the_rates_that_the_census_bureau_prints_for_it(tmp_path):
    states = pd.read_csv(shared_file("data/other_layouts/bds2020_st.csv"))
    california = states[states.st == 6].set_index("year")
    california.to_csv(tmp_path / "california.csv")
    rates = bds.national([tmp_path], 1978, 2020).frame
    assert rates.shape == (43, 6)
    assert rates.to_numpy() == pytest.approx(california[rates.columns].to_numpy(), abs=1e-3)


def test_the_release_with_most_of_the_years_is_taken(tmp_path, caplog):
    for name, years in {"old.csv": (1977, 1978, 1979), "new.csv": (1979, 1980)}.items():
        saved(tmp_path, f"year,{RATES}\n" + "".join(f"{y},1,1,1,1,1,1\n" for y in years), name)
    assert bds.national([tmp_path], 1977, 1980).file == "old.csv"
    assert bds.national([tmp_path], 1979, 1980).file == "new.csv"
    assert "is taken over" in caplog.text


def test_a_table_by_sector_is_not_taken_for_the_nation(tmp_path):
    with pytest.raises(NeedsData):
        bds.national([saved(tmp_path, f"year,sector,{RATES}\n1990,11,1,1,1,1,1,1\n")], 1977, 2016)


def test_entrants_are_the_firms_of_age_zero(tmp_path):
    cells = ["a) 0,small,4,8", "a) 0,large,(D),(D)", "b) 1,small,6,12", "b) 1,large,1,80"]
    text = "year,fage,fsize,firms,emp\n" + "".join(f"1990,{each}\n" for each in cells)
    found = bds.by_firm_age([saved(tmp_path, text)], 1980, 2007).frame
    expected = pd.Series({"firms": 11, "emp": 100, "entrant_firms": 4, "entrant_emp": 8})
    assert (found.loc[1990] == expected).all()
    with pytest.raises(BadInput, match="1990 has no firms or no employment in the class"):
        bds.by_firm_age([saved(tmp_path, text.replace("a) 0", "c) 2"))], 1980, 2007)
