"""Computing the numbers of the findings again, so that none can go stale."""

from collections.abc import Iterator
from decimal import Decimal

from repro.config.overrides import read_config
from repro.config.paper import Paper
from repro.config.schema import located
from repro.errors import BadInput, NoSolution, Undefined, unknown_name
from repro.render.numbers import general, rounded
from repro.run import Run
from repro.studies.findings.entries import Derivation, load_findings
from repro.studies.reconcile.study import counts_at_print
from repro.studies.references import cell_source
from repro.tables.build import cell_value
from repro.tables.compare import checked_table, still_matches
from repro.tables.printed import printed_cells


def configs_of(paper: Paper) -> list[str]:
    """Return the overlays at which some number is computed; "" stands for the shipped inputs."""
    findings = load_findings(paper).findings.values()
    return list(dict.fromkeys(x.config for each in findings for x in each.numbers.values()))


def run_under(shipped: Run, config: str) -> Run:
    return shipped.setting(read_config(shipped.paper, config)) if config else shipped


def stale_numbers(run: Run, config: str) -> Iterator[tuple[str, str]]:
    """Yield a finding and a sentence for each number that the model no longer gives.

    Only the numbers under `config` are computed, and `run` must have that overlay.
    """
    document = run.paper.document("findings")
    for name, finding in load_findings(run.paper).findings.items():
        for number, origin in finding.numbers.items():
            if origin.config != config or origin.quoted or origin.derived:
                continue
            try:
                with located(document, "findings", name, "numbers", number):
                    value = origin.scale * _value(run, origin)
            except (NoSolution, Undefined) as error:
                yield name, f"Its {number} could not be computed: {error}"
                continue
            written = Decimal(number)
            if rounded(value, -int(written.as_tuple().exponent)) != written:
                yield name, f"Its {number} is now {general(value)}."


def _value(run: Run, origin: Derivation) -> float:
    paper = run.paper
    if origin.printed:
        source = cell_source(paper, origin.printed)
        place = origin.printed.partition("/")[0], source.row, source.column
        if place not in printed_cells(paper):
            raise BadInput(f"{origin.printed} has no printed number.")
        return float(printed_cells(paper)[place].text)
    if origin.input:
        paper.declaration(origin.input)
        return _number(run.inputs(origin.economy).value_of(origin.input))
    if origin.matching == "printed":
        return counts_at_print(run).start
    if origin.matching:
        if origin.matching not in (choices := ["all", "printed", *paper.tables]):
            raise unknown_name(f"table of {paper.key}:", origin.matching, choices)
        tables = paper.tables if origin.matching == "all" else [origin.matching]
        return sum(still_matches(cell) for x in tables for cell in checked_table(run, x).cells)
    value = _number(cell_value(run, origin.source(paper)))
    if origin.over is None:
        return value
    if (divisor := _number(cell_value(run, origin.over.source(paper)))) == 0:
        raise Undefined(f"{origin.over.text} is zero.")
    return value / divisor


def _number(value: object) -> float:
    if not isinstance(value, int | float):
        raise BadInput(f"'{value}' is not a number.")
    return float(value)
