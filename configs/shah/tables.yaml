_readings: &readings >-
  The paper's solution appendix is missing. The readings that stand in for it were chosen with the
  tables in view.
_levels: &levels >-
  At the printed inputs the policy effects replicate, but baseline levels are off by up to 6%.
_cutoff: &cutoff {fitted: It gave rd_zero_cutoff}
_policy_rows: &policy_rows
  rd_stock: R&D stock
  firm_mass: Mass of firms
  output: Output
  capital: Capital
  consumption: Consumption
  labor: Labour
  mean_productivity: Average productivity
  zero_rd_share: {label: Firms with no R&D stock (%), quantity: after.zero_rd_share}
  compensating_variation: {label: Compensating variation (%), quantity: compensating_variation}
_variation: &variation
  text: >-
    A positive compensating variation is a loss. It is the change in utility over the level of
    utility, which gives the printed row but is no share of income; `repro experiment` shows the
    consumption equivalent beside it.
  when: {cv_measure: utility_ratio}

"1":
  title: Parameters set outside the model
  stub: Parameter
  columns:
    value: {label: Value, input: "{row}"}
    se: {label: Standard error, blank: true}
  rows:
    nu1: {label: "Own R&D stock, nu1", tex: 'Own R\&D stock $\nu_1$'}
    nu2: {label: "Its square, nu2", tex: 'Its square $\nu_2$'}
    nu3: {label: "Own times aggregate R&D, nu3", tex: 'Own times aggregate R\&D $\nu_3$'}
    delta_k: {label: "Depreciation of capital, delta_k", tex: 'Depreciation of capital $\delta_k$'}
    delta_r: {label: "Depreciation of R&D, delta_r", tex: 'Depreciation of R\&D $\delta_r$'}
    beta: {label: "Discount factor, beta", tex: 'Discount factor $\beta$'}
    tau_c: {label: "Corporation tax, tau_c", tex: 'Corporation tax $\tau_c$'}
    tau_r: {label: "R&D subsidy, tau_r", tex: 'R\&D subsidy $\tau_r$'}
  cells:
    nu1/value: &estimate {empirical: production_function}
    nu2/value: *estimate
    nu3/value: *estimate
    nu1/se: &error {empirical: production_function, quantity: "se_{row}", optional: true, decimals: 5}
    nu2/se: *error
    nu3/se: *error
  notes:
    - The other tables take nu1, nu2 and nu3 as inputs, by default at their printed values.

"2":
  title: Model and targeted moments
  stub: Moment
  columns:
    model: Model
    data: {label: Data, data: moments}
    bds: {label: Recomputed, blank: true}
  rows:
    capital_output: Capital / output
    labor_share: Labour share (%)
    hours: Time worked (%)
    debt_capital: Debt / capital
    entry_rate: Entry rate (%)
    entrant_relative_size: Entrant size / incumbent size (%)
    entrant_employment_share: Entrants' share of employment (%)
    zero_rd_share: Firms with no R&D stock (%)
  cells:
    labor_share/model: {fitted: It is gamma}
    zero_rd_share/model: *cutoff
    entry_rate/bds: &bds {empirical: bds_moments, optional: true, decimals: 1}
    entrant_relative_size/bds: *bds
    entrant_employment_share/bds: *bds
  notes:
    - The paper also targets the joint distribution of capital and R&D, which is Figure 4.
    - *levels
    - *readings

