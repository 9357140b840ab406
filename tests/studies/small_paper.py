"""A Solow model as a user's folder, whose tables we print ourselves at inputs of our choosing."""

import textwrap

MODEL = """
def solve(alpha, delta, saving, growth, tax):
    capital_output = saving * (1 - tax) / (delta + growth)
    output = capital_output ** (alpha / (1 - alpha))
    return {
        "capital": capital_output * output,
        "output": output,
        "consumption": (1 - saving * (1 - tax)) * output,
        "interest": 100 * (alpha / capital_output - delta),
    }
"""
INPUTS = {
    "alpha": "{value: 0.33, decimals: 2}",
    "delta": "{value: 0.06, decimals: 2}",
    "saving": "{value: 0.21, decimals: 2}",
    "growth": "0.02",
    "tax": "0",
}
SECRET = {"alpha": 0.33312, "delta": 0.05791, "saving": 0.21377}
TABLES = {
    "1": ("tax", (0, 0.1, 0.2, 0.3)),
    "2": ("growth", (0, 0.01, 0.03, 0.04)),
    "3": ("tax", (-0.15, 0.15, 0.4, 0.55)),
}
DECIMALS = 3
STEPPED = MODEL.replace("tax):\n", "tax, duty=0.5):\n    tax += 0.01 * (duty > 0.52)\n", 1)
"""A model in which a duty, printed as 0.5, adds to the tax once it passes 0.52."""
DUTY = {"duty": "{value: 0.5, decimals: 1}"}


def solve(model=MODEL, **inputs):
    names = {}
    exec(model, names)
    return names["solve"](**{"growth": 0.02, "tax": 0, **inputs})


def write_paper(folder, secret=SECRET, *, inputs=(), tables=TABLES, misprint=None, model=MODEL):
    """Write the folder. `misprint(table, row, column)` gives last digits to add to a cell."""
    (folder / "printed").mkdir(parents=True)
    (folder / "model.py").write_text(model)
    declared = "".join(f"{name}: {text}\n" for name, text in (INPUTS | dict(inputs)).items())
    (folder / "paper.yaml").write_text("inputs:\n" + textwrap.indent(declared, "  "))
    for table, (name, values) in tables.items():
        columns = {f"{name}={x}": solve(model, **secret | {name: x}) for x in values}
        lines = [["", *columns]]
        for row in next(iter(columns.values())):
            digits = {c: misprint(table, row, c) if misprint else 0 for c in columns}
            numbers = (x[row] + digits[c] * 10**-DECIMALS for c, x in columns.items())
            lines.append([row, *(f"{number:.{DECIMALS}f}" for number in numbers)])
        (folder / "printed" / f"{table}.csv").write_text("\n".join(map(",".join, lines)) + "\n")
    return folder
