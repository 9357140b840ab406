"""The replication report: one outline, written as a web page and as a LaTeX document."""
