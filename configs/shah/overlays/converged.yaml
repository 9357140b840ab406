# Twice the nodes of net worth and of R&D, at the same inputs.
n_worth: 400
rd_refine: 2
