authors: Shah
title: "Boosting Innovation or Entry: What Works Best?"
version: Draft of 8 November 2023, without its online appendices
caveat: >-
  The solution appendix is missing, and the readings that stand in for it were chosen with the
  tables in view. Policy effects replicate; baseline levels are off by up to 6%.

inputs:
  # Table 1
  nu1:
    value: 0.01566
    symbol: \nu_1
    meaning: Effect of own R&D stock on log productivity
    source: Table 1
    decimals: 5
    precision: held
  nu2:
    value: -0.00156
    symbol: \nu_2
    meaning: Effect of the square of own R&D stock; negative, so that productivity peaks
    range: (-inf, 0)
    source: Table 1
    decimals: 5
    precision: held
  nu3:
    value: -0.054
    symbol: \nu_3
    meaning: Spillover, the effect of own times aggregate R&D stock
    source: Table 1
    decimals: 4
    precision: held
  delta_k:
    value: 0.069
    symbol: \delta_k
    meaning: Depreciation of capital
    range: "[0, 1]"
    source: Table 1
    decimals: 3
  delta_r:
    value: 0.15
    symbol: \delta_r
    meaning: Depreciation of the R&D stock
    range: (0, 1)
    source: Table 1
  beta:
    value: 0.96
    symbol: \beta
    meaning: Discount factor, and the price of a bond
    range: (0, 1)
    source: Table 1
  tau_c:
    value: 0.35
    symbol: \tau_c
    meaning: Corporation tax; it scales every payout alike, so it changes no decision
    range: "[0, 1)"
    source: Table 1
  tau_r:
    value: 0.05
    symbol: \tau_r
    meaning: R&D subsidy rate
    range: (-inf, 1)
    source: Table 1
  tau_e:
    value: 0
    symbol: \tau_e
    meaning: Share of the entry cost that the government pays
    range: (-inf, 1]
    source: Section 6
  # Policies that the paper describes but does not report
  theta_r:
    value: 0
    symbol: \theta_R
    meaning: Most debt per unit of R&D stock (goods)
    range: "[0, inf)"
    origin: assumed
    source: The paper's model has none; its missing Appendix E lets firms pledge R&D. A unit costs (1 - subsidy) / eps_r, so 0.02 is a large loan
  tau_r_extra:
    value: 0
    meaning: Extra R&D subsidy for targeted spending (share of its cost)
    origin: assumed
    source: The paper's model has none; footnote 19 describes it. It is added to tau_r for the spending that qualifies
  target_eps_r_min:
    value: 0
    meaning: Lowest research productivity that gets the extra subsidy
    range: "[0, inf)"
    origin: assumed
    source: Our reading of footnote 19's firms of a certain type
  target_eps_r_max:
    value: null
    meaning: Highest research productivity that gets the extra subsidy
    range: "[0, inf)"
    origin: assumed
    source: Our reading of footnote 19's firms of a certain type; if not given, there is no limit
  target_spending_cap:
    value: null
    meaning: Most R&D spending of a firm that gets the extra subsidy (goods a year)
    range: "[0, inf)"
    origin: assumed
    source: Our reading of footnote 19's spending up to a certain amount. It is spending before subsidy, whose mean is near 0.003; if not given, all is covered
  # The sizes of the shipped experiments
  tau_r_experiment:
    value: 0.5
    meaning: The large R&D subsidy of the experiments and of Table 4's last column
    range: (-inf, 1)
    source: Table 4
  tau_e_experiment:
    value: 0.6
    meaning: The large entry subsidy of the experiments and of Table 5's last column
    range: (-inf, 1]
    source: Table 5
  # Table 3
  alpha:
    value: 0.29
    symbol: \alpha
    meaning: Exponent on capital
    range: (0, 1)
    source: Table 3
    decimals: 2
  gamma:
    value: 0.61
    symbol: \gamma
    meaning: Exponent on labour
    range: (0, 1)
    source: Table 3
    decimals: 2
  labor_disutility:
    value: 2.2
    symbol: S
    meaning: Disutility of working
    range: (0, inf)
    source: Table 3
    decimals: 1
  theta:
    value: 0.3
    symbol: \theta
    meaning: Most debt per unit of capital
    range: "[0, 1]"
    source: Table 3
    decimals: 1
  chi:
    value: 5.5
    symbol: \chi
    meaning: Scale of the effect of R&D on productivity
    range: "[0, inf)"
    source: Table 3
    decimals: 1
  rho_o:
    value: 0.6
    symbol: \rho_{\varepsilon_o}
    meaning: Persistence of the output shock
    range: (-1, 1)
    source: Table 3
    decimals: 2
  sigma_o:
    value: 0.05
    symbol: \sigma_{\varepsilon_o}
    meaning: Standard deviation of innovations to the output shock
    range: (0, inf)
    source: Table 3
    decimals: 2
  eps_r_low:
    value: 5
    symbol: \varepsilon_{r,low}
    meaning: Lowest research productivity
    range: (0, inf)
    source: Table 3
    decimals: 0
  eps_r_high:
    value: 20
    symbol: \varepsilon_{r,high}
    meaning: Highest research productivity
    range: (0, inf)
    source: Table 3
    decimals: 0
  eps_r_shape:
    value: -0.6
    symbol: \Psi
    meaning: Pareto shape of research productivity
    range: "[-50, 50]"
    source: Table 3
    decimals: 1
  eps_r_keep:
    value: 0.996
    symbol: \varphi
    meaning: Probability of keeping research productivity
    range: "[0, 1]"
    source: Table 3
    decimals: 3
  entrant_mass:
    value: 0.15
    symbol: M
    meaning: Mass of potential entrants a year
    range: (0, inf)
    source: Table 3
    decimals: 2
  xi:
    value: 0.025
    symbol: \xi
    meaning: Fixed cost of continuing
    range: "[0, inf)"
    source: Table 3
    decimals: 3
  xi_e:
    value: 0.05
    symbol: \xi_e
    meaning: Fixed cost of entry
    range: "[0, inf)"
    source: Table 3
    decimals: 2
    precision: held
  kappa_k:
    value: 0.05
    symbol: \kappa_K
    meaning: Cap on an entrant's capital, over unconstrained capital
    range: (0, 1]
    source: Table 3
    decimals: 2
  kappa_r:
    value: 0.25
    symbol: \kappa_R
    meaning: Cap on an entrant's R&D stock, over aggregate R&D
    range: "[0, inf)"
    source: Table 3
    decimals: 2
  cash_low:
    value: 0.025
    symbol: m_{e,low}
    meaning: Least cash of a potential entrant
    range: (0, inf)
    source: Table 3
    decimals: 3
    precision: held
  cash_high:
    value: 0.625
    symbol: m_{e,high}
    meaning: Most cash of a potential entrant
    range: (0, inf)
    source: Table 3
    decimals: 3
    precision: held
  cash_shape:
    value: -0.75
    symbol: \Xi
    meaning: Pareto shape of potential entrants' cash
    range: "[-50, 50]"
    source: Table 3
    decimals: 2
  pi_d:
    value: 0.07
    symbol: \pi_d
    meaning: Probability of exogenous death
    range: (0, 1)
    source: Table 3
    decimals: 2
  n_eps_o:
    value: 5
    meaning: Values of the output shock
    range: "[2, 51]"
    integer: true
    source: Section 6, Figure 9
  n_eps_r:
    value: 7
    meaning: Values of research productivity
    range: "[2, 51]"
    integer: true
    source: Section 6, Figure 9
  # Readings of what the paper leaves to its solution appendix
  pareto_weights:
    value: density
    meaning: Weights of equally spaced Pareto points, by the density or by the mass between midpoints
    choices: [density, cdf]
    origin: inferred
    source: Baseline levels of Tables 2 and 4, with the negative shapes taken as printed
  n_cash:
    value: 50
    meaning: Values of potential entrants' cash
    range: "[2, 5000]"
    integer: true
    origin: inferred
    source: Table 5's rates, at each of which one more value can pay to enter, and the 10% extra entrants of Section 6
  spillover_base:
    value: mean
    meaning: Aggregate R&D in the spillover, per producer or in total
    choices: [mean, total]
    origin: inferred
    source: Footnote 26, and the R&D stock of Tables 4 and 5
  continuation_cost:
    value: cash
    meaning: Whether the cost of continuing comes out of the firm's cash or its owners' pockets
    choices: [cash, equity]
    origin: inferred
    source: The prose of Sections 5.2 and 6, and Table 2's entry rate
  entrant_debt:
    value: limit
    meaning: Entrants borrow to the limit, borrow only what they lack, or also keep spare cash
    choices: [limit, shortfall, save]
    origin: inferred
    source: Table 2's entry rate and entrant size
  endowment_is_resource:
    value: 1
    meaning: 1 if potential entrants' cash adds to the supply of goods; 0 is condition 6 as printed
    range: "[0, 1]"
    integer: true
    origin: inferred
    source: Table 4's output, capital and consumption
  tauchen_width:
    value: 2
    meaning: Half-width of the output shock's grid, in standard deviations
    range: (0, 10]
    origin: assumed
    source: A common choice, not tuned
  rd_zero_cutoff:
    value: 0.031
    meaning: R&D stock below which a firm counts, in part, as having none
    range: (0, inf)
    origin: inferred
    source: Fitted to Table 2's 42.3% of firms with no R&D
    unprinted: [0.026, 0.036]
  cv_measure:
    value: utility_ratio
    meaning: Compensating variation as the loss of utility over its level, or as a share of consumption
    choices: [utility_ratio, consumption]
    origin: inferred
    source: The last rows of Tables 4 and 5
  debt_measure:
    value: gross
    meaning: Aggregate debt counts borrowers only, nets out savings, or adds them
    choices: [gross, net, absolute]
    origin: assumed
    source: The usual meaning of debt; only absolute gives Table 2's 0.34
  tax_base:
    value: dividends
    meaning: Payouts taxed; those of continuing firms and entrants, of continuing firms, or of exiting firms too
    choices: [dividends, incumbents, all_payouts]
    origin: assumed
    source: Condition 9
  # Solution
  exit_smoothing:
    value: 0.005
    symbol: h
    meaning: Half-width of a uniform shock to the value of continuing
    range: "[0, inf)"
    origin: numerical
    source: Keeps aggregates continuous in prices
  rd_smoothing:
    value: 0
    meaning: Half-width of a uniform shock to what R&D pays, as a share of its price
    range: "[0, 0.1]"
    origin: numerical
    source: None is needed at the printed inputs; it is raised, with a warning, where a jump in R&D leaves no root
  n_worth:
    value: 200
    meaning: Nodes of net worth
    range: "[20, inf)"
    integer: true
    origin: numerical
    source: Levels move by under 0.2% from 100 to 400 nodes
  rd_refine:
    value: 1
    meaning: Multiplies the number of R&D nodes
    range: "[1, inf)"
    integer: true
    origin: numerical
    source: At 1 and the printed depreciation, an idle stock falls one node a year
  horizon:
    value: 100
    symbol: T
    meaning: Years of a transition that are solved
    range: "[40, inf)"
    integer: true
    origin: numerical
    source: From then on the new steady state holds; a path that has not arrived by then warns
  # The estimator and the figures from data
  first_stage_degree:
    value: 3
    meaning: Degree of the polynomial in the estimator's first stage
    range: "[1, 5]"
    integer: true
    for_data: true
    source: Section 4.1
  markov_degree:
    value: 1
    meaning: Degree of the polynomial in last year's productivity
    range: "[1, 3]"
    integer: true
    for_data: true
    origin: assumed
    source: The paper does not print its lag structure
  year_dummies:
    value: 1
    meaning: 1 for year dummies in both stages of the estimator
    range: "[0, 1]"
    integer: true
    for_data: true
    source: Section 4.1
  root_margin:
    value: 0.05
    meaning: An estimate counts if beta_l and beta_k are this far inside (0, 1)
    range: "[0, 0.5)"
    for_data: true
    origin: numerical
    source: The moments have a spurious root near (1, 0)
  panel_first_year:
    value: null
    meaning: First year of the estimation sample; if not given, the panel's first
    range: "[0, 9999]"
    integer: true
    for_data: true
    origin: assumed
    source: The note to Figure 3 uses 1980
  panel_last_year:
    value: null
    meaning: Last year of the estimation sample; if not given, the panel's last
    range: "[0, 9999]"
    integer: true
    for_data: true
    origin: assumed
    source: The note to Figure 3 uses 2016
  panel_rd_scale:
    value: 1
    meaning: Multiplies the panel's R&D spending; 0.001 turns millions into billions
    range: (0, inf)
    for_data: true
    origin: assumed
    source: Section 2.1 measures stocks in billions
  joint_year:
    value: null
    meaning: Year of the data's joint distribution; if not given, 2007 or else the panel's last
    range: "[0, 9999]"
    integer: true
    for_data: true
    origin: assumed
    source: Figure 2 uses 2007
  bootstrap_draws:
    value: 200
    meaning: Samples of firms behind a standard error
    range: "[2, 100000]"
    integer: true
    for_data: true
    origin: numerical
    source: Gives a standard error to about 5%
  bootstrap_seed:
    value: 0
    meaning: Seed of the bootstrap
    range: "[0, inf)"
    integer: true
    for_data: true
    origin: numerical
    source: Any seed will do

