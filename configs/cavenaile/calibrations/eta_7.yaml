title: Local fit with eta held
# The paper prints no bounds for this column. These are half and twice the printed values, with
# fixed ranges for tau and omega_h. The upper bounds of chi_e and zeta bind, and are inferred
# from Table C.1.
economy: eta_7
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
  lambda: {lower: 0.0455, upper: 0.182}
  chi_i: {lower: 0.708, upper: 2.832}
  chi_e: {lower: 15, upper: 30}
  tau: {lower: 1.05, upper: 1.6}
  omega_h: {lower: 0.47, upper: 0.499}
  xi: {lower: 0.10155, upper: 0.4062}
  zeta: {lower: 2.5, upper: 5}
