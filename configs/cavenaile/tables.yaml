B.1:
  title: Parameter bounds for the differential evolution algorithm
  data: bounds
  rows:
    lower_bound: Lower bound
    upper_bound: Upper bound
  columns:
    lambda: {label: lambda, tex: '$\lambda$'}
    chi_i: {label: chi_i, tex: '$\chi_i$'}
    chi_e: {label: chi_e, tex: '$\chi_e$'}
    eta: {label: eta, tex: '$\eta$'}
    tau: {label: tau, tex: '$\tau$'}
    omega_h: {label: omega_h, tex: '$\omega_H$'}
    xi: {label: xi, tex: '$\xi$'}
    zeta: {label: zeta, tex: '$\zeta$'}
  notes:
    - The calibrations `baseline` and `global` search within these bounds, with omega_h below 0.5.

C.1:
  title: Internally calibrated parameters
  stub: Parameter
  calibration: "{column}"
  columns:
    baseline: Baseline
    low_markup: {label: (1) Lower markup, tex: '(1) Lower $\mu$'}
    eta_7: {label: (2) eta = 7, tex: '(2) $\eta = 7$'}
    eta_16: {label: (3) eta = 16, tex: '(3) $\eta = 16$'}
    fixed_cost: {label: (4) Fixed cost, tex: '(4) $\kappa$ cost'}
  rows:
    lambda: {label: 'Innovation step (lambda)', tex: 'Innovation step ($\lambda$)'}
    chi_i: {label: 'R&D scale, incumbents (chi_i)', tex: 'R\&D scale, incumbents ($\chi_i$)'}
    chi_e: {label: 'R&D scale, entrants (chi_e)', tex: 'R\&D scale, entrants ($\chi_e$)'}
    eta: {label: 'Within-industry elasticity (eta)', tex: 'Within-industry elasticity ($\eta$)'}
    tau: {label: 'Variable trade cost (tau)', tex: 'Variable trade cost ($\tau$)'}
    omega_h: {label: 'Quality of leaders (omega_h)', tex: 'Quality of leaders ($\omega_H$)'}
    xi: {label: 'Catch-up rate, leaders (xi)', tex: 'Catch-up rate, leaders ($\xi$)'}
    zeta: {label: 'Catch-up rate, fringes (zeta)', tex: 'Catch-up rate, fringes ($\zeta$)'}
    kappa: {label: 'Fixed cost of exporting (kappa)', tex: 'Fixed cost of exporting ($\kappa$)'}
  cells:
    chi_i/low_markup: {fitted: The weight on growth was inferred from this cell}
    chi_e/eta_7: &bound {fitted: The upper bound of the search was inferred from this cell}
    eta/eta_7: {input: eta, economy: eta_7}
    eta/eta_16: {input: eta, economy: eta_16}
    zeta/low_markup: *bound
    zeta/eta_7: *bound
    zeta/fixed_cost: &held {fitted: Held at its printed value}
    kappa/baseline: {blank: true}
    kappa/low_markup: {blank: true}
    kappa/eta_7: {blank: true}
    kappa/eta_16: {blank: true}
    kappa/fixed_cost: *held
  notes:
    - >-
      Each column is fitted anew to the data of Table C.2, from the printed values, keeping the mass
      at the largest gap within edge_mass_max. A value set for a fitted parameter is only the
      starting point. The other tables use the printed parameters, not these.

