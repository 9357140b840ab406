title: CES economy, fitted to the six targets of Table OA-5
# As `targets`. With phi = 0.01 it gives most of Tables OA-2 and OA-3.
economy: ces
inputs: {phi: 0.01}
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
  psi_o: {start: 0.003}
  psi_r: {lower: 1}
  delta: {}
