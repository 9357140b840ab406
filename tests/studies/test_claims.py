"""Claims: their files, the findings that they give, and where they flip."""

import csv
import io

import pytest
from repro.studies.flip import flips_of
from repro.studies.grid import parse_grid

import repro
from repro.config.paper import Paper, load_paper, paper_keys
from repro.config.yaml_file import read_yaml
from repro.errors import BadInput
from repro.parallel import SerialExecutor
from repro.run import Run
from repro.studies.claims import find_claim, load_claims
from repro.studies.readings import read
from repro.studies.sweep import Plan, swept


def holds(paper, name, config=None, set=None):
    run = Run.of(paper, set, config)
    claim = find_claim(run.paper, name)
    return claim.judge(read(run, claim.sources, {})).holds


def flips(cli, paper, vary, claim):
    done = cli("sweep", paper, "--vary", vary, "--flip", claim, "--format", "json", "--jobs", "1")
    return done.json()["flips"]


def own_claim(tmp_path, comparison, key="aghion"):
    """Return a claim of one comparison, read from a file in place of the paper's."""
    path = tmp_path / "claims.yaml"
    path.write_text(f"mine:\n  text: T\n  source: S\n  requires:\n    - {{label: L, {comparison}}}")
    paper, shipped = Paper(key), load_paper(key)
    paper.document = lambda name: read_yaml(path) if name == "claims" else shipped.document(name)
    return load_claims(paper)["mine"]


@pytest.mark.parametrize("key", paper_keys())
def test_each_paper_has_at_least_three_claims_on_computed_cells(key):
    claims = load_claims(load_paper(key)).values()
    assert len(claims) >= 3
    assert all(each.cell.computed for claim in claims for each in claim.conditions)


@pytest.mark.parametrize(
    ("paper", "claim", "overlay", "survives"),
    [
        ("atkeson", "tobin_q_falls", "corrected", False),
        ("shah", "entry_beats_rd", "no_spillover", False),
        ("mukoyama", "tax_lowers_growth", "converged", True),
    ],
)
def test_known_findings(paper, claim, overlay, survives):
    assert holds(paper, claim) is True
    assert holds(paper, claim, overlay) is survives


def test_the_subsidies_tie_near_a_fifth_of_the_estimated_spillover(cli):
    estimate = Run.of("shah").inputs().nu3
    (turn,) = flips(cli, "shah", f"nu3={0.3 * estimate}:{0.1 * estimate}:2", "entry_beats_rd")
    assert turn["value"] / estimate == pytest.approx(0.2, abs=0.05)
    assert not turn["holds_above"]


def test_the_grid_has_every_overlay_and_the_tables_numbers(cli):
    (paper,) = cli("claims", "--paper", "aghion", "--format", "json", "--jobs", "1").json()
    overlays = next(x for x in paper["claims"] if x["claim"] == "explains_slowdown")["overlays"]
    assert list(overlays) == ["shipped", "rounded"]
    (comparison,) = overlays["rounded"]["comparisons"]
    rounded = repro.table("OA-6", config="rounded")["slowdown_explained", "model"]
    assert (comparison["value"], comparison["above"]) == (rounded, 100)


def test_a_users_inputs_can_fail_a_claim_or_leave_it_unsolved(cli):
    common = ("claims", "--paper", "aghion", "--jobs", "1", "--set")
    assert "42.51 < 100" in cli(*common, "psi_o_decline=0.2").out
    unsolved = cli(*common, "psi_o_decline=0.6")
    assert unsolved.code == 0
    assert "Unsolved under changed" in unsolved.out


def test_the_csv_has_a_line_per_comparison_at_full_precision(cli):
    done = cli("claims", "--paper", "aghion", "--format", "csv", "--jobs", "1")
    lines = [x for x in csv.DictReader(io.StringIO(done.out)) if x["claim"] == "explains_slowdown"]
    assert [(x["overlay"], x["verdict"]) for x in lines] == [
        ("shipped", "holds"),
        ("rounded", "holds"),
    ]
    assert lines[0]["requires"] == "OA-6/slowdown_explained/model > 100"
    assert float(lines[0]["value"]) == repro.table("OA-6")["slowdown_explained", "model"]


def test_a_comparison_with_the_initial_path_follows_the_inputs():
    assert holds("atkeson", "markup_labor_share", set={"production_labor_share": 0.63}) is True


def test_a_flip_shows_no_digit_beyond_its_precision(cli):
    (turn,) = flips(cli, "aghion", "psi_o_decline=0,0.1", "labor_share_falls")
    assert turn["value"] == 0


def test_no_change_is_neither_a_rise_nor_a_fall():
    assert holds("aghion", "rents_rise", set={"psi_o_decline": 0}) is False


@pytest.mark.parametrize("vary", ["psi_o_decline=0.1:0.5:5", "psi_o_decline=0.44,0.2"])
def test_at_a_flip_the_two_sides_are_equal(cli, vary):
    (turn,) = flips(cli, "aghion", vary, "explains_slowdown")
    table = repro.table("OA-6", set={"psi_o_decline": turn["value"]})
    assert table["slowdown_explained", "model"] == pytest.approx(100, abs=1e-3)
    assert turn["holds_above"]


def test_without_a_flip_the_sweep_says_so(cli):
    done = cli("sweep", "aghion", "--vary", "beta=0.95,0.96", "--flip", "rents_rise", "--jobs", "1")
    assert "No flip: the claim holds at all 2 points" in done.out


def test_a_whole_input_flips_at_a_whole_number(tmp_path):
    run, values = Run.of("atkeson"), range(4, 41)
    claim = own_claim(tmp_path, "cell: 17/no_stealing/y100_second_gen, above: -0.314", "atkeson")
    plan = Plan(run, parse_grid(run.paper, ["periods_per_year=4,40"]), claim.sources, "")
    with swept(plan, SerialExecutor(), tmp_path / "journal") as sweep:
        (turn,) = flips_of(sweep, claim, SerialExecutor()).turns
    verdicts = {n: claim.judge(read(run, claim.sources, {"periods_per_year": n})) for n in values}
    assert turn.value == min(n for n in values if verdicts[n].holds) > 4


def test_base_and_times_scale_a_comparison(tmp_path):
    claim = own_claim(
        tmp_path, "cell: OA-7/markup_h/new, above: OA-7/markup_l/new, base: 1, times: 4"
    )
    table, verdict = repro.table("OA-7"), claim.judge(read(Run.of("aghion"), claim.sources, {}))
    assert verdict.sides[0][:2] == (
        table["markup_h", "new"] - 1,
        4 * (table["markup_l", "new"] - 1),
    )
    assert verdict.holds is False
    assert claim.conditions[0].text == "OA-7/markup_h/new - 1 > 4 x (OA-7/markup_l/new - 1)"


@pytest.mark.parametrize(
    ("comparison", "message"),
    [
        ("cell: OA-7/markup/new", "either `above:` or `below:`"),
        ("cell: OA-7/markup/new, above: 1, below: 2", "either `above:` or `below:`"),
        ("cell: OA-7/markup/neww, above: 1", "Did you mean 'markup/new'"),
        ("cell: OA-7/markup/new, above: 1 + 1", "is no cell"),
        ("cell: OA-7/markup/new, over: 1", "Unknown key 'over'"),
    ],
)
def test_a_faulty_claim_names_its_line(tmp_path, comparison, message):
    with pytest.raises(BadInput, match=f"line 5: .*{message}"):
        own_claim(tmp_path, comparison)
