_blank: &blank {blank: true}
_target: &target {fitted: A calibration target}
_fitted_input: &fitted_input {calibration: "{column}"}
_h_mean: &h_mean
  label: Mean quality of inactive lines
  solve: true
  fitted: It gave q_min and Extension 2's h_max
_small_step_ratio: &small_step_ratio
  {label: Same ratio, tex: 'Same $\lambda_E/\lambda_I$', group: Small steps}
_small_step_gross: &small_step_gross
  {label: Same gross ratio, tex: 'Same $(1+\lambda_E)/(1+\lambda_I)$', group: Small steps}
_entrants_only: &entrants_only {label: Entrants only, tex: '$\lambda_I = 0$'}
_ratios: &ratios >-
  With small steps, lambda_E/lambda_I (the ratio) or (1+lambda_E)/(1+lambda_I) (the gross ratio) is
  as in the baseline. With entrants only, lambda_I is 0.

"1":
  title: Parameters of the two extensions
  stub: Parameter
  economy: "{column}"
  input: "{row}"
  hold: {tau: 0}
  columns: {ext1: Extension 1, ext2: Extension 2}
  rows:
    beta: &beta {label: "Discount factor, beta", tex: 'Discount factor $\beta$'}
    xi: &xi {<<: *fitted_input, label: "Disutility of labour, xi", tex: 'Disutility of labour $\xi$'}
    psi: &psi {label: "Inverse demand elasticity, psi", tex: 'Inverse demand elasticity $\psi$'}
    lambda_e: &lambda_e {label: "Entrants' step, lambda_E", tex: 'Entrants'' step $\lambda_E$'}
    lambda_i: &lambda_i {label: "Incumbents' step, lambda_I", tex: 'Incumbents'' step $\lambda_I$'}
    gamma: &gamma {label: "Cost curvature, gamma", tex: 'Cost curvature $\gamma$'}
    theta_e: &theta_e
      {<<: *fitted_input, label: "Entrants' cost, theta_E", tex: 'Entrants'' cost $\theta_E$'}
    theta_i: &theta_i
      {<<: *fitted_input, label: "Incumbents' cost, theta_I", tex: 'Incumbents'' cost $\theta_I$'}
    phi: &phi {<<: *fitted_input, label: "Entry cost, phi", tex: 'Entry cost $\phi$'}
    delta: &delta
      {<<: *fitted_input, label: "Exogenous exit rate, delta", tex: 'Exogenous exit rate $\delta$'}
    epsilon: &epsilon
      {<<: *fitted_input, label: "Shock size, epsilon", tex: 'Shock size $\varepsilon$'}
    rho: {<<: *fitted_input, label: "Shock persistence, rho", tex: 'Shock persistence $\rho$'}
    h_mean: *h_mean
    tau: &tau {label: "Firing tax, tau", tex: 'Firing tax $\tau$'}
    chi1: {label: "Displacement weight: level, chi_1", tex: 'Displacement weight: level $\chi_1$'}
    chi2: {label: "Displacement weight: slope, chi_2", tex: 'Displacement weight: slope $\chi_2$'}
    chi3: {label: "Small firms' cost: level, chi_3", tex: 'Small firms'' cost: level $\chi_3$'}
    chi4: {label: "Small firms' cost: slope, chi_4", tex: 'Small firms'' cost: slope $\chi_4$'}
  cells:
    phi/ext2: {input: phi}
    delta/ext2: {input: delta}
    epsilon/ext2: {input: epsilon}
    rho/ext2: *blank
    chi1/ext1: *blank
    chi2/ext1: *blank
    chi3/ext1: *blank
    chi4/ext1: *blank

