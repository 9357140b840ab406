# A cell's economy is its row and its column's technology, unless the row names one.

_technologies:
  - &first_gen {label: "0.96, 1", tex: "$(0.96, 1)$", quotes: phi_endogenous}
  - &jks {label: "-1.67, 1", tex: "$(-1.67, 1)$", quotes: phi_jks}
  - &second_gen {label: "0.96, 0", tex: "$(0.96, 0)$", quotes: phi_endogenous}

_long_run: &long_run
  first_gen: {<<: *first_gen, group: Long run, with: {technology: first_gen}}
  jks: {<<: *jks, group: Long run, with: {technology: jks}}
  second_gen: {<<: *second_gen, group: Long run, with: {technology: second_gen}}

_horizons: &horizons
  y20_first_gen: {<<: *first_gen, group: 20 years, with: {technology: first_gen, at: y20}}
  y20_jks: {<<: *jks, group: 20 years, with: {technology: jks, at: y20}}
  y20_second_gen: {<<: *second_gen, group: 20 years, with: {technology: second_gen, at: y20}}
  y100_first_gen: {<<: *first_gen, group: 100 years, with: {technology: first_gen, at: y100}}
  y100_jks: {<<: *jks, group: 100 years, with: {technology: jks, at: y100}}
  y100_second_gen: {<<: *second_gen, group: 100 years, with: {technology: second_gen, at: y100}}

_elasticities: &elasticities
  theta_g_first_gen: {<<: *first_gen, group: Θ_G, group_tex: '$\Theta_G$', with: {technology: first_gen, of: theta_g}}
  theta_g_jks: {<<: *jks, group: Θ_G, group_tex: '$\Theta_G$', with: {technology: jks, of: theta_g}}
  theta_g_second_gen: {<<: *second_gen, group: Θ_G, group_tex: '$\Theta_G$', with: {technology: second_gen, of: theta_g}}
  theta_h_first_gen: {<<: *first_gen, group: Θ_H, group_tex: '$\Theta_H$', with: {technology: first_gen, of: theta_h}}
  theta_h_jks: {<<: *jks, group: Θ_H, group_tex: '$\Theta_H$', with: {technology: jks, of: theta_h}}
  theta_h_second_gen: {<<: *second_gen, group: Θ_H, group_tex: '$\Theta_H$', with: {technology: second_gen, of: theta_h}}
  theta_j_first_gen: {<<: *first_gen, group: Θ_J, group_tex: '$\Theta_J$', new_panel: true, with: {technology: first_gen, of: theta_j}}
  theta_j_jks: {<<: *jks, group: Θ_J, group_tex: '$\Theta_J$', with: {technology: jks, of: theta_j}}
  theta_j_second_gen: {<<: *second_gen, group: Θ_J, group_tex: '$\Theta_J$', with: {technology: second_gen, of: theta_j}}
  impact_first_gen: {<<: *first_gen, group: Impact elasticity, with: {technology: first_gen, of: impact}}
  impact_jks: {<<: *jks, group: Impact elasticity, with: {technology: jks, of: impact}}
  impact_second_gen: {<<: *second_gen, group: Impact elasticity, with: {technology: second_gen, of: impact}}

_two_rows: &two_rows
  no_stealing: No business stealing
  stealing: With business stealing

_three_rows: &three_rows
  exogenous: {label: Exogenous growth, economy: exogenous}
  no_stealing: No business stealing
  stealing: With business stealing

_notes:
  - &gap >-
    Log deviations from the initial trend. The research technologies are, from the left, first
    generation, Jones/Kortum/Segerstrom and second generation.
  - &factor The factor on the initial path's consumption that is as good as the change, transition included.
  - &q_note
    text: >-
      This q follows a convention inferred from the printed numbers, and is not the model's: capital is
      valued at spot rates compounded from date 0. --config corrected gives the model's q, which is
      much flatter.
    when: {q_method: published, solver: linear}
  - &population_note
    text: >-
      As the printed numbers imply, population growth drops at once and the labor force jumps in level.
      --config corrected gives the gradual path that section G.4 describes.
    when: {population_path: published}
  - &no_first_gen >-
    The first generation is left out, as in print: entry ceases in it after even a slight fall in
    population growth.

