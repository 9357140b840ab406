title: Cobb-Douglas economy, fitted to the six targets of Table OA-5
# The weights and the bound on psi_r are inferred: the paper prints neither. phi is held, because
# the loss keeps falling as phi goes to zero.
default: true
economy: cobb_douglas
targets:
  concentration: 64.0
  growth: 1.82
  markup: 1.27
  interest_rate: 6.1
  intangible_share: 10.4
  labor_share_size_slope: -1.1
weights: {growth: 20, markup: 20}
free:
  gamma: {}
  beta: {}
  psi_o: {}
  psi_r: {lower: 1}
  delta: {}