"2":
  title: Targets and model moments of the two extensions
  stub: Moment
  economy: "{column}"
  columns:
    data: {label: Data, data: moments}
    bds: {label: Recomputed, empirical: bds_moments, economy: baseline, optional: true, decimals: 1}
    ext1: {label: Extension 1, group: Model}
    ext2: {label: Extension 2, group: Model}
  rows:
    growth: &growth {label: Growth rate of output (%), tex: 'Growth rate of output $g$ (\%)'}
    employment: &employment {label: Employment, tex: Employment $L$}
    tail_index: &tail_index {label: Tail index, tex: 'Tail index $\kappa$'}
    job_creation: Job-creation rate (%)
    job_creation_entry: Job-creation rate from entry (%)
    entry_rate: Entry rate (%)
    var_growth: Variance of employment growth
    autocov_growth: Autocovariance of employment growth
  cells:
    growth/ext1: *target
    growth/ext2: *target
    employment/ext1: *target
    employment/ext2: *target
    tail_index/ext1: *target
    job_creation_entry/ext1: *target
    var_growth/ext1: *target
    autocov_growth/ext1: *target
    job_creation/ext1: *blank
    entry_rate/ext1: *blank
    tail_index/ext2: *blank
    var_growth/ext2: *blank
    autocov_growth/ext2: *blank
    growth/bds: *blank
    employment/bds: *blank
    tail_index/bds: *blank
    var_growth/bds: *blank
    autocov_growth/bds: *blank

"3":
  title: Establishment size distribution
  stub: Employees
  economy: "{column}"
  columns:
    data: {label: Data, data: size_shares}
    baseline: Baseline
    ext2: Extension 2
  rows: &sizes
    size_0_4: 0-4
    size_5_9: 5-9
    size_10_19: 10-19
    size_20_49: 20-49
    size_50_99: 50-99
    size_100_249: 100-249
    size_250_499: 250-499
    size_500_999: 500-999
    size_1000_plus: 1000+
  cells:
    size_0_4/ext2: &mean_size {fitted: It gave mean_size}
    size_20_49/ext2: *mean_size
  notes:
    - Shares of establishments. The data are the Business Dynamics Statistics, 1976-2012.

"4":
  title: Establishment age distribution
  stub: Age
  economy: "{column}"
  columns:
    data: {label: Data, data: age_shares}
    baseline: Baseline
    ext2: Extension 2
  rows:
    age_0: "0"
    age_1: "1"
    age_2: "2"
    age_3: "3"
    age_4: "4"
    age_5: "5"
    age_6_10: "6-10"
    age_11_15: "11-15"
    age_16_20: "16-20"
    age_21_25: "21-25"
    age_26_plus: "26+"
  notes:
    - Shares of establishments. The data are the Business Dynamics Statistics, 2003-2012.

"5":
  title: Exit rate by age
  stub: Age
  economy: "{column}"
  quantity: "exit_{row}"
  columns:
    data: {label: Data, data: exit_by_age}
    baseline: Baseline
    ext2: Extension 2
  rows:
    age_1: "1"
    age_2: "2"
    age_3: "3"
    age_4: "4"
    age_5: "5"
    age_6_10: "6-10"
    age_11_15: "11-15"
    age_16_20: "16-20"
    age_21_25: "21-25"
    age_26_plus: "26+"
  notes:
    - >-
      The share of those a year younger that do not reach this age. The data are the Business
      Dynamics Statistics, 2003-2012.

"6":
  title: Exit rate by size
  stub: Employees
  economy: "{column}"
  quantity: "exit_{row}"
  columns:
    data: {label: Data, data: exit_by_size}
    baseline: Baseline
    ext2: Extension 2
  rows: *sizes
  notes:
    - The data are the Business Dynamics Statistics, 1976-2012.

"7":
  title: Parameters with other innovation steps
  stub: Parameter
  economy: "{column}"
  input: "{row}"
  hold: {tau: 0}
  columns:
    small_step_ratio: *small_step_ratio
    small_step_gross: *small_step_gross
    entrants_only: *entrants_only
  rows:
    beta: *beta
    xi: *xi
    psi: *psi
    lambda_e: *lambda_e
    lambda_i: *lambda_i
    gamma: *gamma
    theta_e: *theta_e
    theta_i: *theta_i
    phi: *phi
    delta: *delta
    epsilon: *epsilon
    h_mean: *h_mean
    tau: *tau
  cells:
    phi/entrants_only: {input: phi}
  notes: [*ratios]