_kinds:
  - &table {stub: "φ, ψ", economy: "{row}_{technology}", rows: *two_rows, columns: *horizons}
  - &welfare {<<: *table, quantity: welfare, columns: *long_run, notes: [*factor]}
  - &productivity {<<: *table, quantity: "productivity_{at}", notes: [*gap]}
  - &output {<<: *table, quantity: "output_{at}", notes: [*gap]}
  - &tobin_q {<<: *table, quantity: "tobin_q_{at}", notes: [*q_note]}
  - &labor_share {<<: *table, quantity: "labor_share_{at}"}
  - &entry_share {<<: *table, quantity: "entry_share_{at}"}
  - &research_labor {<<: *table, quantity: "research_labor_{at}"}
  - &thetas
    <<: *table
    quantity: "after.{of}"
    columns: *elasticities
    notes: [On the new balanced growth path.]

_population: &population
  experiment: population
  columns:
    <<: *horizons
    y20_first_gen: {<<: *first_gen, group: 20 years, blank: true}
    y100_first_gen: {<<: *first_gen, group: 100 years, blank: true}
  notes: [*no_first_gen, *population_note]

"1":
  <<: *welfare
  title: Welfare gains, uniform subsidy experiment
  experiment: uniform_subsidy

"2":
  <<: *productivity
  title: Aggregate productivity, uniform subsidy experiment
  experiment: uniform_subsidy

"3":
  <<: *output
  title: Aggregate output, uniform subsidy experiment
  experiment: uniform_subsidy
  cells:
    no_stealing/y100_first_gen: {fitted: Gave the digits of incumbent_intensity}

"4":
  <<: *tobin_q
  title: Tobin's q, uniform subsidy experiment
  experiment: uniform_subsidy

"5":
  <<: *labor_share
  title: Labor share, uniform subsidy experiment
  experiment: uniform_subsidy

"6":
  <<: *entry_share
  title: Employment share of entrants, uniform subsidy experiment
  experiment: uniform_subsidy

"7":
  <<: *research_labor
  title: Allocation of labor L_r/L_p, uniform subsidy experiment
  experiment: uniform_subsidy
  cells:
    stealing/y20_jks: {fitted: Gave the digits of capital_output}

"8":
  <<: *thetas
  title: Elasticities, uniform subsidy experiment
  experiment: uniform_subsidy

"9":
  <<: *welfare
  title: Welfare gains, markup experiment
  experiment: markup

"10":
  <<: *productivity
  title: Aggregate productivity, markup experiment
  experiment: markup

"11":
  <<: *output
  title: Aggregate output, markup experiment
  experiment: markup

"12":
  <<: *tobin_q
  title: Tobin's q, markup experiment
  experiment: markup

"13":
  <<: *labor_share
  title: Labor share, markup experiment
  experiment: markup
  notes:
    - text: >-
        As the printed numbers imply, the profit share stays at its old value. With the new one the
        labor share falls; --config corrected gives that.
      when: {labor_share_method: published}

"14":
  <<: *entry_share
  title: Employment share of entrants, markup experiment
  experiment: markup

"15":
  <<: *research_labor
  title: Allocation of labor L_r/L_p, markup experiment
  experiment: markup

"16":
  <<: *thetas
  title: Elasticities, markup experiment
  experiment: markup

"17":
  <<: *productivity
  title: Aggregate productivity, corporate profits tax experiment
  experiment: corporate_tax
  rows: *three_rows

"18":
  <<: *output
  title: Aggregate output, corporate profits tax experiment
  experiment: corporate_tax
  rows: *three_rows

"19":
  <<: *tobin_q
  title: Tobin's q, corporate profits tax experiment
  experiment: corporate_tax
  rows: *three_rows

"20":
  <<: *welfare
  title: Welfare gains, corporate profits tax experiment
  experiment: corporate_tax
  rows: *three_rows

"21":
  <<: *labor_share
  title: Labor share, corporate profits tax experiment
  experiment: corporate_tax
  rows: *three_rows

"22":
  <<: *entry_share
  title: Employment share of entrants, corporate profits tax experiment
  experiment: corporate_tax
  rows: *three_rows

