import pytest


@pytest.mark.parametrize(
    ("assignment", "cause"),
    [
        ("alpha=0.39", "infinite capital"),
        ("beta=1", "outside its range"),
        ("theta=0.95", "unable to repay"),
        ("theta=-0.1", "outside its range"),
        ("nu2=0", "outside its range"),
        ("delta_r=0", "outside its range"),
        ("delta_r=1", "outside its range"),
        ("tau_r=1", "outside its range"),
        ("pi_d=0", "outside its range"),
        ("exit_smoothing=0.03", "must be below xi"),
        ("xi_e=0.7", "nobody can pay to enter"),
        ("rho_o=-1", "outside its range"),
        ("entrant_debt=limt", "Did you mean 'limit'"),
        ("theta_r=0.05", "raise cash by buying R&D"),
        ("tau_r_extra=0.95", "R&D would be free"),
        ("horizon=20", "outside its range"),
        ("n_worth=100000", "the limit is 2 GB"),
    ],
)
def test_an_inadmissible_input_is_refused_by_name(cli, assignment, cause):
    done = cli("solve", "shah", "--set", assignment)
    assert (done.code, done.out) == (2, "")
    assert assignment.partition("=")[0] in done.err
    assert cause in done.err


@pytest.mark.parametrize("nu3", [0.02, 0.054, 1])
def test_a_spillover_that_feeds_on_itself_gives_no_number(cli, nu3):
    done = cli("solve", "shah", "--set", f"nu3={nu3}", "--set", "n_worth=50", "--set", "n_eps_r=3")
    assert (done.code, done.out) == (3, "")
    assert "feeds on itself" in done.err


def test_a_target_out_of_reach_gives_no_calibration(cli, tmp_path):
    done = cli("calibrate", "shah", "--target", "entry_rate=150", "--set", "n_worth=30")
    assert (done.code, done.out) == (3, "")
    assert not list(tmp_path.iterdir())