"8":
  title: Targets and model moments with other innovation steps
  stub: Moment
  economy: "{column}"
  columns:
    data: {label: Data, data: moments}
    small_step_ratio: *small_step_ratio
    small_step_gross: *small_step_gross
    entrants_only: *entrants_only
  rows:
    growth: *growth
    employment: *employment
    tail_index: *tail_index
    job_creation: Job-creation rate (%)
    job_creation_entry: Job-creation rate from entry (%)
    expanding_ratio: Expanding over contracting establishments
  cells:
    growth/small_step_ratio: *target
    growth/small_step_gross: *target
    growth/entrants_only: *target
    employment/small_step_ratio: *target
    employment/small_step_gross: *target
    employment/entrants_only: *target
    tail_index/small_step_ratio: *target
    tail_index/small_step_gross: *target
    tail_index/entrants_only: *target
    job_creation/small_step_ratio: *target
    job_creation/small_step_gross: *target
    job_creation/entrants_only: *target
    job_creation_entry/small_step_ratio: *target
    job_creation_entry/small_step_gross: *target
    job_creation_entry/entrants_only: *blank
    expanding_ratio/small_step_gross: *blank
    expanding_ratio/entrants_only: *blank
  notes: [*ratios]

# A column shows one side of an experiment, and its indices divide by the side before.
_before: &before {quantity: "before.{row}", with: {index: reference}}
_after: &after {quantity: "after.{row}", with: {index: index}}
_outcomes: &outcomes
  growth: *growth
  x_incumbent: {label: "Innovation probability, incumbents", tex: 'Innovation, incumbents $\bar x_I$'}
  x_entrant: {label: "Innovation probability, entrants", tex: 'Innovation, entrants $x_E$'}
  mu: {label: Creative-destruction rate (%), tex: 'Creative-destruction rate $\mu$ (\%)'}
  employment_index: &employment_index {<<: *employment, quantity: "{index}_employment"}
  output_index: &output_index
    {label: Normalised output, tex: 'Normalised output $\hat Y$', quantity: "{index}_output"}
  productivity_index: &productivity_index
    {label: Output per worker, tex: 'Output per worker $\hat Y/L$', quantity: "{index}_productivity"}
  active_products: {label: Active products, tex: Active products $N$}
  job_creation: Job-creation rate (%)
  job_creation_entry: Job-creation rate from entry (%)
  job_destruction: Job-destruction rate (%)
  job_destruction_exit: Job-destruction rate from exit (%)
  rd_ratio: R&D over output (%)
_indices: &indices Employment, output and output per worker are 100 before the change.

"9":
  title: Firing tax with other innovation steps
  stub: Quantity
  experiment: firing_tax
  rows: *outcomes
  columns:
    small_step_ratio_no_tax:
      {<<: *before, economy: small_step_ratio, label: No tax, group: Same ratio}
    small_step_ratio_tax:
      {<<: *after, economy: small_step_ratio, label: Tax, group: Same ratio}
    small_step_gross_no_tax:
      {<<: *before, economy: small_step_gross, label: No tax, group: Same gross ratio}
    small_step_gross_tax:
      {<<: *after, economy: small_step_gross, label: Tax, group: Same gross ratio}
    entrants_only_no_tax:
      {<<: *before, economy: entrants_only, label: No tax, group: Entrants only}
    entrants_only_tax:
      {<<: *after, economy: entrants_only, label: Tax, group: Entrants only}
  cells:
    growth/small_step_ratio_no_tax: *target
    growth/small_step_gross_no_tax: *target
    growth/entrants_only_no_tax: *target
    job_creation/small_step_ratio_no_tax: *target
    job_creation/small_step_gross_no_tax: *target
    job_creation/entrants_only_no_tax: *target
    job_creation_entry/small_step_ratio_no_tax: *target
    job_creation_entry/small_step_gross_no_tax: *target
  notes: [*ratios, *indices]

_nu_0: &nu_0 {<<: *after, label: nu = 0, tex: '$\nu = 0$', hold: {nu: 0}}
_nu_0_5: &nu_0_5 {<<: *after, label: nu = 0.5, tex: '$\nu = 0.5$', hold: {nu: 0.5}}
_nu_2: &nu_2 {<<: *after, label: nu = 2, tex: '$\nu = 2$', hold: {nu: 2}}
_nu_10: &nu_10 {<<: *after, label: nu = 10, tex: '$\nu = 10$', hold: {nu: 10}}
_same_reference: &same_reference For each nu, xi is set so that the first column is the same.
_baseline_targets: &baseline_targets
  growth/baseline: *target
  job_creation/baseline: *target
  job_creation_entry/baseline: *target

