title: Fit the baseline's targets but entry, with phi held
economy: entrants_only
hold: {tau: 0}
options: {theta_ratio: steps}
targets:
  growth: target_growth
  employment: target_employment
  tail_index: target_tail_index
  job_creation: target_job_creation
free:
  theta_e: {}
  xi: {}
  epsilon: {upper: 0.999}
  delta: {upper: 0.999}
