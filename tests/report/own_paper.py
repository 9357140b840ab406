"""A user's paper that is solved at once: Solow's economy, some years after it saves more."""

MODEL = """
def solve(alpha: float, saving: float, years: int) -> dict[str, float]:
    capital = 1.0
    for _ in range(years):
        capital += saving * capital**alpha - 0.1 * capital
    return {"capital": capital, "output": capital**alpha}
"""
ABOUT = "authors: Solow\ninputs:\n  alpha: 0.3\n  saving: 0.2\n  years: 30\n"
PRINTED = ",saving=0.1,saving=0.2\ncapital,1.00,2.47\noutput,1.00,1.31\n"
CLAIMS = """
patience:
  text: Output ends up a quarter higher.
  source: Section 2
  requires:
    - {label: Output, cell: {quantity: output}, above: 1.25}
"""


def write_paper(folder, claims=True, printed=PRINTED):
    files = {"model.py": MODEL, "paper.yaml": ABOUT}
    files |= {"printed/1.csv": printed} if printed else {}
    files |= {"claims.yaml": CLAIMS} if claims else {}
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    return folder
