"""A small panel, and the layout that reads it."""

from repro.data import Column, Layout, read

LAYOUT = Layout(
    what="a test panel",
    source="Ask its author.",
    columns=(
        Column("firm", "text", aliases=("gvkey",)),
        Column("year", "year"),
        Column("value_added"),
        Column("rd"),
    ),
    key=("firm", "year"),
)
CLEAN = """\
firm,year,value_added,rd
Société,2000,1234.5,0.25
Société,2001,-2000000.75,
007,2000,12,1.125
"""
ROWS = [
    ["Société", 2000, 1234.5, 0.25],
    ["Société", 2001, -2000000.75, None],
    ["007", 2000, 12, 1.125],
]


def saved(folder, content, name="panel.csv"):
    path = folder / name
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def loaded(*paths):
    return read(paths, LAYOUT)


def rows_of(*paths):
    frame = loaded(*paths).frame
    return frame.astype(object).where(frame.notna(), None).to_numpy().tolist()
