"""Claims: their files, the findings that they give, and where they flip."""

import csv
import io
import json
import pickle

import pytest

import repro
from repro.config.paper import Paper, load_paper, paper_keys
from repro.config.yaml_file import read_yaml
from repro.errors import BadInput
from repro.run import Run
from repro.studies.claims import find_claim, load_claims
from repro.studies.claims.trials import judge, trials
from repro.studies.readings import read
from tests.report.own_paper import write_paper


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
        ("mukoyama", "tax_lowers_growth", "converged", True),
    ],
)
def test_known_findings(paper, claim, overlay, survives):
    assert holds(paper, claim) is True
    assert holds(paper, claim, overlay) is survives


def test_shah_finds_ten_times_only_at_unequal_cost_and_predicts_the_reversal():
    shipped, *others = trials(Run.of("shah"), transition=False)
    (without,) = (trial for trial in others if trial.overlay == "no_spillover")
    wanted = [x for x in shipped.claims if x.id in ("ten_times", "ten_times_same_cost")]
    verdicts = judge(shipped._replace(claims=wanted))
    assert [x.text for x in verdicts.values()] == ["holds", "fails"]
    assert judge(without._replace(claims=wanted[:1]))["ten_times"].text == "reverses"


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


def test_a_whole_input_flips_at_a_whole_number(cli, tmp_path):
    folder = write_paper(tmp_path / "mine")
    (turn,) = flips(cli, folder, "years=1,40", "patience")
    held = [n for n in range(1, 41) if holds(folder, "patience", set={"years": n})]
    assert turn["value"] == min(held) > 1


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


def test_the_function_gives_a_frame_and_files_and_its_record_replays(tmp_path):
    result = repro.claims("aghion", set={"psi_o_decline": 0.2}, transition=False)
    assert result.verdicts("explains_slowdown") == {"shipped": "holds", "changed": "fails"}
    frame = result.to_frame().set_index(["claim", "overlay"]).sort_index()
    slowdown = repro.table("OA-6", set={"psi_o_decline": 0.2})["slowdown_explained", "model"]
    assert frame.loc[("explains_slowdown", "changed"), "value"].item() == slowdown
    assert pickle.loads(pickle.dumps(result)).to_dict() == result.to_dict()
    names = {path.name for path in result.save(tmp_path, label="small")}
    assert names == {"claims_small.csv", "claims_small.json", "claims_small.run.json"}
    assert repro.replay(tmp_path / "claims_small.run.json").agrees
    record = json.loads(json.dumps(result.record))
    record["numbers"]["aghion/explains_slowdown/changed/1/value"] += 0.01
    assert repro.replay(record).agrees is False
    with pytest.raises(BadInput, match="Did you mean 'rents_rise'"):
        result.verdicts("rent_rise")


@pytest.mark.parametrize(
    ("transition", "verdicts"),
    [(None, ["holds", "not tried"]), (True, ["holds", "fails"]), (False, ["not tried"] * 2)],
)
def test_a_path_is_solved_only_where_it_is_asked_for(transition, verdicts):
    result = repro.claims("aghion", set={"psi_o_decline": 0.44}, transition=transition)
    assert list(result.verdicts("households_lose").values()) == verdicts


def test_the_claims_of_a_users_folder(cli, tmp_path):
    folder = write_paper(tmp_path / "mine", claims=False)
    refused = cli("claims", folder)
    assert (refused.code, "claims.yaml" in refused.err) == (2, True)
    write_paper(folder)
    assert repro.claims(folder).verdicts("patience") == {"shipped": "holds"}
    assert (
        "Of 1 claim, at the changed inputs, 1 fails."
        in cli("claims", folder, "--set", "alpha=0.1").out
    )


def test_workers_give_the_same_verdicts(cli):
    alone, shared = (cli("claims", "aghion", "--format", "json", "--jobs", n).json() for n in "12")
    assert alone == shared