"3":
  title: Calibrated parameters
  stub: Parameter
  input: "{row}"
  columns: {value: Value}
  rows:
    alpha:
      <<: &fitted {calibration: model, fitted: Fitted to the model moments of Table 2}
      label: Exponent on capital, alpha
      tex: Exponent on capital $\alpha$
    gamma: {<<: *fitted, label: "Exponent on labour, gamma", tex: 'Exponent on labour $\gamma$'}
    labor_disutility:
      {calibration: model, label: "Disutility of working, S", tex: Disutility of working $S$}
    theta: {label: "Collateral limit, theta", tex: 'Collateral limit $\theta$'}
    chi: {label: "Scale of the effect of R&D, chi", tex: 'Scale of the effect of R\&D $\chi$'}
    rho_o: {label: "Output shock: persistence", tex: 'Output shock: persistence $\rho_{\varepsilon_o}$'}
    sigma_o: {label: "Output shock: s.d.", tex: 'Output shock: s.d. $\sigma_{\varepsilon_o}$'}
    eps_r_low: {label: "Research shock: lowest", tex: 'Research shock: lowest $\varepsilon_{r,low}$'}
    eps_r_high:
      {label: "Research shock: highest", tex: 'Research shock: highest $\varepsilon_{r,high}$'}
    eps_r_shape: {label: "Research shock: shape, Psi", tex: 'Research shock: shape $\Psi$'}
    eps_r_keep: {label: "Research shock: kept, phi", tex: 'Research shock: kept $\varphi$'}
    entrant_mass: {<<: *fitted, label: "Potential entrants, M", tex: Potential entrants $M$}
    xi: {label: "Cost of continuing, xi", tex: 'Cost of continuing $\xi$'}
    xi_e: {label: "Cost of entry, xi_e", tex: 'Cost of entry $\xi_e$'}
    kappa_k:
      calibration: model
      label: Cap on entrants' capital, kappa_K
      tex: Cap on entrants' capital $\kappa_K$
    kappa_r: {label: "Cap on entrants' R&D, kappa_R", tex: 'Cap on entrants'' R\&D $\kappa_R$'}
    cash_low: {label: "Entrants' cash: least", tex: 'Entrants'' cash: least $m_{e,low}$'}
    cash_high: {label: "Entrants' cash: most", tex: 'Entrants'' cash: most $m_{e,high}$'}
    cash_shape: {label: "Entrants' cash: shape, Xi", tex: 'Entrants'' cash: shape $\Xi$'}
    pi_d: {<<: *fitted, label: "Probability of death, pi_d", tex: 'Probability of death $\pi_d$'}
  notes:
    - >-
      alpha, gamma, S, M, kappa_K and pi_d are refitted to five model moments of Table 2 and to the
      mass of firms in Table 4. The other 14 need Compustat, and are held. The other tables use the
      inputs as they are, and not this fit.
    - *readings

"4":
  title: Effect of R&D subsidies on aggregate variables
  stub: Aggregate
  experiment: rd_subsidy
  variant: "{column}"
  quantity: index.{row}
  columns:
    baseline: {label: Baseline, solve: true, quantity: "{row}"}
    tau_r_0: &rd {label: "0", group: R&D subsidy rate, group_tex: 'R\&D subsidy rate $\tau_r$'}
    tau_r_10: {<<: *rd, label: "0.1"}
    tau_r_20: {<<: *rd, label: "0.2"}
    tau_r_50: {<<: *rd, label: "0.5", quotes: tau_r_experiment}
  rows: *policy_rows
  cells:
    zero_rd_share/baseline: &zero_baseline {<<: *cutoff, quantity: zero_rd_share}
    compensating_variation/baseline: {blank: true}
    compensating_variation/tau_r_50: {fitted: It gave cv_measure}
  notes:
    - &indices The baseline is in levels. Under a policy, the first seven rows are indices (baseline = 100).
    - *variation
    - *levels
    - *readings

"5":
  title: Effect of entry subsidies on aggregate variables
  stub: Aggregate
  experiment: entry_subsidy
  variant: "{column}"
  quantity: index.{row}
  columns:
    baseline: {label: Baseline, solve: true, quantity: "{row}"}
    tau_e_5: &entry {label: "0.05", group: Entry subsidy rate, group_tex: 'Entry subsidy rate $\tau_e$'}
    tau_e_30: {<<: *entry, label: "0.3"}
    tau_e_60: {<<: *entry, label: "0.6", quotes: tau_e_experiment}
  rows: *policy_rows
  cells:
    zero_rd_share/baseline: *zero_baseline
    compensating_variation/baseline: {blank: true}
  notes:
    - *indices
    - *variation
    - *levels
    - *readings

