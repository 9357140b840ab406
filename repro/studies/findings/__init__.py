"""What the replication found about a paper, kept once, in its `findings.yaml`."""

from repro.studies.findings.entries import Finding, Findings, findings_sheet, load_findings

__all__ = ["Finding", "Findings", "findings_sheet", "load_findings"]