quantities:
  welfare_transition: Welfare gain, with the transition (% of consumption)
  welfare_long_run: Welfare gain, long run only (% of consumption)
  wage: Wage (goods per unit of time)
  spillover_stock: Aggregate R&D in the spillover (efficiency units)
  rd_stock: R&D stock (efficiency units)
  firm_mass: Mass of firms
  output: Output (goods a year)
  capital: Capital (goods)
  consumption: Consumption (goods a year)
  labor: Labour (share of time)
  mean_productivity: Average productivity
  rd_spending: R&D spending, before subsidy (goods a year)
  entrants: Mass of entrants
  capital_output: Capital / output
  labor_share: Labour share (%)
  hours: Hours worked (%)
  debt_capital: Debt / capital
  entry_rate: Entry rate (%)
  entrant_relative_size: Entrant size / incumbent size (%)
  entrant_employment_share: Entrants' share of employment (%)
  zero_rd_share: Firms with no R&D stock (%)
  share_at_debt_limit: Firms at the collateral limit (%)
  share_constrained_below_limit: Constrained firms below the limit (%)
  share_unconstrained: Unconstrained firms (%)
  subsidy_outlay: Outlay on subsidies (goods a year)
  taxed_payouts: Base of the corporation tax (goods a year)
  output_gain: Gain in output (%)
  consumption_gain: Gain in consumption (%)
  equal_cost_tau_e: Entry subsidy that costs what the large R&D subsidy does (rate)
  extra_outlay: Extra outlay on subsidies (goods a year)
  extra_outlay_annuity: Extra outlay, with the transition (goods a year)
  corporation_tax: Corporation tax that keeps the surplus (%)
  compensating_variation: Compensating variation (%; positive is a loss)
  consumption_equivalent: Consumption equivalent (%; positive is a loss)

paths:
  year: Years after the change
  consumption_gap: Consumption (% above its old level)
  output_gap: Output (% above its old level)
  labor_gap: Labour (% above its old level)
  capital_gap: Capital (% above its old level)
  firm_mass_gap: Mass of firms (% above its old level)
  rd_stock: R&D stock (efficiency units)
  consumption: Consumption (goods a year)
  output: Output (goods a year)
  labor: Labour (share of time)
  capital: Capital (goods)
  firm_mass: Mass of firms
  wage: Wage (goods per unit of time)
  spillover_stock: Aggregate R&D in the spillover (efficiency units)
  rd_spending: R&D spending, before subsidy (goods a year)
  subsidy_outlay: Outlay on subsidies (goods a year)
  interest_rate: Interest rate to the next year (%)
