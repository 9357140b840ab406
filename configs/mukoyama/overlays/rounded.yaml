# The inputs at their printed digits (Tables 1 and 7, and section E.3.1).

# The baseline takes Extension 1's, with iid shocks.
baseline: {xi: 1.475, theta_e: 7.995, theta_i: 1.333, phi: 0.1642, delta: 0.001, epsilon: 0.267}
ext1:
  {xi: 1.475, theta_e: 7.995, theta_i: 1.333, phi: 0.1642, delta: 0.001, epsilon: 0.564, rho: 0.718}
ext2: {xi: 1.480, theta_e: 6.807, theta_i: 1.134}
small_step_ratio:
  {xi: 1.482, theta_e: 0.417, theta_i: 0.070, phi: 0.8502, delta: 0.00056, epsilon: 0.260}
small_step_gross:
  {xi: 1.476, theta_e: 0.239, theta_i: 0.119, phi: 1.7034, delta: 0.00084, epsilon: 0.271}
entrants_only: {xi: 1.496, theta_e: 5.750, theta_i: 0.958, delta: 0.00127, epsilon: 0.223}
