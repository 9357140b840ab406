title: Local fit to halved markup targets
# The paper prints no bounds for this column. These are half and twice the printed values, with
# fixed ranges for tau and omega_h. Only zeta's upper bound binds; it is inferred from Table C.1.
economy: low_markup
targets:
  growth: 1.58
  rd_share: 9.8
  import_share: 23.5
  import_share_sd: 21.3
  markup_mean: 17.7
  markup_sd: 24.1
  entry_rate: 6.5
  entrant_growth_share: 25.7
  fringe_emp_share: 18.2
free:
  lambda: {lower: 0.03115, upper: 0.1246}
  chi_i: {lower: 0.3035, upper: 1.214}
  chi_e: {lower: 5.923, upper: 23.692}
  eta: {lower: 7.8, upper: 31.2}
  tau: {lower: 1.05, upper: 1.6}
  omega_h: {lower: 0.47, upper: 0.499}
  xi: {lower: 0.166, upper: 0.664}
  zeta: {lower: 0.5, upper: 1}
