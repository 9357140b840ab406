"""Compiling tables as a user's document would."""

import shutil
import subprocess

import pytest


def compile_fragments(fragments, folder, packages="booktabs"):
    r"""`\input` each fragment on a page of its own, and return the log."""
    if not shutil.which("pdflatex"):
        pytest.skip("needs pdflatex (Debian: texlive-latex-base, texlive-latex-recommended)")
    lines = [r"\documentclass{article}", rf"\usepackage{{{packages}}}", r"\begin{document}"]
    for number, fragment in enumerate(fragments):
        (folder / f"part{number}.tex").write_text(fragment, encoding="utf-8")
        lines.append(rf"\input{{part{number}}}\clearpage")
    (folder / "all.tex").write_text("\n".join([*lines, r"\end{document}"]))
    command = ["pdflatex", "-interaction=batchmode", "-halt-on-error", "all.tex"]
    done = subprocess.run(command, cwd=folder, capture_output=True, check=False)
    log = (folder / "all.log").read_text(errors="replace")
    assert done.returncode == 0, log[-1500:]
    return log
