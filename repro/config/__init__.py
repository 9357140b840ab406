"""Reading YAML into checked, typed values."""
