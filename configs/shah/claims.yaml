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

only_entry_helps:
  text: >-
    Comparing steady states, households gain from the 60% entry subsidy and lose from the 50% R&D
    subsidy: the compensating variation is negative for the one and positive for the other.
  source: Sections 5 and 6
  reverses_under: [no_spillover]
  requires:
    - {label: Entry subsidy (%), cell: 5/compensating_variation/tau_e_60, below: 0}
    - {label: R&D subsidy (%), cell: 4/compensating_variation/tau_r_50, above: 0}
