title: Local fit with eta held
# The paper prints no bounds for this column. These are half and twice the printed values, with
# fixed ranges for tau and omega_h. Only zeta's upper bound binds; it is taken over from eta_7.
economy: eta_16
targets:
  growth: 1.58
  rd_share: 9.8
  import_share: 23.5
  import_share_sd: 21.3
  markup_mean: 35.4
  markup_sd: 48.1
  entry_rate: 6.5
  entrant_growth_share: 25.7
  fringe_emp_share: 18.2
free:
  lambda: {lower: 0.042, upper: 0.168}
  chi_i: {lower: 0.666, upper: 2.664}
  chi_e: {lower: 10.124, upper: 40.496}
  tau: {lower: 1.05, upper: 1.6}
  omega_h: {lower: 0.47, upper: 0.499}
  xi: {lower: 0.1272, upper: 0.5088}
  zeta: {lower: 2.4945, upper: 5}
