"""Which of the files given with `--data` is read."""

import pytest

from repro.data.countries import country_name
from repro.data.ledger import all_or_none, files_used
from repro.errors import BadInput, NeedsData
from tests.data.samples import CLEAN, ROWS, loaded, rows_of, saved

OTHER = CLEAN.replace(",12,", ",13,")


def test_a_folder_may_hold_unrelated_files(tmp_path):
    unrelated = {
        "notes.txt": 'Ask about "year, firm and rd',
        "photo.png": bytes(range(256)),
        "broken.xlsx": b"PK\x03\x04 cut short",
        "empty.csv": "",
        "cut.csv.gz": b"\x1f\x8b\x08",
        "deep.json": "[" * 100_000,
        "broken.parquet": b"PAR1",
        "broken.dta": b"<stata_dta>",
        "template.csv": CLEAN.splitlines()[0],
        "prices.csv": "year,price\n2000,1\n",
        "~$panel.csv": OTHER,
    }
    for name, content in unrelated.items():
        saved(tmp_path, content, name)
    (tmp_path / "drafts").mkdir()
    saved(tmp_path, CLEAN, "export (3).txt")
    assert rows_of(tmp_path) == ROWS


def test_copies_are_one_file(tmp_path):
    saved(tmp_path, CLEAN)
    saved(tmp_path, CLEAN.encode("utf-16"), "copy.csv")
    assert rows_of(tmp_path, tmp_path) == ROWS


def test_two_that_differ_are_refused_until_one_is_named(tmp_path):
    wanted = saved(tmp_path, CLEAN)
    saved(tmp_path, OTHER, "other.csv")
    with pytest.raises(BadInput, match=r"other\.csv and .*panel\.csv each hold a test panel"):
        loaded(tmp_path)
    assert rows_of(tmp_path, wanted) == ROWS


def test_without_the_file_the_message_gives_its_columns_and_source(tmp_path):
    message = r"a test panel, with columns firm \(or gvkey\), year, value_added, rd\. Ask its"
    for paths in ([], [tmp_path]):
        with pytest.raises(NeedsData, match=message):
            loaded(*paths)


def test_a_near_miss_in_a_folder_is_pointed_out(tmp_path):
    saved(tmp_path, CLEAN.replace("value_added", "sales"))
    with pytest.raises(NeedsData, match=r"panel\.csv looks like .* no column value_added"):
        loaded(tmp_path)


def test_a_named_file_of_another_kind_is_told_what_it_lacks(tmp_path):
    path = saved(tmp_path, "gvkey,datadate,sale\n1,2000-12-31,3\n")
    with pytest.raises(NeedsData, match=r"panel\.csv has no column year and no column value_added"):
        loaded(path)


def test_only_the_file_whose_numbers_are_taken_is_noted(tmp_path):
    wanted, other = saved(tmp_path, CLEAN), saved(tmp_path, "year,price\n2000,1\n", "prices.csv")
    with files_used() as used:
        with pytest.raises(NeedsData), all_or_none():
            loaded(wanted), loaded(other)
        assert used == []
        with all_or_none():
            loaded(other, wanted)
    assert used == [wanted]


def test_an_absent_path_is_refused(tmp_path):
    with pytest.raises(BadInput, match="There is no file or folder"):
        loaded(tmp_path / "absent.csv")


def test_a_country_has_one_name():
    assert {country_name(each) for each in ("KOR", "kr", "Korea, Rep.", "SOUTH KOREA")} == {"Korea"}
    assert country_name("Atlantis") == "Atlantis"
