"""`python -m benchmarks [NAME ...]` prints every ratio, or those of the named modules."""

import compileall
import os
import platform
import subprocess
import sys
from pathlib import Path

from repro.parallel import granted_cores
from repro.threads import THREAD_VARIABLES

FOLDER = Path(__file__).parent
NAMES = sorted({path.stem for path in FOLDER.glob("[a-z]*.py")} - {"measure"})


def main(names: list[str]) -> int:
    if unknown := set(names) - set(NAMES):
        sys.exit(f"Unknown benchmark {', '.join(unknown)}. Choose from: {', '.join(NAMES)}.")
    compileall.compile_dir(FOLDER.parent / "repro", quiet=1)
    print(f"Python {platform.python_version()}, {granted_cores()} cores", flush=True)
    # A process each, with the one BLAS thread that the command uses.
    environment = {**dict.fromkeys(THREAD_VARIABLES, "1"), **os.environ}
    codes = [
        subprocess.call([sys.executable, "-m", f"benchmarks.{name}"], env=environment)
        for name in names or NAMES
    ]
    return int(any(codes))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