"10":
  title: A 5% labour tax, by labour-supply curvature
  stub: Quantity
  experiment: labor_tax
  hold: {rescale_xi: true}
  rows: *outcomes
  columns:
    baseline: {<<: *before, label: No tax, hold: {nu: 0}}
    nu_0: {<<: *nu_0, group: Labour tax}
    nu_0_5: {<<: *nu_0_5, group: Labour tax}
    nu_2: {<<: *nu_2, group: Labour tax}
    nu_10: {<<: *nu_10, group: Labour tax}
  cells: *baseline_targets
  notes: [*indices, *same_reference]

"11":
  title: Labour tax from 30% to 50%, by labour-supply curvature
  stub: Quantity
  experiment: large_labor_tax
  hold: {rescale_xi: true}
  rows: *outcomes
  columns:
    baseline: {<<: *before, label: Lower tax, hold: {nu: 0}}
    nu_0: {<<: *nu_0, group: Higher tax}
    nu_0_5: {<<: *nu_0_5, group: Higher tax}
    nu_2: {<<: *nu_2, group: Higher tax}
    nu_10: {<<: *nu_10, group: Higher tax}
  cells: *baseline_targets
  notes: [*indices, *same_reference]

"12":
  title: Firing tax, by labour-supply curvature
  stub: Quantity
  experiment: firing_tax
  hold: {rescale_xi: true}
  rows: *outcomes
  columns:
    baseline: {<<: *before, label: No tax, hold: {nu: 0}}
    nu_0: {<<: *nu_0, group: Firing tax}
    nu_0_5: {<<: *nu_0_5, group: Firing tax}
    nu_2: {<<: *nu_2, group: Firing tax}
    nu_10: {<<: *nu_10, group: Firing tax}
  cells: *baseline_targets
  notes: [*indices, *same_reference]

"13":
  title: Firing tax offset by an R&D subsidy
  stub: Quantity
  experiment: tax_and_subsidy
  rows: *outcomes
  columns:
    baseline: {<<: *before, label: Baseline}
    tax_subsidy: {<<: *after, label: Tax and subsidy}
  cells: *baseline_targets
  notes: [*indices]

"14":
  title: Firing tax in the expanding-variety model
  stub: Quantity
  experiment: variety_firing_tax
  rows:
    growth: *growth
    employment_index: *employment_index
    output_index: *output_index
    productivity_index: *productivity_index
  columns:
    no_tax: {<<: *before, label: No tax, variant: tax}
    tax: {<<: *after, label: Tax, variant: tax}
    high_tax: {<<: *after, label: High tax, variant: high_tax}
  cells:
    growth/no_tax: *target
  notes: [*indices]

"15":
  title: Concordance of CPS and ISIC industries
  stub: CPS industry
  data: concordance
  decimals: 0
  columns:
    cps_code: CPS code
    isic_code: ISIC code
    isic_label: OECD industry
  rows:
    cps_4: Construction
    cps_5: Nonmetallic mineral product manufacturing
    cps_6: Primary metals and fabricated metal products
    cps_7: Machinery manufacturing
    cps_8: Computer and electronic product manufacturing
    cps_9: Electrical equipment, appliance manufacturing
    cps_10: Transportation equipment manufacturing
    cps_11: Wood products
    cps_12: Furniture and fixtures manufacturing
    cps_13: Miscellaneous and not specified manufacturing
    cps_14: Food manufacturing
    cps_15: Beverage and tobacco products
    cps_16: Textile, apparel, and leather manufacturing
    cps_17: Paper and printing
    cps_18: Petroleum and coal products manufacturing
    cps_19: Chemical manufacturing
    cps_20: Plastics and rubber products
    cps_21: Wholesale trade
    cps_22: Retail trade
    cps_23: Transportation and warehousing
    cps_24: Utilities
    cps_25: Publishing industries (except internet)
    cps_26: Motion picture and sound recording industries
    cps_27: Broadcasting (except internet)
    cps_28: Internet publishing and broadcasting
    cps_29: Telecommunications
    cps_30: Internet service providers and data processing services
    cps_31: Other information services
    cps_34: Real estate
    cps_35: Rental and leasing services
    cps_36: Professional and technical services
    cps_37: Management of companies and enterprises
    cps_38: Administrative and support services
    cps_45: Accommodation
    cps_46: Food services and drinking places