"23":
  <<: *research_labor
  title: Allocation of labor L_r/L_p, corporate profits tax experiment
  experiment: corporate_tax
  rows: *three_rows

"24":
  <<: *thetas
  title: Elasticities, corporate profits tax experiment
  experiment: corporate_tax
  cells:
    stealing/theta_h_jks: {fitted: Gave the digits of entry_product_share}

"25":
  <<: *welfare
  title: Welfare gains, corporate profits tax experiment with incumbents' innovation fixed
  experiment: corporate_tax_fixed
  rows: *three_rows

"26":
  <<: *productivity
  title: Aggregate productivity, corporate profits tax experiment with incumbents' innovation fixed
  experiment: corporate_tax_fixed
  rows: *three_rows
  cells:
    no_stealing/y100_first_gen: {fitted: Gave the digits of tau_corp_new}

"27":
  <<: *output
  title: Aggregate output, corporate profits tax experiment with incumbents' innovation fixed
  experiment: corporate_tax_fixed
  rows: *three_rows
  cells:
    no_stealing/y100_jks: {fitted: Gave the digits of dlog_capital_output}

"28":
  <<: *research_labor
  title: Allocation of labor L_r/L_p, corporate profits tax experiment with incumbents' innovation fixed
  experiment: corporate_tax_fixed
  rows: *three_rows

"29":
  <<: *table
  title: Balanced growth rates, population growth experiment
  experiment: population
  quantity: "after.{of}"
  columns:
    g_z_jks: {<<: *jks, group: Z, group_tex: $Z$, with: {technology: jks, of: g_z}}
    g_z_second_gen: {<<: *second_gen, group: Z, group_tex: $Z$, with: {technology: second_gen, of: g_z}}
    g_m_jks: {<<: *jks, group: M, group_tex: $M$, with: {technology: jks, of: g_m}}
    g_m_second_gen: {<<: *second_gen, group: M, group_tex: $M$, with: {technology: second_gen, of: g_m}}
    g_yl_jks: {<<: *jks, group: Y/L, group_tex: $Y/L$, with: {technology: jks, of: g_yl}}
    g_yl_second_gen: {<<: *second_gen, group: Y/L, group_tex: $Y/L$, with: {technology: second_gen, of: g_yl}}

"30":
  <<: [*population, *productivity]
  title: Aggregate productivity, population growth experiment
  notes: [*gap, *no_first_gen, *population_note]

"31":
  <<: [*population, *output]
  title: Output per capita, population growth experiment
  cells:
    no_stealing/y100_second_gen: {fitted: Gave the digits of pop_level_shift}
  notes: [*gap, *no_first_gen, *population_note]

"32":
  <<: [*population, *tobin_q]
  title: Tobin's q, population growth experiment
  notes: [*no_first_gen, *population_note, *q_note]

"33":
  <<: [*population, *labor_share]
  title: Labor share, population growth experiment

"34":
  <<: [*population, *entry_share]
  title: Employment share of entrants, population growth experiment

"35":
  <<: [*population, *research_labor]
  title: Allocation of labor L_r/L_p, population growth experiment

"36":
  <<: *thetas
  title: Elasticities, population growth experiment
  experiment: population
  cells:
    no_stealing/theta_g_first_gen: {blank: true}
    no_stealing/theta_h_first_gen: {blank: true}
    no_stealing/theta_j_first_gen: {blank: true}
    no_stealing/impact_first_gen: {blank: true}
    stealing/theta_g_first_gen: {blank: true}
    stealing/theta_h_first_gen: {blank: true}
    stealing/theta_j_first_gen: {blank: true}
    stealing/impact_first_gen: {blank: true}
  notes: [On the new balanced growth path., *no_first_gen]

