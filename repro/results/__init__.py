"""What users hold: each kind of result, and the record of the run that made it."""
