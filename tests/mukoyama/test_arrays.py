"""The arrays that a user gets: they add up to the quantities, and belong to the user."""

import numpy as np
import pytest
from pytest import approx

import repro

LADDERS = [
    ("baseline", {}),
    ("baseline", {"tau": 0.4}),
    ("ext1", {"tau": 0.4, "grid": "exact", "n_l_exact": 200}),
    ("ext2", {}),
]


@pytest.mark.parametrize(("economy", "changes"), LADDERS)
def test_the_ladders_arrays_give_back_its_quantities(economy, changes):
    result = repro.solve("mukoyama", economy, set=changes)
    arrays = result.arrays
    firms, quality = arrays["distribution"], arrays["quality_distribution"]
    assert firms.dims == arrays["value"].dims
    assert firms.dims[-2:] == ("alpha", "inherited_employment")
    assert [float(firms.sum()), float(quality.sum())] == approx([1, 1])
    assert float((firms * arrays["innovation"]).sum()) == approx(result["x_incumbent"])
    output = quality * arrays["alpha"] ** 0.2 * arrays["employment"] ** 0.8
    assert 0.8 * (result["active_products"] * float(output.sum())) ** 0.25 == approx(result["wage"])


def test_employment_is_what_was_inherited_moved_into_the_band():
    arrays = repro.solve("mukoyama", set={"tau": 0.4}).arrays
    kept = arrays["inherited_employment"].clip(arrays["hire_to"], arrays["fire_to"])
    assert float(abs(arrays["employment"] - kept).max()) == 0
    assert (arrays["value"].diff("inherited_employment") < 0).all()


def test_a_new_variety_is_worth_what_it_costs_to_invent():
    result = repro.solve("mukoyama", "variety", set={"tau": 0.3, "eta_rd": 0.9})
    arrays = result.arrays
    assert float(arrays["distribution"].sum()) == approx(1)
    assert float(arrays["value"].sel(age=0)) == approx(1 / 0.9)
    assert float(arrays["employment"].idxmax()) == result["first_firing_age"]


@pytest.mark.parametrize("economy", ["baseline", "variety"])
def test_changing_the_arrays_changes_no_later_result(economy):
    first = repro.solve("mukoyama", economy, set={"tau": 0.3}).arrays
    kept = first.copy(deep=True)
    for variable in first.data_vars.values():
        variable.values[...] = np.nan
    assert repro.solve("mukoyama", economy, set={"tau": 0.3}).arrays.identical(kept)
