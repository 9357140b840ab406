title: Fit growth and employment in closed form
method: varieties
economy: variety
hold: {tau: 0}
targets:
  growth: target_growth
  employment: target_employment
free:
  eta_rd: {}
  xi: {}
