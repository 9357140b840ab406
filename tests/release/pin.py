"""Record what a release offers and stores, for `test_release.py` to hold later ones to.

Run it with the release's own Python, from any folder: `python pin.py format_1`.
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

USER_FILES = {
    "inputs.yaml": "tau_corp_new: 0.3\nstealing_jks:\n  rho: 3.5\n",
    "reform.yaml": "economy: stealing_jks\ninputs: {rho: 3.5}\nchange: {tau_corp: 0.32}\n",
    "overhead.yaml": "change: {psi_r: 1.2}\n",
}
COMMANDS = [
    "table 17",
    "table 17 --config inputs.yaml --set rho=3.8",
    "table --all --paper aghion --jobs 1",
    "verify --paper aghion --jobs 1 --out elsewhere",
    "list",
    "list aghion",
    "solve aghion ces",
    "experiment atkeson corporate_tax --economy stealing_jks",
    "experiment atkeson reform.yaml",
    "experiment aghion transition --set phase_in_years=10",
    "calibrate atkeson --target tobin_q=1.2 --resume",
    "figure transition --paper aghion",
    "claims --paper aghion --jobs 1",
    "sweep aghion --vary beta=0.95,0.96 --quantity growth --jobs 1",
    "sweep aghion --vary beta=0.95,0.96 --experiment overhead.yaml --quantity change.growth "
    "--jobs 1",
    "sweep aghion --vary beta=0.95,0.96 --flip rents_rise --jobs 1",
    "sensitivity OA-6 --input beta --jobs 1",
]
STOPPED = [
    "sweep aghion --vary beta=0.94:0.96:5",
    "sweep aghion --vary beta=0.94:0.96:5 --table OA-6 --set phi=0.09",
    "sweep aghion --vary beta=0.94:0.96:5 --experiment overhead.yaml",
    "sweep atkeson --vary rho=3.6:4.4:5 --experiment corporate_tax --quantity welfare",
    "sweep atkeson --vary rho=3.6:4.4:5 --table 17",
    "sweep mukoyama --vary tau=0:0.4:5 --quantity growth",
]
STOP_AFTER_THREE = """
import sys
from repro.cli.main import run
from repro.studies import sweep

def counted(*arguments, read=sweep.read, done=[]):
    if len(done) == 3:
        raise KeyboardInterrupt
    done.append(1)
    return read(*arguments)

sweep.read = counted
run(sys.argv[1:])
"""


def keys(content, path=""):
    """Return the path of every key in some JSON."""
    if isinstance(content, list):
        return set().union(*(keys(each, path) for each in content))
    if isinstance(content, dict):
        return {p for k, v in content.items() for p in (f"{path}/{k}", *keys(v, f"{path}/{k}"))}
    return set()


def json_arguments(command):
    return [*command.split(), *(() if command.startswith("figure") else ("--format", "json"))]


def _run(*arguments):
    """Run Python in an empty folder, and return what it printed and the files that it left."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for file, text in USER_FILES.items():
            (folder / file).write_text(text)
        done = subprocess.run([sys.executable, *arguments], cwd=folder, capture_output=True)
        made = [path for path in sorted(folder.glob("*/**/*")) if path.is_file()]
        return done.stdout.decode(), {
            x.relative_to(folder).as_posix(): x.read_bytes() for x in made
        }


def main(target):
    shutil.rmtree(target, ignore_errors=True)
    target.mkdir()
    pins = {"flags": {}, "commands": {}, "records": {}, "stopped": {}}
    for name in re.findall(r"^  ([a-z][a-z-]+)  ", _run("-m", "repro", "--help")[0], re.MULTILINE):
        shown = _run("-m", "repro", name, "--help")[0]
        pins["flags"][name] = re.findall(r"^  (--[a-z]+)", shown, re.MULTILINE)
    for command in COMMANDS:
        printed, files = _run("-m", "repro", *json_arguments(command))
        found = sorted(keys(json.loads(printed or "null")))
        pins["commands"][command] = {"files": list(files), "keys": found}
        for name in [name for name in files if name.endswith(".run.json")][:1]:
            pins["records"][command] = [Path(name).name, json.loads(files[name])]
    for command in STOPPED:
        _, files = _run("-c", STOP_AFTER_THREE, *command.split(), "--jobs", "1")
        ((name, content),) = files.items()
        pins["stopped"][command] = [name, content.decode()]
    for name, content in pins.items():
        lines = [f"{json.dumps(key)}: {json.dumps(value)}" for key, value in content.items()]
        (target / f"{name}.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")


if __name__ == "__main__":
    os.environ.pop("PYTHONPATH", None)
    main(Path(__file__).parent / sys.argv[1])
