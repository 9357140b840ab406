"""Figures, under a user's own settings and labels."""

import io
import os
import pickle
import subprocess
import sys

import matplotlib as mpl
import numpy as np
import pytest
from matplotlib.figure import Figure

from repro.contract import Chart, Heatmap, Panel, Series
from repro.render.figure import canvas, draw


def chart_of(label):
    lines = [Series(label, [label, "b"], [1, 2]), Series("other", [label, "b"], [2, 1])]
    heat = Heatmap(label, label, label, [label, "b"], [label, "b"], np.eye(2), label)
    return Chart([Panel(label, label, label, lines), heat], note=label)


def png_of(figure):
    buffer = io.BytesIO()
    figure.savefig(buffer, format="png", dpi=40)
    return buffer.getvalue()


def test_a_figure_shows_in_a_notebook_and_can_be_pickled():
    figure = pickle.loads(pickle.dumps(canvas(chart_of("x"), "Title")))
    assert isinstance(figure, Figure)
    assert figure._repr_png_().startswith(b"\x89PNG")


def test_a_users_settings_neither_change_a_figure_nor_are_changed():
    plain = png_of(canvas(chart_of("R&D, 50%"), "Title"))
    with mpl.rc_context({"text.usetex": True, "font.size": 30, "font.family": "serif"}):
        assert png_of(canvas(chart_of("R&D, 50%"), "Title")) == plain
        assert mpl.rcParams["text.usetex"]


@pytest.mark.parametrize("label", ["$x_$", "from $5 to $10", r"$\nothing$ and $\beta$ in US$"])
def test_a_dollar_that_opens_no_formula_is_drawn(label):
    assert draw(chart_of(label), label, ["svg"])["svg"]
    title = canvas(chart_of(label), label).get_suptitle()
    assert title.replace(r"\$", "$") == label
    assert (r"$\beta$" in title) == ("beta" in label)


def test_a_backend_that_is_not_installed_does_no_harm():
    code = (
        "import os; from repro.contract import *; from repro.render.figure import draw\n"
        "draw(Chart([Panel('', '', '', [Series('a', [1], [1])])]), '', ['pdf'])\n"
        "print(os.environ['MPLBACKEND'])"
    )
    environment = os.environ | {"MPLBACKEND": "inline"}
    assert subprocess.check_output([sys.executable, "-c", code], env=environment).split() == [
        b"inline"
    ]


def test_heat_maps_of_one_quantity_share_a_colour_scale():
    maps = [
        Heatmap("", "", "", [0, 1], [0, 1], scale * np.eye(2), label)
        for scale, label in [(1, "% of firms"), (5, "% of firms"), (3, "Markup")]
    ]
    drawn = [x for x in canvas(Chart(maps), "").axes if x.get_label() != "<colorbar>"]
    assert [x.collections[0].get_clim() for x in drawn] == [(0, 5), (0, 5), (0, 3)]
