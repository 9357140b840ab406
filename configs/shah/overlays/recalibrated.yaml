# Six inputs refitted to Table 2's data column, as `repro calibrate shah data` gives them.
alpha: 0.293927
gamma: 0.6
labor_disutility: 2.10404
entrant_mass: 0.15371
kappa_k: 0.0498465
pi_d: 0.0849372
