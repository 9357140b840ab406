authors: Cavenaile, Roldan-Blanco and Schmitz
title: International Trade and Innovation Dynamics with Endogenous Markups
version: Online appendix, 18 September 2020
caveat: >-
  The model is rebuilt from the appendix alone. The rule at the largest gap, the unpaid fixed cost,
  the impact on growth, and the calibration's objective and three of its bounds were chosen with the
  tables in view.

economies:
  baseline: {label: Baseline, traits: {name: baseline}}
  low_markup: {label: Lower markup, traits: {name: low_markup}}
  eta_7: {label: Elasticity 7, traits: {name: eta_7}}
  eta_16: {label: Elasticity 16, traits: {name: eta_16}}
  fixed_cost: {label: Fixed export cost, traits: {name: fixed_cost}}

inputs:
  rho:
    value: 0.02
    symbol: \rho
    meaning: Discount rate (a year)
    range: (0, inf)
    origin: recalled
    source: &confirmed Not in the appendix; confirmed by Table C.2
  psi_i:
    value: 2
    symbol: \psi_i
    meaning: Curvature of incumbents' R&D cost
    range: (1, inf)
    origin: recalled
    source: *confirmed
  psi_e:
    value: 2
    symbol: \psi_e
    meaning: Curvature of entrants' R&D cost
    range: (1, inf)
    origin: recalled
    source: *confirmed
  lambda:
    value: {baseline: 0.0869, low_markup: 0.0623, eta_7: 0.091, eta_16: 0.084, fixed_cost: 0.0747}
    symbol: \lambda
    meaning: Innovation step (fraction of productivity)
    range: (0, inf)
    source: Table C.1
    decimals: {default: 4, eta_7: 3, eta_16: 3}
  chi_i:
    value: {baseline: 1.37, low_markup: 0.607, eta_7: 1.416, eta_16: 1.332, fixed_cost: 1.576}
    symbol: \chi_i
    meaning: Scale of incumbents' R&D cost (share of GDP at one step a year)
    range: (0, inf)
    source: Table C.1
    decimals: {default: 3, baseline: 2}
  chi_e:
    value: {baseline: 23.179, low_markup: 11.846, eta_7: 30, eta_16: 20.248, fixed_cost: 24.21}
    symbol: \chi_e
    meaning: Scale of entrants' R&D cost (share of GDP at one step a year)
    range: (0, inf)
    source: Table C.1
    decimals: {baseline: 3, low_markup: 3, eta_16: 3, fixed_cost: 2}
  eta:
    value: {baseline: 11.161, low_markup: 15.6, eta_7: 7, eta_16: 16, fixed_cost: 8.505}
    symbol: \eta
    meaning: Elasticity of substitution within an industry
    range: (1, inf)
    source: Table C.1
    decimals: {baseline: 3, low_markup: 1, fixed_cost: 3}
  tau:
    value: {baseline: 1.2746, low_markup: 1.1874, eta_7: 1.324, eta_16: 1.242, fixed_cost: 1.2752}
    symbol: \tau
    meaning: Iceberg trade cost (1 is free trade, inf is autarky)
    range: "[1, inf]"
    source: Table C.1
    decimals: {default: 4, eta_7: 3, eta_16: 3}
  omega_h:
    value: {baseline: 0.4928, low_markup: 0.491, eta_7: 0.4878, eta_16: 0.4953, fixed_cost: 0.4944}
    symbol: \omega_H
    meaning: Quality weight of each leader; the fringe has the rest
    range: (0, 0.5)
    source: Table C.1
    decimals: {default: 4, low_markup: 3}
  xi:
    value: {baseline: 0.2348, low_markup: 0.332, eta_7: 0.2031, eta_16: 0.2544, fixed_cost: 0.204}
    symbol: \xi
    meaning: Catch-up rate of the lagging leader (a year)
    range: "[0, inf)"
    source: Table C.1
    decimals: {default: 4, low_markup: 3, fixed_cost: 3}
  zeta:
    value: {baseline: 5.446, low_markup: 1, eta_7: 5, eta_16: 4.989, fixed_cost: 7.706}
    symbol: \zeta
    meaning: Catch-up rate of the fringes (a year)
    range: (0, inf)
    source: Table C.1
    decimals: 3
    precision: {low_markup: exact, eta_7: exact}  # bounds of the search
  kappa:
    value: {default: 0, fixed_cost: 0.038}
    symbol: \kappa
    meaning: Fixed cost of exporting (share of GDP)
    range: "[0, inf)"
    source: Table C.1
    decimals: {fixed_cost: 3}
    precision: {fixed_cost: held}  # it changes who exports, in steps
  kappa_in_value:
    value: 0
    meaning: 1 if exporters pay the fixed cost, 0 if it only decides who exports
    choices: [0, 1]
    origin: inferred
    source: Growth in column (4) of Table C.2; section C says 1
  tau_initial:
    value: {baseline: null, low_markup: 1.3026, eta_7: 1.6404, eta_16: 1.3637, fixed_cost: 1.3492}
    symbol: \tau_0
    meaning: Trade cost before the liberalisation (null for the one that halves trade)
    range: "[1, inf]"
    source: Table C.3; the baseline's is not printed
    decimals: {low_markup: 4, eta_7: 4, eta_16: 4, fixed_cost: 4}
  n_max:
    value: 25
    symbol: n_{\max}
    meaning: Largest technology gap (steps)
    range: "[2, inf)"
    integer: true
    source: Section B.1
  edge_mass_max:
    value: 0.001
    meaning: Cap on the mass at the largest gap; it binds a calibration and elsewhere warns
    range: (0, 1]
    source: Section B.1
  dt:
    value: 0.1
    symbol: \Delta
    meaning: First step of the transition (years); later steps grow to 15 times this
    range: (0, 1]
    origin: numerical
    source: Section B.3 has 0.01 throughout, which moves no printed digit
  horizon:
    value: 1000
    symbol: T
    meaning: Length of the transition (years)
    range: "[1, inf)"
    source: Section B.3
  distance_power:
    value: 2
    meaning: Power of each moment's gap in the calibration's distance
    range: "[1, 10]"
    origin: inferred
    source: Column (1) of Table C.1; section B.2 prints 1
  growth_weight:
    value: 15
    meaning: Weight of growth in the calibration's distance
    range: "[0, inf)"
    origin: inferred
    source: chi_i in column (1) of Table C.1; section B.2 prints 1

