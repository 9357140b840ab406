"""Inputs with no equilibrium, inputs that make no sense, and answers that come with a warning."""

import re
import tracemalloc

import pytest

from repro.errors import NoSolution
from repro.papers.mukoyama import equilibrium
from repro.run import Run
from tests.mukoyama.economies import EXT2


def solve(cli, economy, settings):
    return cli("solve", "mukoyama", economy, *(f"--set={each}" for each in settings.split()))


@pytest.mark.parametrize(
    ("economy", "settings", "condition"),
    [
        ("baseline", "subsidy=0.9", "free entry"),
        ("baseline", "subsidy=0.9 tau=0.3", "free entry"),
        ("baseline", "subsidy=0.9 grid=exact", "free entry"),
        ("baseline", "xi=0.01", "free entry"),
        ("ext2", "subsidy=0.9", "free entry"),
        ("ext2", "subsidy=0.9 grid=exact", "free entry"),
        ("variety", "tau=10", "resource constraint"),
    ],
)
def test_no_equilibrium_exits_3_with_the_condition_and_its_residual(
    cli, economy, settings, condition
):
    done = solve(cli, economy, settings)
    assert (done.code, done.out) == (3, "")
    assert re.search(rf"'{condition}' is off by -?\d", done.err)


def test_a_table_with_no_equilibrium_writes_nothing(cli, tmp_path):
    done = cli("table", 13, "--paper", "mukoyama", "--set", "subsidy_experiment=0.9")
    assert (done.code, done.out) == (3, "")
    assert "After the change" in done.err
    assert not list(tmp_path.rglob("table_*"))


@pytest.mark.parametrize(
    ("economy", "changes"),
    [
        ("baseline", {"tau": 5}),
        ("baseline", {"labor_tax": 0.8}),
        ("baseline", {"subsidy": 0.6}),
        ("ext2", {"tau": 1}),
        ("ext2", {"subsidy": 0.7}),
        ("variety", {"tau": 5}),
    ],
)
def test_large_policies_are_solved(economy, changes):
    result = Run.of("mukoyama", changes).solve(economy)
    assert max(map(abs, result.residuals.values())) < 1e-8
    assert result.quantity("growth") > 0


@pytest.mark.parametrize(
    ("economy", "changes"),
    [
        # Newton's method stalls at a kink beside the root.
        ("small_step_gross", {"tau": 1.42, "lambda_e": 1.024}),
        (
            "small_step_ratio",
            {"tau": 3.01, "psi": 0.175, "xi": 1.451, "subsidy": 0.197}
            | {"lambda_e": 1.855, "lambda_i": 0.139},
        ),
        # The values of the last trial lead to a policy whose value has no bound.
        ("baseline", {"tau": 2.58, "lambda_i": 0.567, "gamma": 1.384}),
        ("ext2", {"tau": 10}),
        # The branch of equilibria bends back.
        ("ext2", {"tau": 0.3, "chi3": 1}),
    ],
)
def test_awkward_taxed_economies_are_solved_on_the_papers_grid(economy, changes):
    result = Run.of("mukoyama", changes).solve(economy)
    assert max(map(abs, result.residuals.values())) < 1e-8


def test_extension_2_refuses_after_little_more_work_than_a_solve(monkeypatch):
    trials, allocate = [], equilibrium.allocate
    monkeypatch.setattr(equilibrium, "allocate", lambda *x: trials.append(1) or allocate(*x))
    equilibrium.equilibrium.__wrapped__(EXT2)
    to_solve = len(trials)
    with pytest.raises(NoSolution, match="Entry makes a profit at every rate"):
        equilibrium.equilibrium(EXT2.changed({"xi": 0.01, "tau": 0.3}))
    assert len(trials) - to_solve < 2 * to_solve


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("experiment", "setting"),
    [
        *(("firing_tax", x) for x in ("lambda_e=1e300", "l_max=1e-300", "theta_e=1e-320")),
        *(("firing_tax", x) for x in ("psi=1e-9", "beta=1e-9", "delta=0.999999", "phi=1e-320")),
        *(("variety_firing_tax", x) for x in ("nu=1e9", "eta_rd=1e-320", "target_growth=1e-300")),
    ],
)
def test_the_ends_of_the_ranges_give_numbers_or_a_refusal(cli, experiment, setting):
    done = cli("experiment", "mukoyama", experiment, "--set=n_l_exact=60", f"--set={setting}")
    assert done.code == 0 or (done.code == 3 and re.search("No [a-z]+ found: ", done.err))


