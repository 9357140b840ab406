"""Each mistake gets a short message and its exit code, and costs no file."""

import errno
from pathlib import Path

import pytest


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("tabel 17", "Did you mean 'table'?"),
        ("table", "Give either an id"),
        ("table 17 --all", "Give either an id"),
        ("table 170", "Did you mean '17'?"),
        ("table 17 --paper atkison", "Did you mean 'atkeson'?"),
        ("table 17 --set tau_corp_nw=0.3", "Did you mean 'tau_corp_new'?"),
        ("table 17 --set tau_corp_new=1.5", "outside its range"),
        ("table 17 --set rho=nan", "rho must be a finite number"),
        ("table 17 --set rho=1e999", "rho must be a finite number"),
        ("table 17 --set rho=3,5", "rho must be a finite number, not '3,5'"),
        ("table 17 --set rho", "name=value"),
        ("table 17 --set rho=3 --set rho=4", "twice"),
        ("table 17 --set stealng_jks.rho=3", "Did you mean 'stealing_jks'?"),
        ("table 17 --set solver=nonlin", "Did you mean 'nonlinear'?"),
        ("table 17 --set mu=1.2", "under `change:`"),
        ("table 17 --config absent.yaml", "Cannot read absent.yaml"),
        ("table 17 --config corected", "Did you mean 'corrected'?"),
        ("table 17 --data absent.csv", "no such file"),
        ("table 17 --format pdf", "pdf"),
        ("solve atkeson stealing", "Did you mean 'stealing_jks'?"),
        ("experiment atkeson corporate", "Did you mean 'corporate_tax'?"),
        ("experiment atkeson absent.yaml", "Cannot read absent.yaml"),
        ("calibrate atkeson --target tobins_q=1.2", "Did you mean 'tobin_q'?"),
        ("figure mark-ups", "Did you mean 'markup'?"),
        ("list shaw", "Did you mean 'shah'?"),
    ],
)
def test_a_mistake_is_named(cli, tmp_path, command, message):
    done = cli(*command.split())
    assert (done.code, done.out) == (2, "")
    assert message in done.err
    assert len(done.err.splitlines()) <= 5
    assert not list(tmp_path.iterdir())


def test_only_debug_shows_a_traceback(cli):
    assert "Traceback" not in cli("table", 170).err
    assert "Traceback" in cli("table", 170, "--debug").err


def test_an_output_folder_that_is_a_file(cli, tmp_path):
    (tmp_path / "taken").write_text("mine")
    done = cli("table", 17, "--out", "taken")
    assert done.code == 2
    assert "is not a folder" in done.err
    assert (tmp_path / "taken").read_text() == "mine"


def test_an_output_folder_without_permission(cli, monkeypatch):
    monkeypatch.setattr("os.access", lambda *_: False)  # a real one would not stop root
    done = cli("table", 17)
    assert (done.code, done.out) == (2, "")
    assert "Permission denied" in done.err


def test_a_full_disk_leaves_the_old_files_whole(cli, tmp_path, monkeypatch):
    def contents():
        return {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()}

    def write_until_full(path, content, write=Path.write_bytes):
        write(path, content[:10])
        if ".tex" in path.name:
            raise OSError(errno.ENOSPC, "No space left on device")

    cli("table", 17)
    before = contents()
    monkeypatch.setattr(Path, "write_bytes", write_until_full)
    done = cli("table", 17)
    assert done.code == 2
    assert "No space left" in done.err
    assert contents() == before
