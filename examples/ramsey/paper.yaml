# No paper prints this table: its numbers come from the model's closed forms.
authors: After Ramsey, Cass and Koopmans
title: Saving and convergence in the neoclassical growth model
tolerance: 1e-5
inputs:
  alpha: {value: 0.33, decimals: 2, range: "(0, 1)", meaning: Capital share}
  beta: {value: 0.96, decimals: 2, range: "(0, 1)", meaning: Discount factor}
  delta: {value: 0.08, range: "(0, 1]", meaning: Rate of depreciation}
  sigma: {value: 2, range: "(0, inf)", meaning: Curvature of utility}
  points: {value: 2000, range: "[50, 100000]", meaning: Points of the grid, origin: numerical}
quantities:
  capital_output: Capital over output (years)
  saving_rate: Saving rate (%)
  half_life: Half-life of a gap in capital (years)