@pytest.mark.parametrize(
    ("command", "text"),
    [
        ("experiment", "change: {labor_tax: 0.1}"),
        ("experiment", "change: {labor_tax: 0.4}\nmethod: from_taxed_labor"),
        ("experiment", "change: {tau: 0.1}\nmethod: from_fitted_varieties\neconomy: variety"),
        ("calibrate", "targets: {employment: 0.6}\nfree: [xi]"),
        ("calibrate", "targets: {growth: 2, employment: 1}\nmethod: varieties\neconomy: variety"),
    ],
)
def test_an_unknown_option_is_named_in_a_warning(cli, tmp_path, command, text):
    (tmp_path / "mine.yaml").write_text(f"{text}\noptions: {{colour: red}}")
    done = cli(command, "mukoyama", "mine.yaml")
    assert done.code == 0
    assert "'colour' was ignored" in done.err


def test_extension_2_keeps_the_equilibrium_with_most_entry_for_as_long_as_it_exists():
    mu = [Run.of("mukoyama", {"chi3": chi3}).solve("ext2").quantity("mu") for chi3 in (0.6, 0.7)]
    assert mu == pytest.approx([3.7, 0.3], abs=0.05)


@pytest.mark.parametrize(
    ("economy", "settings"),
    [
        ("baseline", "n_q=100000000"),
        ("baseline", "n_l=1000000 tau=0.3"),
        ("baseline", "n_l_exact=100000000 tau=0.3 grid=exact"),
        ("ext2", "n_q_exact=100000000 grid=exact"),
    ],
)
def test_a_grid_too_large_is_refused_before_it_is_allocated(cli, economy, settings):
    solve(cli, "baseline", "")  # so that no import is counted below
    tracemalloc.start()
    done = solve(cli, economy, settings)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert done.code == 2
    assert settings.split()[0].replace("=", " = ") in done.err
    assert "the limit is 2 GB" in done.err
    assert peak < 20e6


@pytest.mark.parametrize(
    "setting",
    [
        *("beta=1", "psi=0", "delta=0", "gamma=1", "epsilon=1", "rho=1", "labor_tax=1", "nu=-1"),
        *("subsidy=1", "tau=-0.1", "tau=19", "chi3=0", "phi=0", "lambda_e=0", "h_max=1e10"),
        *("n_l=2", "n_q=20.5", "grid=fine"),
    ],
)
def test_an_input_out_of_range_exits_2_and_is_named(cli, setting):
    done = solve(cli, "baseline", setting)
    assert done.code == 2
    assert setting.partition("=")[0] in done.err


@pytest.mark.parametrize(
    ("change", "message"),
    [("{tau_experiment: 0.5}", "no part of the economy"), ("{tau: 19}", "must be below")],
)
def test_an_experiment_that_makes_no_sense_exits_2(cli, tmp_path, change, message):
    (tmp_path / "mine.yaml").write_text(f"change: {change}")
    done = cli("experiment", "mukoyama", "mine.yaml")
    assert done.code == 2
    assert message in done.err


@pytest.mark.parametrize("setting", ["delta=1e-4", "psi=0.3", "beta=0.99", "subsidy=0.6"])
def test_a_tail_index_below_1_warns_and_the_exact_grid_mends_it(cli, setting):
    paper, exact = (solve(cli, "baseline", f"{setting} grid={grid}") for grid in ("paper", "exact"))
    assert paper.code == exact.code == 0
    assert "tail index is below 1" in paper.err
    assert "tail index" not in exact.err


def test_a_band_that_leaves_the_employment_grid_warns(cli):
    assert "Raise l_max" in solve(cli, "baseline", "tau=0.3 l_max=1.2").err
    assert "Warning" not in solve(cli, "baseline", "tau=0.3").err
