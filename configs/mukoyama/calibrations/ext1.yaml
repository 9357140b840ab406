title: Fit persistent shocks to employment growth
economy: ext1
hold: {tau: 0}
options: {theta_ratio: steps}
targets:
  growth: target_growth
  employment: target_employment
  tail_index: target_tail_index
  job_creation_entry: target_job_creation_entry
  var_growth: target_var_growth
  autocov_growth: target_autocov_growth
free:
  theta_e: {}
  xi: {}
  phi: {}
  epsilon: {upper: 0.999}
  delta: {upper: 0.999}
  rho: {upper: 0.999}
