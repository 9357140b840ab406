"""Does a result survive? Claims, sweeps and sensitivity, for any paper."""
