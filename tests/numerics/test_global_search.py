"""The global search: what it finds, and that stopping it loses nothing."""

import itertools
import json
import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import rosen

from repro.contract import Context
from repro.errors import BadInput
from repro.numerics.global_search import Settings, global_search
from repro.parallel import open_executor

BOUNDS = {"x": (-2.0, 3.0), "y": (-2.0, 3.0)}
SHORT = Settings(generations=8, population=5)
MEMBERS = SHORT.population * len(BOUNDS)


def search(objective=rosen, settings=SHORT, bounds=BOUNDS, identity=None, **context):
    found = global_search(objective, bounds, settings, Context(**context), identity or {"a": 1})
    return found._replace(point=found.point.tolist())


def interrupted_after(calls):
    count = itertools.count()

    def objective(point):
        if next(count) == calls:
            raise KeyboardInterrupt
        return rosen(point)

    return objective


@pytest.fixture
def checkpoint(tmp_path):
    return tmp_path / "search.json"


def test_it_finds_the_lowest_of_many_minima():
    found = search(lambda x: np.sum((x - 1) ** 2 + 1 - np.cos(2 * np.pi * (x - 1))), Settings())
    assert found.point == pytest.approx([1, 1], abs=1e-5)
    assert not found.warnings


def test_it_keeps_within_the_bounds_and_away_from_points_that_fail():
    def objective(point):
        x, y = point
        return math.inf if x < 1 else math.nan if y < 0 else 10 + x - y

    assert search(objective, Settings(tolerance=1e-7)).point == pytest.approx([1, 3], abs=1e-4)


def test_a_search_in_which_every_point_fails_does_not_count_as_settled():
    found = search(lambda point: math.inf)
    assert found.generations == SHORT.generations
    assert found.warnings


def test_stopping_at_the_limit_is_reported():
    (warning,) = search().warnings
    assert "limit of 8 generations" in warning


def test_each_point_is_evaluated_once():
    points = []
    search(lambda point: points.append(point) or rosen(point))
    assert len(points) == MEMBERS * (SHORT.generations + 1)


def test_the_result_depends_on_the_seed_and_not_on_the_workers():
    with open_executor(2, None) as executor:
        assert search(executor=executor) == search()
    assert search(settings=replace(SHORT, seed=1)) != search()


@pytest.mark.parametrize("generation", [0, 4])
def test_an_interrupted_search_keeps_its_best_point_and_resumes_exactly(checkpoint, generation):
    with pytest.raises(KeyboardInterrupt):
        search(interrupted_after(MEMBERS * (generation + 1) + 3), checkpoint=checkpoint)
    saved = json.loads(checkpoint.read_text())
    assert saved["generation"] == generation
    assert saved["best_value"] == min(saved["values"])
    assert rosen(list(saved["best"].values())) == pytest.approx(saved["best_value"])
    only_the_rest = interrupted_after(MEMBERS * (SHORT.generations - generation))
    assert search(only_the_rest, checkpoint=checkpoint, resume=True) == search()


def test_resuming_with_nothing_saved_starts_afresh(checkpoint):
    assert search(checkpoint=checkpoint, resume=True) == search()


def test_a_new_search_keeps_the_last_one(checkpoint):
    search(checkpoint=checkpoint)
    first = checkpoint.read_text()
    search(settings=replace(SHORT, seed=1), checkpoint=checkpoint)
    assert checkpoint.with_name("search.previous.json").read_text() == first


@pytest.mark.parametrize(
    ("other", "named"),
    [
        ({"identity": {"a": 2}}, "a = 1 in place of 2"),
        ({"settings": replace(SHORT, seed=1)}, "seed"),
        ({"settings": replace(SHORT, population=6)}, "population"),
        ({"bounds": {**BOUNDS, "y": (0.0, 1.0)}}, "the bounds of y"),
        ({"bounds": dict(reversed(BOUNDS.items()))}, "the order"),
    ],
)
def test_another_search_is_not_resumed_and_its_file_is_left_alone(checkpoint, other, named):
    search(checkpoint=checkpoint)
    saved = checkpoint.read_text()
    with pytest.raises(BadInput, match=named):
        search(checkpoint=checkpoint, resume=True, **other)
    assert checkpoint.read_text() == saved


@pytest.mark.parametrize("text", ["", "[]", '{"best": {"x": 1', '{"values": [1]}'])
def test_a_damaged_checkpoint_is_refused(checkpoint, text):
    checkpoint.write_text(text)
    with pytest.raises(BadInput, match="damaged"):
        search(checkpoint=checkpoint, resume=True)


@pytest.mark.parametrize(
    "option", ["generations=0", "population=2.5", "seed=-1", "tolerance=nan", "sed=1"]
)
def test_a_bad_option_is_named(option):
    name, value = option.split("=")
    with pytest.raises(BadInput, match=name):
        Settings.of({name: value})
