# Gaps of up to 60 steps. Growth and the mean markup settle; the dispersion of markups does not.
n_max: 60
