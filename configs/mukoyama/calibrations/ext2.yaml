title: Fit growth and employment, with the other inputs as the authors set them
economy: ext2
hold: {tau: 0}
options: {theta_ratio: steps}
targets:
  growth: target_growth
  employment: target_employment
free:
  theta_e: {}
  xi: {}
