"""A summary with the shipped papers' words and long counts, for testing its layout alone."""

from repro.config.paper import load_paper, paper_keys
from repro.reporting.blocks import Card, Link, Paragraph, Tally
from repro.studies.findings import load_findings

TALLIES = [
    Tally("At printed inputs", "888 of 888", "with fitted cells"),
    Tally("As shipped", "888 of 888", "and 88 fitted"),
    Tally("Held out", "888 of 888", "fitting predicts worse"),
    Tally("Not reproduced", "88", "88 near, 88 differ, 8 errata, 88 need data"),
]


def five_cards():
    yield Paragraph("This run recomputed some tables and compared them with print. " * 3)
    for paper in map(load_paper, paper_keys()):
        found, about = load_findings(paper), paper.about
        titles = [Link(each.title, "") for each in found.main.values()]
        yield Card(Link(about.authors, ""), about.title, found.verdict, TALLIES, titles)