C.2:
  title: Targeted moments, model and data
  stub: Moment (%)
  economy: "{column}"
  columns:
    baseline: Baseline
    low_markup: {label: (1) Lower markup, tex: '(1) Lower $\mu$'}
    eta_7: {label: (2) eta = 7, tex: '(2) $\eta = 7$'}
    eta_16: {label: (3) eta = 16, tex: '(3) $\eta = 16$'}
    fixed_cost: {label: (4) Fixed cost, tex: '(4) $\kappa$ cost'}
    data: {label: Data, data: moments}
  rows:
    growth: {label: Productivity growth, group: &aggregate A. From aggregate data}
    rd_share: {label: R&D share of value added, group: *aggregate}
    import_share: {label: Import share, group: *aggregate}
    import_share_sd: {label: St. dev. of import shares, group: *aggregate}
    exporter_share: {label: Share of exporting leaders, group: *aggregate}
    markup_mean: {label: Average markup, group: &firms B. From firm-level data}
    markup_sd: {label: St. dev. of markups, group: *firms}
    entry_rate: {label: Entry rate, group: *firms}
    entrant_growth_share: {label: Entrants' share of growth, group: *firms}
    fringe_emp_share: {label: Employment share of fringe, group: *firms}
  cells:
    growth/fixed_cost: {fitted: kappa_in_value was inferred from this cell}
    exporter_share/baseline: {blank: true}
    exporter_share/low_markup: {blank: true}
    exporter_share/eta_7: {blank: true}
    exporter_share/eta_16: {blank: true}
    markup_sd/low_markup: {fitted: The rule at the largest gap was inferred from this cell}
  notes:
    - >-
      The data are the paper's, for US manufacturing. Column (1) aims at an average markup of 17.7
      and a standard deviation of 24.1.
    - >-
      The dispersion of markups depends on the gap bound n_max: at the printed baseline it nearly
      doubles when the bound goes from 25 to 60. Compare --config wide_gap.
    - &unpaid
      text: The fixed cost decides who exports but is not paid. Compare --config corrected.
      when: {kappa_in_value: 0}

C.3:
  title: The innovation feedback effect in the robustness checks
  stub: Variable
  experiment: trade_liberalization
  columns:
    initial: {label: Initial BGP, quantity: "before.{q}"}
    final: {label: Final BGP, quantity: "after.{q}"}
    total_change: {label: Total change, quantity: "change.{q}"}
    impact: {label: Impact, quantity: "{q}_impact"}
    transition: {label: Transition, quantity: "{q}_transition"}
  rows:
    low_markup_growth:
      {label: Productivity growth, group: &low_markup Panel 1. Lower markup target, economy: low_markup, with: {q: growth}}
    low_markup_aggregate_markup:
      {label: Aggregate markup, group: *low_markup, economy: low_markup, with: {q: aggregate_markup}}
    low_markup_trade_share:
      {label: Trade share, group: *low_markup, economy: low_markup, with: {q: trade_share}}
    low_markup_fringe_emp_share:
      {label: Employment share of fringe, group: *low_markup, economy: low_markup, with: {q: fringe_emp_share}}
    low_markup_tau:
      {label: Trade cost (tau), tex: 'Trade cost ($\tau$)', group: *low_markup, economy: low_markup, blank: true}
    eta_7_growth:
      {label: Productivity growth, group: &eta_7 Panel 2. Fixing eta = 7, economy: eta_7, with: {q: growth}}
    eta_7_aggregate_markup:
      {label: Aggregate markup, group: *eta_7, economy: eta_7, with: {q: aggregate_markup}}
    eta_7_trade_share:
      {label: Trade share, group: *eta_7, economy: eta_7, with: {q: trade_share}}
    eta_7_fringe_emp_share:
      {label: Employment share of fringe, group: *eta_7, economy: eta_7, with: {q: fringe_emp_share}}
    eta_7_tau:
      {label: Trade cost (tau), tex: 'Trade cost ($\tau$)', group: *eta_7, economy: eta_7, blank: true}
    eta_16_growth:
      {label: Productivity growth, group: &eta_16 Panel 3. Fixing eta = 16, economy: eta_16, with: {q: growth}}
    eta_16_aggregate_markup:
      {label: Aggregate markup, group: *eta_16, economy: eta_16, with: {q: aggregate_markup}}
    eta_16_trade_share:
      {label: Trade share, group: *eta_16, economy: eta_16, with: {q: trade_share}}
    eta_16_fringe_emp_share:
      {label: Employment share of fringe, group: *eta_16, economy: eta_16, with: {q: fringe_emp_share}}
    eta_16_tau:
      {label: Trade cost (tau), tex: 'Trade cost ($\tau$)', group: *eta_16, economy: eta_16, blank: true}
    fixed_cost_growth:
      {label: Productivity growth, group: &fixed_cost Panel 4. Fixed cost of exporting, economy: fixed_cost, with: {q: growth}}
    fixed_cost_aggregate_markup:
      {label: Aggregate markup, group: *fixed_cost, economy: fixed_cost, with: {q: aggregate_markup}}
    fixed_cost_trade_share:
      {label: Trade share, group: *fixed_cost, economy: fixed_cost, with: {q: trade_share}}
    fixed_cost_fringe_emp_share:
      {label: Employment share of fringe, group: *fixed_cost, economy: fixed_cost, with: {q: fringe_emp_share}}
    fixed_cost_tau:
      {label: Trade cost (tau), tex: 'Trade cost ($\tau$)', group: *fixed_cost, economy: fixed_cost, blank: true}
  cells:
    low_markup_tau/initial: &halving {experiment: halve_trade, quantity: tau_initial}
    low_markup_tau/final: &final {input: tau, with: {q: tau}}
    eta_7_tau/initial: *halving
    eta_7_tau/final: *final
    eta_16_tau/initial: *halving
    eta_16_tau/final: *final
    fixed_cost_tau/initial: *halving
    fixed_cost_tau/final: *final
    fixed_cost_growth/impact: {fitted: The definition of the impact on growth was inferred from this cell}
  notes:
    - >-
      Levels are in percent and changes in percentage points, taken before rounding. The impact on
      growth is that on the growth of output.
    - >-
      The initial trade cost shown is the one that halves trade. The other cells start from the
      input tau_initial.
    - *unpaid

text:
  title: Figures quoted in prose
  layout: list
  cells:
    misallocation_reduction/value:
      {label: "Fall in misallocation from autarky to the baseline (%)", experiment: autarky}
    max_tfp_loss/value: {label: Largest TFP loss of an industry (%)}
    baseline_trade_share_initial/value:
      label: Trade share before the liberalisation (%)
      experiment: trade_liberalization
      quantity: before.trade_share
    baseline_trade_share_final/value:
      label: Trade share after it (%)
      experiment: trade_liberalization
      quantity: after.trade_share
    baseline_growth_change/value:
      label: Rise in growth (pp)
      experiment: trade_liberalization
      quantity: change.growth
    baseline_markup_change/value:
      label: Rise in the aggregate markup (pp)
      experiment: trade_liberalization
      quantity: change.aggregate_markup
    n_max/value: {label: Largest technology gap (steps), input: n_max}
    edge_mass_max/value: {label: Cap on the mass at the largest gap, input: edge_mass_max}
    horizon/value: {label: Length of the transition (years), input: horizon}
    paper_dt/value: {label: The paper's step in the transition (years), data: prose}
    low_markup_target_mean/value: {label: Lower target for the average markup (%), data: prose}
    low_markup_target_sd/value: {label: Lower target for the st. dev. of markups (%), data: prose}
    us_exporter_share/value: {label: US manufacturing firms that export (%), data: prose}
    rd_exporter_premium/value: {label: Extra prevalence of exporting among R&D firms (%), data: prose}
    rd_exporter_share/value: {label: R&D firms that export (%), data: prose}
  notes:
    - >-
      The four figures on the liberalisation are from the abstract of the same version (IGIER
      working paper 671, 2020); the others are from the appendix.
