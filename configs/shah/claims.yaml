entry_beats_rd:
  text: A 60% entry subsidy raises output more than a 50% R&D subsidy does.
  source: Section 6
  reverses_under: [no_spillover]
  requires:
    - {label: "Gain (%): entry, R&D", cell: 5/output/tau_e_60, above: 4/output/tau_r_50, base: 100}

ten_times:
  text: >-
    The 60% entry subsidy raises output ten times as much as the 50% R&D subsidy does, whatever
    each costs. Here that means at least 9.5 times.
  source: Abstract and section 6
  reverses_under: [no_spillover]
  requires:
    - label: "Gain (%): entry, 9.5 x R&D"
      cell: 5/output/tau_e_60
      above: 4/output/tau_r_50
      base: 100
      times: 9.5

ten_times_same_cost:
  text: >-
    For the same cost, an entry subsidy raises output ten times as much as the 50% R&D subsidy does.
    Here that means at least 9.5 times.
  source: Introduction
  reverses_under: [no_spillover]
  requires:
    - label: "Gain (%): entry, 9.5 x R&D"
      cell: {experiment: equal_cost, variant: entry_same_cost, quantity: output_gain}
      above: {experiment: equal_cost, variant: rd, quantity: output_gain}
      times: 9.5

rd_does_little:
  text: >-
    Raising the R&D subsidy to 50% adds much to the stock of R&D but little to output, here taken as
    over 10% and under 0.5%.
  source: Section 7
  reverses_under: [no_spillover]
  requires:
    - {label: R&D stock (index), cell: 4/rd_stock/tau_r_50, above: 110}
    - {label: Output (index), cell: 4/output/tau_r_50, below: 100.5}

spillover_is_the_cause:
  text: >-
    Without the negative spillover, the 50% R&D subsidy would raise output far more. Here that means
    by over 2%.
  source: Introduction and section 5.1
  requires:
    - {label: Gain without the spillover (%), cell: text/output_gain_no_spillover/tau_r_50, above: 2}

subsidy_misallocates:
  text: >-
    The R&D subsidy raises the R&D of the worst researchers by more than that of the best, among
    firms at the collateral limit and among unconstrained ones.
  source: Section 5.1
  requires:
    - label: "At the limit: worst, best (times the baseline)"
      cell: text/rd_ratio_at_limit_low_eps_r/tau_r_50
      above: text/rd_ratio_at_limit_high_eps_r/tau_r_50
    - label: "Unconstrained: worst, best"
      cell: text/rd_ratio_unconstrained_low_eps_r/tau_r_50
      above: text/rd_ratio_unconstrained_high_eps_r/tau_r_50

unconstrained_invest_more:
  text: Among unconstrained firms, even the best researchers invest more in R&D under the subsidy.
  source: Section 5.1
  requires:
    - {label: Times the baseline, cell: text/rd_ratio_unconstrained_high_eps_r/tau_r_50, above: 1}

only_entry_helps:
  text: >-
    Comparing steady states, households gain from the 60% entry subsidy and lose from the 50% R&D
    subsidy: the compensating variation is negative for the one and positive for the other.
  source: Sections 5 and 6
  reverses_under: [no_spillover]
  requires:
    - {label: Entry subsidy (%), cell: 5/compensating_variation/tau_e_60, below: 0}
    - {label: R&D subsidy (%), cell: 4/compensating_variation/tau_r_50, above: 0}

only_entry_helps_on_path:
  text: >-
    Counting the transition too, households gain from the 60% entry subsidy and lose from the 50% R&D
    subsidy.
  source: Sections 5 and 6, which compare steady states only; the transition is ours
  transition: true
  reverses_under: [no_spillover]
  requires:
    - label: Entry subsidy (% of consumption)
      cell: {experiment: equal_cost, variant: entry, quantity: welfare_transition}
      above: 0
    - label: R&D subsidy
      cell: {experiment: equal_cost, variant: rd, quantity: welfare_transition}
      below: 0

entry_better_same_cost_on_path:
  text: >-
    For the same cost, and counting the transition, households are better off under an entry subsidy
    than under the 50% R&D subsidy.
  source: Our question, after the introduction's comparison at equal cost
  transition: true
  reverses_under: [no_spillover]
  requires:
    - label: "Gain (% of consumption): entry, R&D"
      cell: {experiment: equal_cost, variant: entry_same_cost, quantity: welfare_transition}
      above: {experiment: equal_cost, variant: rd, quantity: welfare_transition}
