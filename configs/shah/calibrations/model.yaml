title: Fit six inputs to the paper's own model moments
description: The model column of Table 2, and Table 4's mass of firms. This fills Table 3.
default: true
targets:
  capital_output: 2.11
  labor_share: 61
  hours: 31
  entry_rate: 10.4
  entrant_relative_size: 24.7
  firm_mass: 1.31
free:
  alpha: {}
  gamma: {}
  labor_disutility: {}
  entrant_mass: {}
  kappa_k: {upper: 1}
  pi_d: {upper: 0.999}
