"""One folder per paper: its economics and nothing else."""
