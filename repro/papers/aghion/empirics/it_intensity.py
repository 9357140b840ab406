"""Table OA-1's classes, recomputed from the BEA-BLS production account as section OA-B says."""

from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from repro.contract import Context, Quantities, Solution
from repro.data import Column, Dataset, Layout, read
from repro.data.ledger import all_or_none
from repro.errors import NeedsData, Undefined
from repro.papers.aghion.empirics import industries as table
from repro.papers.aghion.inputs import Inputs

if TYPE_CHECKING:
    import pandas as pd

INDUSTRY = "Industry Description"


def _sheet(name: str, title: str, workbook: str = "") -> Layout:
    return Layout(
        what=f"the BEA-BLS industry-level production account{workbook}",
        source="Get it from https://www.bea.gov/data/special-topics/"
        "integrated-industry-level-production-account-klems.",
        columns=(Column(INDUSTRY, "text", aliases=("Industry",)),),
        years_across=True,
        titles=(name, title),
    )


VALUE_ADDED = _sheet("Value Added", "Production Account Value Added")
IT = _sheet("Capital_IT Compensation", "Capital Compensation IT")
SOFTWARE = _sheet("Capital_Software Compensation", "Capital Compensation Software")
COMPUTERS = _sheet("COMP_Compensation", "Computer hardware (Millions", " (expanded capital detail)")


class Measure(NamedTuple):
    """IT intensity is the compensation of some capital over value added, averaged over years."""

    label: str
    capital: tuple[Layout, ...]
    last_year: int


MEASURES = {
    "baseline": Measure("Baseline", (IT,), 2016),
    "alt_1": Measure("Alt. 1", (COMPUTERS, SOFTWARE), 2016),
    "alt_4": Measure("Alt. 4", (IT,), 1995),
}


def classes(column: str, _: Inputs, context: Context) -> Solution:
    """Return the class of each row under one measure, and say how many agree with print."""
    try:
        return _classes(column, context)
    except NeedsData:
        raise
    except Undefined as error:
        blank = partial(_undefined, str(error))
        return Solution(Quantities(dict.fromkeys(table.industries(context).index, blank)))


@all_or_none()
def _classes(column: str, context: Context) -> Solution:
    measure = MEASURES[column]

    def coverage(sheet: Dataset) -> int:
        return sum(table.FIRST_YEAR <= year <= measure.last_year for year in sheet.years)

    layouts = (*measure.capital, VALUE_ADDED)
    sheets = [read(context.data, layout, prefer=coverage) for layout in layouts]
    for sheet in sheets:
        if not coverage(sheet):
            raise Undefined(
                f"{measure.label} is a mean over {table.FIRST_YEAR}-{measure.last_year}, and "
                f"{sheet.file} holds {sheet.years[0]}-{sheet.years[-1]}. The BEA's archive has "
                "releases that start in 1987."
            )
    listed = table.industries(context)
    ranked = listed[listed[column] != table.IT_PRODUCING]
    *capital, value_added = _accounts(sheets, listed["account_name"], measure.last_year)

    intensity = (sum(capital) / value_added).mean(axis=1)[ranked.index]
    found = _split(intensity, value_added.mean(axis=1))
    years = value_added.columns
    note = (
        f"{measure.label}, recomputed over {years[0]}-{years[-1]}, agrees with print in "
        f"{(found == ranked[column]).sum()} of the {len(ranked)} sectors that do not produce IT."
    )
    if (years[0], years[-1]) != (table.FIRST_YEAR, measure.last_year):
        note += f" The paper's years are {table.FIRST_YEAR}-{measure.last_year}."
    return Solution({**dict.fromkeys(listed.index, table.IT_PRODUCING), **found}, notes=(note,))


def _undefined(reason: str) -> float:
    raise Undefined(reason)


def _split(intensity: "pd.Series", value_added: "pd.Series") -> "pd.Series":
    """Class the most intensive industries as such, until they are nearest half of value added."""
    order = intensity.sort_values(ascending=False, kind="stable").index
    share = value_added[order].cumsum() / value_added[order].sum()
    intensive = share <= share[(share - 0.5).abs().idxmin()]
    return intensive.map({True: table.IT_INTENSIVE, False: table.OTHER})[intensity.index]


def _accounts(sheets: list[Dataset], names: "pd.Series", last_year: int) -> list["pd.DataFrame"]:
    """Return each sheet by industry, over the years that all of them span."""
    sheets = [table.only_listed(sheet, INDUSTRY, names) for sheet in sheets]
    spans = [table.years_within(sheet, last_year) for sheet in sheets]
    years = sorted(set(spans[0]).intersection(*spans)) or spans[0]
    accounts = []
    for sheet in sheets:
        sheet.report()
        values = table.by_industry(sheet, INDUSTRY, names, years)
        is_capital = sheet.layout is not VALUE_ADDED
        what = "compensation" if is_capital else "value added"
        table.require_filled(sheet, what, values, names, zero=is_capital)
        accounts.append(values)
    return accounts
