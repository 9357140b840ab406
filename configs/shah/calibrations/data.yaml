title: Fit six inputs to the data moments
description: The data column of Table 2, and Table 4's mass of firms.
targets:
  capital_output: 2.1
  labor_share: 60
  hours: 33
  entry_rate: 10.6
  entrant_relative_size: 25.6
  firm_mass: 1.31
free:
  alpha: {}
  gamma: {}
  labor_disutility: {}
  entrant_mass: {}
  kappa_k: {upper: 1}
  pi_d: {upper: 0.999}
