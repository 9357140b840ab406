authors: Atkeson, Burstein and Chatzikonstantinou
title: Transitional Dynamics in Aggregate Models of Innovative Investment
version: Supplemental appendix, November 2018
default: true
caveat: >-
  Nine inputs carry digits that the paper does not print, chosen with the tables in view;
  --config rounded puts six of them back to their printed digits.

economies:
  no_stealing_jks:
    label: J/K/S, no business stealing
    traits: {technology: jks, stealing: false, exogenous: false}
  no_stealing_first_gen:
    label: First generation, no business stealing
    traits: {technology: first_gen, stealing: false, exogenous: false}
  no_stealing_second_gen:
    label: Second generation, no business stealing
    traits: {technology: second_gen, stealing: false, exogenous: false}
  stealing_jks:
    label: J/K/S, with business stealing
    traits: {technology: jks, stealing: true, exogenous: false}
  stealing_first_gen:
    label: First generation, with business stealing
    traits: {technology: first_gen, stealing: true, exogenous: false}
  stealing_second_gen:
    label: Second generation, with business stealing
    traits: {technology: second_gen, stealing: true, exogenous: false}
  exogenous:
    label: Exogenous growth
    traits: {technology: jks, stealing: false, exogenous: true}

inputs:
  periods_per_year: {value: 12, symbol: 1/\Delta, range: "[4, 1000]", integer: true,
    meaning: "Periods in a year (below 4 the saddle path is lost)", source: Section F}
  rho: {value: 4, symbol: \rho, range: "(1, inf)",
    meaning: Elasticity of substitution between products, source: Section F}
  gamma: {value: 1, symbol: \gamma, range: "(0, inf)",
    meaning: Inverse elasticity of intertemporal substitution, source: Section F}
  zeta2: {value: 0.5, symbol: \zeta_2, range: "(0, 1)",
    meaning: Curvature of incumbents' improvement of their own products, source: Section F}
  phi_endogenous: {value: 0.96, symbol: \phi, range: "(-inf, 1)",
    meaning: Knowledge spillover in the first and second generation, source: Table heads}
  phi_jks: {value: -1.67, symbol: \phi, range: "(-inf, 1)", decimals: 2,
    meaning: Knowledge spillover in the Jones/Kortum/Segerstrom (J/K/S) technology,
    source: Table heads; section F has -1.6}
  depreciation_rate: {value: 0.055, symbol: '1-e^{-\delta_K}', range: "[0, 1)", decimals: 3,
    meaning: Annual depreciation of physical capital, source: Section F}
  tau_corp: {value: 0.38, symbol: '\tau_{corp}', range: "(0, 1)",
    meaning: Corporate profits tax, source: Section F}
  tau_rd: {value: 0.03, symbol: '\tau_{rd}', range: "(-inf, 1)",
    meaning: Initial subsidy to all innovation, source: Section F}

  g_l: {value: 0.0067, symbol: g_L, range: "(-0.5, 0.5)", decimals: 4,
    meaning: Population growth, source: Note to Table 30; section F has 0.007}
  g_m: {value: 0.01, symbol: g_M, range: "(-0.5, 0.5)", decimals: 4,
    meaning: Growth of the number of products, source: Note to Table 17}
  g_y: {value: 0.0248, symbol: g_Y, range: "(-0.5, 0.5)", printed: 0.025,
    meaning: Growth of output, source: Notes to Tables 29 and 30; section F has 0.025}
  interest_rate: {value: 0.04, symbol: e^R-1, range: "(0, 1)",
    meaning: Annual real interest rate, source: Section F}
  tobin_q: {value: 1.15, symbol: q, range: "(0, inf)", decimals: 2,
    meaning: Tobin's q, source: Section F}
  capital_output: {value: 2.1249, symbol: K/Y, range: "(0, inf)", printed: 2.12, origin: inferred,
    meaning: Physical capital over annual output,
    source: "Printed as 2.12; digits from Table 7, stealing, y20_jks"}
  incumbent_intensity: {value: 0.06148, symbol: p_r(x_c+x_m), range: "(0, 1)", printed: 0.061,
    origin: inferred, meaning: Incumbents' innovative investment over output,
    source: "Printed as 0.061; digits from Table 3, no_stealing, y100_first_gen"}
  production_labor_share: {value: 0.65476, symbol: (1-\alpha)/\mu, range: "(0, 1)", printed: 0.654,
    origin: inferred, meaning: Production workers' pay over output,
    source: "Printed as 0.654; digits from the labor share of 0.7162 under Table 31"}
  entry_product_share: {value: 0.07756, symbol: F_e, range: "(0, 1)", origin: inferred,
    unprinted: [0.04, 0.12], meaning: Entrants' annual share of products,
    source: "Not printed; from Table 24, stealing, theta_h_jks"}
  incumbent_new_product_share: {value: 0.022653, symbol: F_m, range: "(0, 1)", origin: inferred,
    unprinted: [0.01, 0.05], meaning: Annual share of products that are new to incumbents,
    source: "Not printed; from Table 37, entry_tax_second_gen, dlog_z20"}
  entry_employment_share: {value: 0.02689, symbol: S_e, range: "(0, 1)", printed: 0.027,
    origin: inferred, meaning: Entrants' annual share of employment,
    source: "Printed as 0.027; digits from Table 37, population_jks, dlog_z20"}
  incumbent_new_employment_share: {value: 0.026, symbol: S_m, range: "(0, 1)", origin: assumed,
    unprinted: [0.01, 0.05], meaning: Annual share of employment in incumbents' new products,
    source: "Not printed; 0.01 to 0.04 moves no cell of Tables 1 to 36 by 0.001"}
  entry_growth_contribution: {value: 0.257, range: "(0, 1)", decimals: 3,
    meaning: "Entrants' part in productivity growth, which sets business stealing",
    source: Section F}

  dlog_research_labor: {value: 0.10, symbol: \Delta\log l_r, range: "(-inf, inf)", origin: inferred,
    meaning: "Rise of log research labor in the subsidy, markup and research labor experiments",
    source: "Not printed; gives section G.1's 0.155 and 0.102"}
  tau_corp_new: {value: 0.2584, symbol: '\tau_{corp}^\prime', range: "[0, 1)", printed: 0.26,
    origin: inferred, meaning: Corporate profits tax after the cut,
    source: "Printed as 0.26; digits from Table 26, no_stealing, y100_first_gen"}
  dlog_capital_output: {value: 0.0766, symbol: \Delta\log(K/Y), range: "(-inf, inf)", printed: 0.08,
    origin: inferred, meaning: "Rise of log K/Y after the tax cut, which sets the new expensing rate",
    source: "Printed as 0.08; digits from Table 27, no_stealing, y100_jks"}
  dg_l: {value: -0.005, symbol: \Delta g_L, range: "(-0.5, 0.5)",
    meaning: Change of population growth, source: Section G.4}
  pop_level_shift: {value: 0.0197, range: "(-1, 1)", origin: inferred, unprinted: [0, 0.05],
    meaning: Jump of the log labor force under the published population path,
    source: "Not printed; from Table 31, no_stealing, y100_second_gen"}
  pop_persistence: {value: 0.93, range: "[0, 1)",
    meaning: Annual persistence of population growth under the gradual path, source: Section G.4}
  dlog_entry_share: {value: -0.5, symbol: \Delta\log S_e, range: "(-inf, inf)",
    meaning: Change of the log of entrants' employment share, source: Table 37}

  q_method: {value: published, choices: [published, exact], origin: inferred,
    meaning: "Tobin's q on a transition: as the tables have it, or the model's",
    source: "Tables 4, 12, 19 and 32"}
  labor_share_method: {value: published, choices: [published, exact], origin: inferred,
    meaning: "Labor share after a change of markup: with the old profit share, or the new",
    source: Table 13}
  population_path: {value: published, choices: [published, gradual], origin: inferred,
    meaning: "Population growth: an immediate change with a jump in level, or section G.4's AR(1)",
    source: Tables 30 to 35}
  solver: {value: linear, choices: [linear, nonlinear], origin: numerical,
    meaning: "The transition: log-linear as in the paper, or exact", source: Section E}

instruments:
  tau_corp: {symbol: '\tau_{corp}', range: "[0, 1)", meaning: Corporate profits tax}
  lambda_k: {symbol: \lambda_K, range: "(-inf, inf)",
    meaning: "Expensing rate of physical investment (below 0, a tax on investment)"}
  tau_incumbents: {symbol: '\tau_c, \tau_m', range: "(-inf, 1)",
    meaning: Subsidy to incumbents' innovation}
  tau_entrants: {symbol: \tau_e, range: "(-inf, 1)", meaning: Subsidy to entrants' innovation}
  mu: {symbol: \mu, range: "(1, inf)", meaning: Markup}
  g_l: {symbol: g_L, range: "(-0.5, 0.5)", meaning: Population growth}
  tau_y: {symbol: \tau_y, choices: [true, false],
    meaning: "Whether production has the subsidy of equation (69), before and after"}
  dlog_research_labor: {symbol: \Delta\log l_r,
    meaning: "Permanent change of log research labor"}
  research_labor_path: {symbol: '\Delta\log l_{r,t}', series: true,
    meaning: "Research labor by year from year 0 (log gap; the last number holds)"}

quantities:
  welfare_transition: Welfare gain, with the transition (% of consumption)
  welfare_long_run: Welfare gain, long run only (% of consumption)
  g_z: Growth of productivity (per year)
  g_m: Growth of the number of products (per year)
  g_yl: Growth of output per head (per year)
  g_l: Population growth (per year)
  interest_rate: Real interest rate (per year)
  research_labor: Research over production labor
  optimal_research_labor: Optimal research over production labor
  innovation_intensity: Innovative investment over output
  labor_share: Labor share of output
  entry_share: Entrants' annual share of employment
  tobin_q: Tobin's q
  capital_output: Capital over annual output
  consumption_output: Consumption over output
  xc: Investment in continuing products (per product)
  xm: Investment in incumbents' new products (per product)
  xe: Investment in entry (per product)
  research_price: Price of research (over revenue per product)
  product_value: Value of a product (years of its revenue)
  theta_g: Response of productivity growth to log entry
  theta_h: Response of product growth to log entry
  theta_j: Response of research cost growth to log entry
  impact: Impact elasticity of growth to research labor
  tau_corp: Corporate profits tax (rate)
  lambda_k: Expensing rate of physical investment
  tau_incumbents: Subsidy to incumbents' innovation (rate)
  tau_entrants: Subsidy to entrants' innovation (rate)
  mu: Markup (price over marginal cost)
  tau_y: Production subsidy (rate)
  alpha: Elasticity of output to capital
  beta: Annual discount factor
  eta_e: Relative size of an entrant's product
  eta_m: Relative size of an incumbent's new product
  h1: Scale of incumbents' product creation
  h2: Curvature of incumbents' product creation
  zeta0: Growth of a continuing product with no investment (per year)
  zeta1: Scale of the improvement of continuing products
  delta_0: Rate at which products exit of themselves (per year)
  delta_e: Chance that a new product displaces an old one
  g_a: Growth of research productivity (per year)
  welfare: The paper's welfare, with the transition (factor on consumption)
  productivity_y20: Productivity at 20 years (log gap)
  productivity_y100: Productivity at 100 years (log gap)
  productivity_long_run: Productivity in the long run (log gap)
  long_run_elasticity: Long-run elasticity of productivity to research labor
  decay: Rate at which productivity closes its gap (per year)
  half_life: Half-life of productivity's gap (years)
  output_y20: Output per head at 20 years (log gap)
  output_y100: Output per head at 100 years (log gap)
  tobin_q_y20: Tobin's q at 20 years
  tobin_q_y100: Tobin's q at 100 years
  labor_share_y20: Labor share of output at 20 years
  labor_share_y100: Labor share of output at 100 years
  entry_share_y20: Entrants' share of employment at 20 years
  entry_share_y100: Entrants' share of employment at 100 years
  research_labor_y20: Research over production labor at 20 years
  research_labor_y100: Research over production labor at 100 years
  dlog_entry_share: Change of entrants' share in the long run (logs)
  dg_z: Change of productivity growth in the long run (per year)
  dlog_z20: Productivity after 20 years of falling entry (log gap)

paths:
  year: Years after the change
  productivity: Productivity (log gap from the old trend)
  output: Output per head (log gap from the old trend)
  products: Number of products (log gap from the old trend)
  dlog_research_labor: Research labor (log gap from its old value)
  tobin_q: Tobin's q
  labor_share: Labor share of output
  entry_share: Entrants' annual share of employment
  research_labor: Research over production labor
