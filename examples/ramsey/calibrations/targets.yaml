title: Fit the ratio of capital to output, and the speed of convergence
targets: {capital_output: 3, half_life: 10}
free:
  beta: {lower: 0.9, upper: 0.995}
  sigma: {lower: 0.5, upper: 10}