_samples: &samples
  epl1_full: {label: "[1]", group: EPL1}
  epl1_balanced: {label: "[2]", group: EPL1}
  epl1_y2005: {label: "[3]", group: EPL1}
  epl2_full: {label: "[1]", group: EPL2}
  epl2_balanced: {label: "[2]", group: EPL2}
  epl2_y2005: {label: "[3]", group: EPL2}
_sample_note: &sample_note >-
  EPL1 covers individual dismissals, and EPL2 collective ones too. [1] is the whole panel, [2] the
  balanced panel for 1995-2005, and [3] the year 2005.

"16":
  title: R&D intensity on employment protection
  stub: Log R&D over output
  empirical: regression_16
  quantity: "{row}_{column}"
  columns: *samples
  rows:
    coef: {label: EPL, tex: '$\mathrm{EPL}_{ct}$'}
    se: Robust standard error
    n_obs: Observations
    r2: {label: R squared, tex: $R^2$}
  notes:
    - *sample_note
    - With industry dummies.
    - >-
      In print, both columns [3] repeat columns [1]; Table 17 shows that 2005 has 343 observations.

"17":
  title: R&D intensity on employment protection times the layoff rate
  stub: Log R&D over output
  empirical: regression_17
  quantity: "{row}_{column}"
  columns: *samples
  rows:
    coef: {label: EPL x log layoff rate, tex: '$\mathrm{EPL}_{ct} \times \ln \mathrm{layoff}_j$'}
    se: Robust standard error
    n_obs: Observations
    r2: {label: R squared, tex: $R^2$}
  notes:
    - *sample_note
    - &two_way With industry and country-year dummies.

"18":
  title: R&D intensity on employment protection times the job-destruction rate
  stub: Log R&D over output
  empirical: regression_18
  quantity: "{row}_{column}"
  columns: *samples
  rows:
    coef: {label: EPL x log job-destruction rate, tex: '$\mathrm{EPL}_{ct} \times \ln \mathrm{jdrate}_j$'}
    se: Robust standard error
    n_obs: Observations
    r2: {label: R squared, tex: $R^2$}
  notes:
    - *sample_note
    - *two_way

text:
  title: Figures quoted in the prose
  layout: list
  cells:
    welfare_loss_level/baseline:
      {label: "Loss from the firing tax, level effect (% of consumption)", experiment: firing_tax}
    welfare_loss_growth/baseline:
      {label: "Loss from the firing tax, growth effect (% of consumption)", experiment: firing_tax}
    equivalent_tax_50/labor_tax:
      label: Labour tax from zero that equals the large increase
      experiment: large_labor_tax
      quantity: equivalent_tax
    equivalent_tax_35/labor_tax:
      label: The same for an increase to 0.35
      experiment: large_labor_tax
      quantity: equivalent_tax
      hold: {labor_tax_to: 0.35}
    employment_fall_nu_0/labor_tax:
      label: Fall in employment from the large increase, nu = 0 (%)
      experiment: large_labor_tax
      quantity: employment_fall
      hold: {nu: 0, rescale_xi: true}
    employment_fall_nu_0_5/labor_tax:
      label: The same at nu = 0.5 (%)
      experiment: large_labor_tax
      quantity: employment_fall
      hold: {nu: 0.5, rescale_xi: true}
    offsetting_subsidy/baseline:
      {label: R&D subsidy that restores growth under the firing tax (%), experiment: firing_tax}
    lambda_i/small_step_ratio:
      {label: The small step of incumbents, input: lambda_i, economy: small_step_ratio}
    variety_growth/variety: {label: Growth rate of the number of varieties, calibration: variety}
    eta_rd/variety: {label: "Varieties: efficiency of innovation", calibration: variety}
    xi/variety: {label: "Varieties: disutility of labour", calibration: variety}
    layoff_correlation/empirical:
      label: Correlation of the layoff rate with that of Bassanini et al.
      data: moments
      at: layoff_correlation/data
