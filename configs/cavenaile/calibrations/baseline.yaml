title: Local fit within the bounds of Table B.1
default: true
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
  lambda: {lower: 0.07, upper: 0.09}
  chi_i: {lower: 1.2, upper: 1.5}
  chi_e: {lower: 22, upper: 27}
  eta: {lower: 10, upper: 13}
  tau: {lower: 1.2, upper: 1.4}
  omega_h: {lower: 0.49, upper: 0.5}
  xi: {lower: 0.2, upper: 0.3}
  zeta: {lower: 3.5, upper: 6}
