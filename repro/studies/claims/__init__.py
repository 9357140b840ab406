"""A paper's conclusions, and whether they survive other readings of its inputs."""

from repro.studies.claims.statements import (
    VERDICT_FIELDS,
    Claim,
    Verdict,
    find_claim,
    load_claims,
)

__all__ = ["VERDICT_FIELDS", "Claim", "Verdict", "find_claim", "load_claims"]
