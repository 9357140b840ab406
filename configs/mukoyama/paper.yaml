authors: Mukoyama and Osotimehin
title: "Barriers to Reallocation and Economic Growth: The Effects of Firing Costs"
version: "Online appendix, American Economic Journal: Macroeconomics, 2019"
caveat: >-
  The numbers belong to the paper's grids. Three inputs were inferred with the tables in view
  (q_min, mean_size, Extension 2's h_max), and the calibrated inputs are refitted to the targets.

economies:
  baseline: {label: Baseline}
  ext1: {label: Extension 1 (persistent shocks)}
  ext2: {label: Extension 2 (small entrants)}
  small_step_ratio: {label: "Small steps, same lambda_E/lambda_I"}
  small_step_gross: {label: "Small steps, same (1+lambda_E)/(1+lambda_I)"}
  entrants_only: {label: Only entrants innovate}
  incumbent_driven: {label: Incumbent-driven growth}
  variety: {label: Expanding varieties, traits: {expanding_varieties: true}}

inputs:
  beta:
    value: 0.947
    symbol: \beta
    meaning: Discount factor
    range: (0, 1)
    source: Tables 1 and 7
  psi:
    value: 0.2
    symbol: \psi
    meaning: Inverse elasticity of demand
    range: (0, 1)
    source: Tables 1 and 7
  xi:
    value:
      default: 1.474703
      ext1: 1.474773
      ext2: 1.48112
      small_step_ratio: 1.482187
      small_step_gross: 1.47628
      entrants_only: 1.496277
      incumbent_driven: 1.48672
      variety: 1.471456
    symbol: \xi
    meaning: Disutility of labour
    range: (0, inf)
    origin: inferred
    source: &refitted Fitted to the targets; Tables 1 and 7 print roundings or near neighbours
    # The appendix does not print the baseline's parameters. They are Extension 1's, with iid shocks.
    printed:
      baseline: 1.475
      ext1: 1.475
      ext2: 1.480
      small_step_ratio: 1.482
      small_step_gross: 1.476
      entrants_only: 1.496
      variety: 1.471
  nu:
    value: 0
    symbol: \nu
    meaning: Curvature of the disutility of labour
    range: "[0, inf)"
    source: Section E.4

  lambda_e:
    value:
      {default: 1.5, small_step_ratio: 0.4992, small_step_gross: 1.1664, incumbent_driven: 0.25}
    symbol: \lambda_E
    meaning: Innovation step of entrants
    range: (0, inf)
    source: Tables 1 and 7, with the digits that the ratios of section E.3.1 imply
  lambda_i:
    value: {default: 0.25, small_step_ratio: 0.0832, small_step_gross: 0.0832, entrants_only: 0}
    symbol: \lambda_I
    meaning: Innovation step of incumbents
    range: "[0, inf)"
    source: Tables 1 and 7, and section E.3.1
  gamma:
    value: 2
    symbol: \gamma
    meaning: Curvature of the cost of innovation
    range: (1, inf)
    source: Tables 1 and 7
  theta_e:
    value:
      default: 7.992347
      ext1: 8.000597
      ext2: 6.79076
      small_step_ratio: 0.4176511
      small_step_gross: 0.2384762
      entrants_only: 5.74688
      incumbent_driven: 0.4831816
    symbol: \theta_E
    meaning: Innovation cost of entrants
    range: (0, inf)
    origin: inferred
    source: *refitted
    printed:
      baseline: 7.995
      ext1: 7.995
      ext2: 6.807
      small_step_ratio: 0.417
      small_step_gross: 0.239
      entrants_only: 5.750
  theta_i:
    value:
      default: 1.332058
      ext1: 1.333433
      ext2: 1.131793
      small_step_ratio: 0.06960852
      small_step_gross: 0.1192381
      entrants_only: 0.9578133
      incumbent_driven: 0.4831816
    symbol: \theta_I
    meaning: Innovation cost of incumbents
    range: (0, inf)
    origin: inferred
    source: *refitted
    printed:
      baseline: 1.333
      ext1: 1.333
      ext2: 1.134
      small_step_ratio: 0.070
      small_step_gross: 0.119
      entrants_only: 0.958
    precision: {entrants_only: held}  # idle, as incumbents do not innovate
  phi:
    value:
      default: 0.1644013
      ext1: 0.1640719
      ext2: 0.042
      small_step_ratio: 0.8499514
      small_step_gross: 1.703376
      entrants_only: 0.1644
      incumbent_driven: 0.5477299
    symbol: \phi
    meaning: Fixed cost of trying to enter
    range: (0, inf)
    origin: inferred
    source: *refitted
    printed:
      baseline: 0.1642
      ext1: 0.1642
      ext2: 0.0420
      small_step_ratio: 0.8502
      small_step_gross: 1.7034
      entrants_only: 0.1644
    precision: {ext2: exact}  # set by hand
  delta:
    value:
      default: 0.001000802
      ext1: 0.00100123
      ext2: 0.015
      small_step_ratio: 0.0005568053
      small_step_gross: 0.0008376059
      entrants_only: 0.001269164
      incumbent_driven: 0.0009738176
    symbol: \delta
    meaning: Exogenous exit rate
    range: (0, 1)
    origin: inferred
    source: *refitted
    printed:
      baseline: 0.001
      ext1: 0.001
      ext2: 0.015
      small_step_ratio: 0.00056
      small_step_gross: 0.00084
      entrants_only: 0.00127
    precision: {ext2: exact}
  epsilon:
    value:
      default: 0.2673238
      ext1: 0.5631049
      ext2: 0.258
      small_step_ratio: 0.2593035
      small_step_gross: 0.2710653
      entrants_only: 0.223002
      incumbent_driven: 0.2343893
    symbol: \varepsilon
    meaning: Size of the transitory shock
    range: "[0, 1)"
    origin: inferred
    source: *refitted
    printed:
      baseline: 0.267
      ext1: 0.564
      ext2: 0.258
      small_step_ratio: 0.260
      small_step_gross: 0.271
      entrants_only: 0.223
    precision: {ext2: exact}
  rho:
    value: {default: 0.3333333333333333, ext1: 0.7177301}
    symbol: \rho
    meaning: Probability that the shock keeps its value (1/3 is iid)
    range: "[0, 1)"
    origin: recalled
    source: The main text's iid shocks. Extension 1, fitted to Table 2; Table 1 prints 0.718
    printed: {ext1: 0.718}
  h_max:
    value: {default: 2, ext2: 0.1}
    symbol: \bar h
    meaning: Top of the uniform distribution of quality on inactive lines
    range: (0, inf)
    origin: recalled
    source: The main text. Extension 2, inferred from the mean in Table 1
  chi1:
    value: {default: 0, ext2: 35}
    symbol: \chi_1
    meaning: Extra weight of the smallest firms in displacement
    range: "[0, inf)"
    source: Table 1
  chi2:
    value: {default: 0, ext2: 26.5}
    symbol: \chi_2
    meaning: Rate at which that weight fades with quality
    range: "[0, inf)"
    source: Table 1
  chi3:
    value: {default: 1, ext2: 0.4}
    symbol: \chi_3
    meaning: Innovation cost of the smallest firms, relative to the largest
    range: (0, 1]
    source: Table 1
  chi4:
    value: {default: 0, ext2: 0.8}
    symbol: \chi_4
    meaning: Rate at which that advantage fades with quality
    range: "[0, inf)"
    source: Table 1
  eta_rd:
    value: 0.8731479
    symbol: \eta
    meaning: Efficiency of innovation in the expanding-variety model
    range: (0, inf)
    origin: inferred
    source: Fitted to the targets; section E.5.3 prints 0.873
    printed: {variety: 0.873}
  mean_size:
    value: 17.1
    meaning: Workers in the mean establishment
    range: (0, inf)
    origin: inferred
    source: Table 3, Extension 2, the classes 0-4 and 20-49 (they allow 17.09 to 17.20)
    precision: held

  tau:
    value: 0
    symbol: \tau
    meaning: Firing tax, in annual wages for each job lost
    range: "[0, inf)"
    source: Tables 1 and 7
  labor_tax:
    value: 0
    symbol: \eta
    meaning: Tax rate on labour income
    range: "[0, 1)"
    source: Table 10
  subsidy:
    value: 0
    symbol: s
    meaning: Subsidy rate on R&D
    range: "[0, 1)"
    source: Table 13

  tau_experiment:
    value: 0.3
    meaning: Firing tax in the experiments
    range: "[0, inf)"
    source: Tables 9 and 12 to 14
  tau_high:
    value: 1
    meaning: The higher firing tax in the expanding-variety model
    range: "[0, inf)"
    source: Table 14
  subsidy_experiment:
    value: 0.073
    meaning: R&D subsidy that goes with the firing tax
    range: "[0, 1)"
    source: Table 13
    decimals: {baseline: 3}
  labor_tax_small:
    value: 0.05
    meaning: The small labour tax
    range: "[0, 1)"
    source: Table 10
  labor_tax_from:
    value: 0.3
    meaning: Labour tax before the large increase
    range: "[0, 1)"
    source: Table 11
  labor_tax_to:
    value: 0.5
    meaning: Labour tax after the large increase
    range: "[0, 1)"
    source: Table 11
  rescale_xi:
    value: false
    meaning: Whether an experiment refits xi so that it starts from the economy with nu = 0
    choices: [true, false]
    source: Section E.4; Tables 10 to 12 hold it at true

  target_growth:
    value: 1.48
    meaning: Target for the growth of output (% a year)
    range: (0, inf)
    source: Tables 2 and 8
    decimals: 2
    precision: held
  target_employment:
    value: 0.613
    meaning: Target for employment
    range: (0, inf)
    source: Tables 2 and 8
    decimals: 3
    precision: held
  target_tail_index:
    value: 1.06
    meaning: Target for the tail index of firm size
    range: (0, inf)
    source: Tables 2 and 8
    decimals: 2
    precision: held
  target_job_creation:
    value: 17
    meaning: Target for the job-creation rate (%)
    range: (0, 100)
    source: Tables 2 and 8
    decimals: 1
    precision: held
  target_job_creation_entry:
    value: 6.4
    meaning: Target for the job-creation rate from entry (%)
    range: (0, 100)
    source: Tables 2 and 8
    decimals: 1
    precision: held
  target_var_growth:
    value: 0.24
    meaning: Target for the variance of log employment growth
    range: (0, inf)
    source: Table 2
    decimals: 2
    precision: held
  target_autocov_growth:
    value: -0.05
    meaning: Target for the autocovariance of log employment growth
    range: (-inf, 0)
    source: Table 2
    decimals: 2
    precision: held

  grid:
    value: paper
    meaning: The grids of Appendix D, or grids fine enough to stand for the model itself
    choices: [paper, exact]
    origin: numerical
    source: The printed numbers belong to the paper's grids
  n_l:
    value: 30
    meaning: Nodes of employment on the paper's grid
    range: "[3, inf)"
    integer: true
    source: Appendix D
  l_max:
    value: 4
    meaning: Last node of employment, in units of a frictionless firm's
    range: (0, inf)
    source: Appendix D
  n_q:
    value: 100
    meaning: Nodes of quality on the paper's grid
    range: "[10, inf)"
    integer: true
    source: Appendix D
  q_min:
    value: 1e-10
    meaning: First node of quality on the paper's grid
    range: "[1e-100, 1)"
    origin: inferred
    source: >-
      Appendix D says 0, which a log grid cannot hold. The only power of ten that gives both the
      mean of h in Table 7 and the tail index in Table 8
    precision: held
  q_max:
    value: 1e9
    meaning: Last node of quality on the paper's grid
    range: (1, 1e100]
    source: Appendix D
  n_l_exact:
    value: 2000
    meaning: Nodes of employment on the exact grid
    range: "[3, inf)"
    integer: true
    origin: numerical
    source: Growth is then good to 0.0003 points
  n_q_exact:
    value: 3000
    meaning: Nodes of quality on the exact grid, for Extension 2 and the size distribution
    range: "[10, inf)"
    integer: true
    origin: numerical
    source: Growth in Extension 2 is then good to 0.002 points
  horizon:
    value: 300
    meaning: Years of a transition that are solved; from then on the new steady state holds
    range: "[20, inf)"
    integer: true
    origin: numerical
    source: Twice as many years move welfare by less than 0.00001 in the shipped experiments

quantities:
  welfare_transition: Welfare gain, with the transition (% of consumption)
  welfare_long_run: Welfare gain, long run only (% of consumption)
  welfare: Long-run gain on the steady states' grid (% of consumption)
  growth: Growth rate of output (%)
  variety_growth: Growth rate of the number of varieties
  x_incumbent: Innovation probability, incumbents (mean)
  x_entrant: Innovation probability, entrants
  mu: Creative-destruction rate (%)
  employment: Employment
  output: Normalised output
  productivity: Normalised output per worker
  consumption: Normalised consumption
  wage: Normalised wage
  active_products: Number of active products
  job_creation: Job-creation rate (%)
  job_creation_entry: Job-creation rate from entry (%)
  job_destruction: Job-destruction rate (%)
  job_destruction_exit: Job-destruction rate from exit (%)
  rd_ratio: R&D over output (%)
  entry_rate: Entry rate (%)
  tail_index: Tail index of firm size
  var_growth: Variance of log employment growth
  autocov_growth: Autocovariance of log employment growth
  expanding_ratio: Expanding over contracting establishments
  h_mean: Mean quality of inactive lines
  first_firing_age: Age at which a firm first fires
  employment_fall: Fall in employment (%)
  welfare_loss_level: Consumption-equivalent loss, level effect (%)
  welfare_loss_growth: Consumption-equivalent loss, growth effect (%)
  transition_loss_level: Level effect with the transition (% of consumption lost)
  transition_loss_growth: Growth effect with the transition (% of consumption lost)
  equivalent_tax: Labour tax from zero that equals this change in it (share of income)
  offsetting_subsidy: R&D subsidy that restores growth (%)
  growth_equivalent_tax: Labour tax that alone gives the same growth (%)

paths:
  year: Years after the change
  consumption_gap: Consumption (% above its old path)
  output_gap: Output (% above its old path)
  employment: Employment
  growth: Growth from better quality (% a year)
  mu: Creative-destruction rate (%)
  x_by_quality: Innovation probability, incumbents (weighted by quality)
  wage: Normalised wage
  output: Normalised output
  consumption: Normalised consumption
  rd_ratio: R&D over output (%)
  active_products: Number of active products
