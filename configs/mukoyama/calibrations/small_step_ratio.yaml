title: Fit the baseline's targets with small steps
economy: small_step_ratio
hold: {tau: 0}
options: {theta_ratio: steps}
targets:
  growth: target_growth
  employment: target_employment
  tail_index: target_tail_index
  job_creation: target_job_creation
  job_creation_entry: target_job_creation_entry
free:
  theta_e: {}
  xi: {}
  phi: {}
  epsilon: {upper: 0.999}
  delta: {upper: 0.999}