text:
  title: Numbers quoted in the text
  layout: list
  cells:
    share_at_debt_limit/baseline: {label: At the collateral limit (%), group: &types Continuing firms}
    share_constrained_below_limit/baseline: {label: "Constrained, below it (%)", group: *types}
    share_unconstrained/baseline: {label: Unconstrained (%), group: *types}
    output_gain_no_spillover/tau_r_50:
      label: Gain in output without the spillover (%)
      group: &rd_group The large R&D subsidy
      experiment: no_spillover
      variant: rd
      quantity: output_gain
    corporation_tax/tau_r_50:
      <<: &under_rd {experiment: rd_subsidy, variant: tau_r_50, group: *rd_group}
      label: Corporation tax that keeps the surplus (%)
    rd_spending_elasticity/tau_r_50: {<<: *under_rd, label: Price elasticity of R&D spending}
    mean_size_decline/tau_r_50: {<<: *under_rd, label: Fall in output per firm (%)}
    cohort_output_reversal_age/tau_r_50:
      {<<: *under_rd, label: Age at which a cohort's output falls behind}
    cohort_capital_reversal_age/tau_r_50: {<<: *under_rd, label: Age at which its capital does}
    rd_ratio_at_limit_low_eps_r/tau_r_50:
      <<: &investment {<<: *under_rd, group: "R&D investment under it, over the baseline's"}
      label: At the limit, lowest research productivity
    rd_ratio_at_limit_high_eps_r/tau_r_50: {<<: *investment, label: "At the limit, highest"}
    rd_ratio_unconstrained_low_eps_r/tau_r_50: {<<: *investment, label: "Unconstrained, lowest"}
    rd_ratio_unconstrained_high_eps_r/tau_r_50: {<<: *investment, label: "Unconstrained, highest"}
    output_gain_ratio/value:
      <<: &under_entry {experiment: entry_subsidy, variant: tau_e_60, group: The large entry subsidy}
      label: Gain in output, over that from the R&D subsidy
    mean_size_decline/tau_e_60: {<<: *under_entry, label: Fall in output per firm (%)}
    cohort_extra_firms_age_1/tau_e_60:
      {<<: *under_entry, label: Extra firms in a cohort at age 1 (%), fitted: It gave n_cash}
    cohort_extra_firms_age_60/tau_e_60: {<<: *under_entry, label: Extra firms at age 60 (%)}
    cohort_extra_output_age_1/tau_e_60: {<<: *under_entry, label: Extra output at age 1 (%)}
    joint_k1_r1/model:
      {label: "Capital 1, R&D 1: model", group: &joint Firms by quintile in Figure 4 (%)}
    joint_k1_r1/data: &joint_data {label: "Capital 1, R&D 1: data", group: *joint, data: moments}
    joint_k5_r2/model: {label: "Capital 5, R&D 2: model", group: *joint}
    joint_k5_r2/data: {<<: *joint_data, label: "Capital 5, R&D 2: data"}
    joint_k5_r5/model: {label: "Capital 5, R&D 5: model", group: *joint}
    joint_k5_r5/data: {<<: *joint_data, label: "Capital 5, R&D 5: data"}
    joint_k1_r2/data: {<<: *joint_data, label: "Capital 1, R&D 2: data"}
    joint_k1_r0/data: {<<: *joint_data, label: "Capital 1, no R&D: data"}
    joint_k5_r0/data: {<<: *joint_data, label: "Capital 5, no R&D: data"}
    capital_output_target/data:
      {label: "Capital / output, as Section 4.2 has it", group: &data From data, data: moments}
    productivity_rd_elasticity/data:
      {label: Elasticity of productivity to own R&D, group: *data, data: moments}
    beta_l/value: {<<: *estimate, label: Elasticity of output to labour, group: *data}
    beta_k/value: {<<: *estimate, label: Elasticity of output to capital, group: *data}
    se_beta_l/value: &text_error
      {<<: *estimate, label: "Standard error, labour", group: *data, optional: true, decimals: 3}
    se_beta_k/value: {<<: *text_error, label: "Standard error, capital"}
  notes:
    - *readings
