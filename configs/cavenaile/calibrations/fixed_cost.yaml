title: Local fit with a fixed export cost
# The paper prints no bounds for this column. These are half and twice the printed values, with
# fixed ranges for tau and omega_h. The moments jump whenever a state starts or stops exporting, so
# zeta, kappa and the set of exporters are held.
economy: fixed_cost
targets:
  growth: 1.58
  rd_share: 9.8
  import_share: 23.5
  import_share_sd: 21.3
  exporter_share: 49.0
  markup_mean: 35.4
  markup_sd: 48.1
  entry_rate: 6.5
  entrant_growth_share: 25.7
  fringe_emp_share: 18.2
free:
  lambda: {lower: 0.03735, upper: 0.1494}
  chi_i: {lower: 0.788, upper: 3.152}
  chi_e: {lower: 12.105, upper: 48.42}
  eta: {lower: 4.2525, upper: 17.01}
  tau: {lower: 1.05, upper: 1.6}
  omega_h: {lower: 0.47, upper: 0.499}
  xi: {lower: 0.102, upper: 0.408}
