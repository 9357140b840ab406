authors: Aghion, Bergeaud, Boppart, Klenow and Li
title: A Theory of Falling Growth and Rising Rents
version: Online appendix, November 2019
caveat: >-
  Four Cobb-Douglas inputs carry digits chosen with the tables in view. The CES inputs are inferred
  from Tables OA-2 and OA-3, and are not the authors'.

economies:
  cobb_douglas: {label: Cobb-Douglas}
  ces: {label: CES}

inputs:
  phi:
    value: {cobb_douglas: 0.1, ces: 0.0082}
    symbol: \phi
    meaning: Share of high-type firms (fraction)
    range: (0, 1)
    origin: inferred
    source: Table OA-4 prints 0.010, but OA-5 and OA-7 need 0.1. CES, fitted to OA-2 and OA-3
  gamma:
    value: {cobb_douglas: 1.27334, ces: 1.334}
    symbol: \gamma
    meaning: Quality step (a factor)
    range: (1, 10]
    origin: inferred
    source: &digits_added Table OA-4, with digits added from OA-5 to OA-7. CES, fitted to OA-2 and OA-3
    printed: {cobb_douglas: 1.273}
  beta:
    value: {cobb_douglas: 0.95632, ces: 0.9775}
    symbol: \beta
    meaning: Discount factor (a year)
    range: (0, 1)
    origin: inferred
    source: *digits_added
    printed: {cobb_douglas: 0.956}
  psi_o:
    value: {cobb_douglas: 0.025993, ces: 0.0024081}
    symbol: \psi_o
    meaning: Scale of the overhead cost (share of output)
    range: (0, inf)
    origin: inferred
    source: *digits_added
    printed: {cobb_douglas: 0.026}
  psi_r:
    value: {cobb_douglas: 1.00647, ces: 1.71399}
    symbol: \psi_r
    meaning: R&D cost of winning a line (share of output)
    range: (0, inf)
    origin: inferred
    source: *digits_added
    printed: {cobb_douglas: 1.006}
  delta:
    value: {cobb_douglas: 1.182, ces: 1.19518}
    symbol: \Delta
    meaning: Process efficiency of high-type over low-type firms (ratio)
    range: (1, 10)
    origin: inferred
    source: Table OA-4, as printed. CES, fitted to OA-2 and OA-3
    printed: {cobb_douglas: 1.182}
  sigma:
    value: {cobb_douglas: 1, ces: 4}
    symbol: \sigma
    meaning: Elasticity of substitution between products
    range: "[1, 100]"
    origin: recalled
    source: Table OA-4, as printed. CES, recalled from the main text and borne out by OA-2 and OA-3
  theta:
    value: {cobb_douglas: 1, ces: 2}
    symbol: \theta
    meaning: Relative risk aversion
    range: (0, 100]
    origin: recalled
    source: Table OA-4, as printed. CES, recalled from the main text and borne out by OA-2 and OA-3
  n_firms:
    value: 1
    symbol: J
    meaning: Mass of firms
    range: (0, inf)
    origin: inferred
    source: Not printed. Follows from psi_o and the initial column of Table OA-7
  psi_o_decline:
    value: 0.354
    meaning: Fall in the overhead cost, as a fraction (negative for a rise)
    range: (-inf, 1)
    source: Note to Table OA-6. Tables OA-2 and OA-3 take 0.2 and 0.5 unless it is set
    decimals: 3
  phase_in_years:
    value: 0
    meaning: Years over which the overhead cost moves linearly to its new level (0 is at once)
    range: "[0, 500]"
    integer: true
    origin: assumed
    source: Section OA-D has one overhead cost from year 0 on
  growth_measure:
    value: {cobb_douglas: log, ces: net}
    meaning: Whether gross growth G is reported as ln G or as G - 1
    choices: [log, net]
    origin: inferred
    source: The growth rows of Tables OA-2, OA-3, OA-5 and OA-6
  data_growth_before:
    value: 1.82
    meaning: Productivity growth in the data, 1949-1995 (% a year), for the slowdown explained
    source: Table OA-5
  data_growth_after:
    value: 1.10
    meaning: Productivity growth in the data, 2006-2018 (% a year), for the slowdown explained
    source: Table OA-6
  last_year:
    value: null
    meaning: Last year of the figures drawn from data
    range: "[1947, 2199]"
    integer: true
    for_data: true
    origin: assumed
    source: If not given, 2016 for Census data, 2018 for industries, and all years in Figure OA-1

quantities:
  welfare_transition: Welfare with the transition (% of consumption)
  welfare_long_run: Welfare between steady states (% of consumption)
  growth: Productivity growth (% a year)
  creative_destruction: Creative destruction rate (%)
  h_product_share: H-type share of products (%)
  h_sales_share: H-type share of sales (%)
  concentration: Sales share of the top 10% of firms (%)
  markup_h: Markup of H-type firms (price over cost)
  markup_l: Markup of L-type firms (price over cost)
  markup: Aggregate markup (price over cost)
  labor_share: Labor share (%)
  labor_share_size_slope: Slope of labor share in size
  rd_share: R&D / output (%)
  overhead_share: Overhead / output (%)
  intangible_share: Intangible share, R&D and overhead (%)
  rent_share: Rents / output (%)
  interest_rate: Real interest rate (%)
  slowdown_explained: Growth slowdown explained (%)
  labor_share_aggregate: Change in aggregate labor share (%)
  labor_share_within: Within change in labor share (%)
  labor_share_between: Between change in labor share (%)
  concentration_change: Change in concentration (ppt)
  intangible_change: Change in intangible share (ppt)
  growth_first_year: Growth in year 1 (%)
  years_without_l_rd: Years in which L-type firms do no R&D
  years_without_h_rd: Years in which H-type firms do no R&D
  growth_lower_from: Year from which growth is below its old rate
  output_lower_from: Year from which output is below its old path
  welfare: Welfare with the transition, under its other name (% of consumption)
  welfare_steady_state: Welfare between steady states, under its other name (% of consumption)

paths:
  year: Years after the change
  growth: Productivity growth (% a year)
  creative_destruction: Creative destruction rate (%)
  h_product_share: H-type share of products (%)
  labor_share: Labor share (%)
  output_gap: Output against its old path (100 x log)
  consumption_gap: Consumption against its old path (100 x log)
  consumption_share: Consumption / output (%)
  psi_o: Overhead cost (coefficient)
  growth_from_quality: Growth from quality (% a year)
  growth_from_efficiency: Growth from process efficiency (% a year)
  growth_from_markups: Growth from markup dispersion (% a year)