quantities:
  welfare_transition: Welfare with the transition (% of consumption)
  welfare_long_run: Welfare between growth paths (% of consumption)
  growth: Productivity growth (% a year)
  rd_share: R&D (% of GDP)
  aggregate_markup: Aggregate markup (% over cost)
  markup_mean: Mean markup, by sales (% over cost)
  markup_sd: St. dev. of markups (%)
  trade_share: Trade share (% of GDP)
  import_share: Import share (% of GDP)
  import_share_sd: St. dev. of import shares (%)
  exporter_share: Leaders that export (%)
  entry_rate: Entry rate (% a year)
  entrant_growth_share: Entrants' share of growth (%)
  fringe_emp_share: Employment in the fringe (%)
  misallocation: Output lost to markups (%)
  max_tfp_loss: Largest TFP loss of an industry (%)
  edge_mass: Mass at the largest gap (fraction)
  tau_initial: Trade cost before the change (1 is free trade)
  misallocation_reduction: Fall in misallocation from autarky to trade (%)
  consumption_impact: Jump in consumption (%)
  output_impact: Jump in output (%)
  growth_impact: Jump in the growth of output (pp)
  growth_transition: Later change in growth (pp)
  aggregate_markup_impact: Jump in the aggregate markup (pp)
  aggregate_markup_transition: Later change in the aggregate markup (pp)
  markup_change_10: Change in the aggregate markup after 10 years (pp)
  markup_change_20: Change in the aggregate markup after 20 years (pp)
  markup_change_50: Change in the aggregate markup after 50 years (pp)
  trade_share_impact: Jump in the trade share (pp)
  trade_share_transition: Later change in the trade share (pp)
  fringe_emp_share_impact: Jump in the fringe's employment share (pp)
  fringe_emp_share_transition: Later change in the fringe's employment share (pp)
  welfare: Welfare with the transition, under its other name (% of consumption)
  welfare_without_transition: Welfare between growth paths, under its other name (% of consumption)
  distance: Distance between the model's moments and the targets
  generations: Generations of the global search

paths:
  year: Years after the change
  growth: Growth of output (% a year)
  aggregate_markup: Aggregate markup (% over cost)
  trade_share: Trade share (% of GDP)
  fringe_emp_share: Employment in the fringe (%)
  rd_share: R&D (% of GDP)
  consumption: Consumption (% above its old path)
  output: Output (% above its old path)
  productivity_growth: Productivity growth (% a year)