_entry_decline: &entry_decline
  experiment: entry_decline
  quantity: "{column}"
  notes:
    - >-
      No transition is solved. The log of the entrants' share moves in a straight line for 20 years,
      and productivity follows from its gap to the new balanced growth path.
  columns:
    theta_g: {label: "Θ_G'", tex: "$\\Theta_G'$", quantity: after.theta_g}
    dlog_entry_share: {label: "log S_e'/S_e", tex: "$\\log S_e'/S_e$"}
    dg_z: {label: "g_Z' - g_Z", tex: "$g_Z' - g_Z$"}
    dlog_z20: {label: "log Z_20/Z_0 - 20 g_Z", tex: '$\log Z_{20}/Z_0 - 20 g_Z$'}
  rows:
    uniform_tax_first_gen: {label: First generation, group: Uniform innovation tax, variant: uniform_tax, with: {technology: first_gen}}
    uniform_tax_jks: {label: J/K/S, group: Uniform innovation tax, variant: uniform_tax, with: {technology: jks}}
    uniform_tax_second_gen: {label: Second generation, group: Uniform innovation tax, variant: uniform_tax, with: {technology: second_gen}}
    entry_tax_first_gen: {label: First generation, group: Entry tax, variant: entry_tax, with: {technology: first_gen}}
    entry_tax_jks: {label: J/K/S, group: Entry tax, variant: entry_tax, with: {technology: jks}}
    entry_tax_second_gen: {label: Second generation, group: Entry tax, variant: entry_tax, with: {technology: second_gen}}
    population_first_gen: {label: First generation, group: Population growth decline, blank: true}
    population_jks: {label: J/K/S, group: Population growth decline, variant: population, with: {technology: jks}}
    population_second_gen: {label: Second generation, group: Population growth decline, variant: population, with: {technology: second_gen}}

"37":
  <<: *entry_decline
  title: Reduction in firm entry and aggregate productivity, without business stealing
  economy: "no_stealing_{technology}"
  cells:
    entry_tax_second_gen/dlog_z20: {fitted: Gave the digits of incumbent_new_product_share}
    population_jks/dlog_z20: {fitted: Gave the digits of entry_employment_share}

"38":
  <<: *entry_decline
  title: Reduction in firm entry and aggregate productivity, with business stealing
  economy: "stealing_{technology}"

text:
  title: Numbers quoted in the text
  layout: list
  quantity: "after.{column}"
  cells:
    initial_bgp/g_z: {label: Productivity growth, group: Initial path, quantity: g_z}
    initial_bgp/g_yl: {label: Growth of output per head, group: Initial path, quantity: g_yl}
    initial_bgp/g_m: {label: Product growth, group: Initial path, input: g_m}
    initial_bgp/g_l: {label: Population growth, group: Initial path, input: g_l}
    initial_bgp/tobin_q: {label: Tobin's q, group: Initial path, input: tobin_q}
    initial_bgp/entry_share: {label: Entrants' employment share, group: Initial path, input: entry_employment_share}
    initial_bgp/labor_share: {label: Labor share, group: Initial path, quantity: labor_share,
      fitted: Gave the digits of production_labor_share}
    initial_bgp/research_labor: {label: L_r/L_p, group: Initial path, quantity: research_labor}
    initial_bgp/innovation_intensity: {label: Innovation intensity, group: Initial path, quantity: innovation_intensity}
    uniform_subsidy/innovation_intensity: {label: Innovation intensity, group: Uniform subsidy, experiment: "{row}"}
    uniform_subsidy/research_labor: {label: L_r/L_p, group: Uniform subsidy, experiment: "{row}"}
    markup/innovation_intensity: {label: Innovation intensity, group: Higher markup, experiment: "{row}"}
    corporate_tax/lambda_k: {label: Expensing rate, group: Tax cut, experiment: "{row}"}
    corporate_tax/research_labor: {label: L_r/L_p, group: Tax cut, experiment: "{row}"}
    corporate_tax/g_z_second_gen: {label: Productivity growth, group: "Tax cut, second generation",
      experiment: "{row}", economy: no_stealing_second_gen, quantity: after.g_z}
    corporate_tax/g_m_second_gen: {label: Product growth, group: "Tax cut, second generation",
      experiment: "{row}", economy: no_stealing_second_gen, quantity: after.g_m}
    corporate_tax/g_yl_second_gen: {label: Growth of output per head, group: "Tax cut, second generation",
      experiment: "{row}", economy: no_stealing_second_gen, quantity: after.g_yl}
    entry_decline/entry_share: {label: Entrants' employment share, group: Decline in entry,
      experiment: "{row}", variant: uniform_tax, quantity: entry_share_y20}
  notes: ["Without business stealing, and with the J/K/S technology unless another is named."]
