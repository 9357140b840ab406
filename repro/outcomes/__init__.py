"""What `solve`, `experiment` and `calibrate` give a user: numbers that display as tables."""
