"""Yearly series from the Business Dynamics Statistics."""

import json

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
    with pytest.raises(NeedsData, match="its column sector holds only 11"):
        bds.national([saved(tmp_path, f"year,sector,{RATES}\n1990,11,1,1,1,1,1,1\n")], 1977, 2016)


def test_entrants_are_the_firms_of_age_zero(tmp_path):
    cells = ["a) 0,small,4,8", "a) 0,large,(D),(D)", "b) 1,small,6,12", "b) 1,large,1,80"]
    text = "year,fage,fsize,firms,emp\n" + "".join(f"1990,{each}\n" for each in cells)
    found = bds.by_firm_age([saved(tmp_path, text)], 1980, 2007).frame
    expected = pd.Series({"firms": 11, "emp": 100, "entrant_firms": 4, "entrant_emp": 8})
    assert (found.loc[1990] == expected).all()
    with pytest.raises(BadInput, match="1990 has no firms or no employment in the class"):
        bds.by_firm_age([saved(tmp_path, text.replace("a) 0", "c) 2"))], 1980, 2007)


def api(folder, *rows):
    return [saved(folder, json.dumps([row.split(",") for row in rows]), "bds.json")]


def test_the_api_gives_the_nation_among_its_classes(tmp_path):
    header = "JOB_CREATION_RATE,time,NAICS,EMPSZFI,us"
    rows = ["15.5,1990,00,001,1", "9,1990,31-33,001,1", "D,1990,00,612,1"]
    found = bds.national(api(tmp_path, header, *rows), 1977, 2016, ["job_creation_rate"])
    assert found.frame.to_dict() == {"job_creation_rate": {1990: 15.5}}
    with pytest.raises(NeedsData, match="its column EMPSZFI holds only 612"):
        bds.national(api(tmp_path, header, rows[2]), 1977, 2016, ["job_creation_rate"])


def test_the_apis_names_and_a_total_among_the_states(tmp_path):
    text = BY_STATE.upper().replace("ST,ESTABS,", "state,ESTAB,") + "1990,00,1,1,1,1,1,1,1\n"
    rates = bds.national([saved(tmp_path, text)], 1977, 2016).frame
    assert rates.loc[1990].tolist() == pytest.approx([15, 5, 10, 20, 20, 10])


def test_a_gap_in_a_rate_that_is_not_needed_costs_no_year(tmp_path):
    path = saved(tmp_path, f"year,{RATES}\n1990,15,5,10,20,S,10\n1991,16,5,10,20,12,10\n")
    assert bds.span(bds.national([path], 1977, 2016, ["job_creation_rate"])) == "1990-1991"
    assert bds.span(bds.national([path], 1977, 2016, ["estabs_entry_rate"])) == "1991"


def test_rates_saved_as_fractions_are_refused(tmp_path):
    with pytest.raises(BadInput, match=r"0\.15 looks like a fraction"):
        bds.national([saved(tmp_path, f"year,{RATES}\n1990{',0.15' * 6}\n")], 1977, 2016)


AGES = ["a) 0,4,8", "b) 1 to 5,6,12", "c) 6 to 10,X,X", "d) 11+,1,50", "e) Left Censored,1,30"]
API_AGES = ["010,4,8", "020,2,4", "065,6,12", "070,D,D", "075,1,50", "110,1,20", "150,1,30"]


@pytest.mark.parametrize(
    "rows",
    [
        AGES,
        [*AGES, "Total,12,100"],
        ["All ages,12,100", *AGES],
        [*AGES, "Insgesamt,12,100"],
        [*API_AGES, "001,12,100"],
        [row.lstrip("0") for row in [*API_AGES, "001,12,100"]],
        ["010,4,8", "001,12,100"],
        ["0 years,4,8", "1-5 years,6,12", "1 year,2,4", "6+ years,2,80", "Total,12,100"],
    ],
)
def test_each_firm_is_counted_once(tmp_path, caplog, rows):
    text = "YEAR,FAGE,FIRM,EMP\n" + "".join(f"1990,{row}\n" for row in rows)
    found = bds.by_firm_age([saved(tmp_path, text)], 1980, 2007).frame.loc[1990]
    assert found.to_dict() == {"firms": 12, "emp": 100, "entrant_firms": 4, "entrant_emp": 8}
    assert not caplog.messages


def test_sizes_are_not_added_to_their_total_nor_is_one_taken_for_all(tmp_path):
    rows = ["0,small,3,3", "0,large,1,5", "0,Total,4,8", "1+,small,7,12", "1+,large,1,80"]

    def counts(rows):
        text = "year,fage,fsize,firms,emp\n" + "".join(f"1990,{row}\n" for row in rows)
        return bds.by_firm_age([saved(tmp_path, text)], 1980, 2007).frame.loc[1990].tolist()

    assert counts(rows) == [12, 100, 4, 8]
    with pytest.raises(BadInput, match="its column fsize holds only small"):
        counts(rows[::3])


def test_an_export_from_the_census_bureaus_site_is_not_the_nation_unless_it_says_so(tmp_path):
    header = (
        "Geographic Area Name (NAME),Year (time),Meaning of NAICS code (NAICS_LABEL),"
        "Rate of jobs created during the last 12 months (JOB_CREATION_RATE)"
    )
    text = f"{header}\nUnited States,1990,Total for all sectors,15.5\nUnited States,1990,Mining,9\n"
    found = bds.national([saved(tmp_path, text)], 1977, 2016, ["job_creation_rate"])
    assert found.frame.to_dict() == {"job_creation_rate": {1990: 15.5}}
    with pytest.raises(NeedsData, match="holds only Ohio"):
        ohio = saved(tmp_path, text.replace("United States", "Ohio"))
        bds.national([ohio], 1977, 2016, ["job_creation_rate"])


def test_a_class_that_is_no_age_draws_a_warning(tmp_path, caplog):
    text = "year,fage,firms,emp\n" + "".join(f"1990,{row}\n" for row in [*AGES, "Young,10,20"])
    bds.by_firm_age([saved(tmp_path, text)], 1980, 2007)
    assert "'Young' is no age" in caplog.text
