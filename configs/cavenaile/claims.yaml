growth_rises:
  text: Doubling trade raises long-run productivity growth, in every calibration.
  source: Table C.3, and the abstract for the baseline
  requires:
    - {label: Baseline (points), cell: text/baseline_growth_change/value, above: 0}
    - {label: Lower markups, cell: C.3/low_markup_growth/total_change, above: 0}
    - {label: eta = 7, cell: C.3/eta_7_growth/total_change, above: 0}
    - {label: eta = 16, cell: C.3/eta_16_growth/total_change, above: 0}
    - {label: Fixed export cost, cell: C.3/fixed_cost_growth/total_change, above: 0}

markups_fall_first:
  text: On impact, foreign competition lowers the aggregate markup.
  source: Table C.3
  requires:
    - {label: Lower markups (points), cell: C.3/low_markup_aggregate_markup/impact, below: 0}
    - {label: eta = 7, cell: C.3/eta_7_aggregate_markup/impact, below: 0}
    - {label: eta = 16, cell: C.3/eta_16_aggregate_markup/impact, below: 0}
    - {label: Fixed export cost, cell: C.3/fixed_cost_aggregate_markup/impact, below: 0}

markups_end_higher:
  text: Once innovation has responded, the aggregate markup ends above where it began.
  source: Table C.3, and the abstract for the baseline
  requires:
    - {label: Baseline (points), cell: text/baseline_markup_change/value, above: 0}
    - {label: Lower markups, cell: C.3/low_markup_aggregate_markup/total_change, above: 0}
    - {label: eta = 7, cell: C.3/eta_7_aggregate_markup/total_change, above: 0}
    - {label: eta = 16, cell: C.3/eta_16_aggregate_markup/total_change, above: 0}
    - {label: Fixed export cost, cell: C.3/fixed_cost_aggregate_markup/total_change, above: 0}

trade_cuts_misallocation:
  text: Opening up from autarky reduces static misallocation.
  source: Section D.1
  requires:
    - {label: Fall in misallocation (%), cell: text/misallocation_reduction/value, above: 0}

bound_is_irrelevant:
  text: >-
    The bound on technology gaps is irrelevant in practice. Here that means that a bound of 60 steps
    raises growth, the mean markup and its dispersion by less than a twentieth.
  source: Section B.1
  requires:
    - label: "Growth at 60, 1.05 x at 25"
      cell: {cell: C.2/growth/baseline, hold: &wide {n_max: 60}}
      below: {cell: C.2/growth/baseline, hold: &narrow {n_max: 25}}
      times: 1.05
    - label: Mean markup, likewise
      cell: {cell: C.2/markup_mean/baseline, hold: *wide}
      below: {cell: C.2/markup_mean/baseline, hold: *narrow}
      times: 1.05
    - label: Dispersion of markups, likewise
      cell: {cell: C.2/markup_sd/baseline, hold: *wide}
      below: {cell: C.2/markup_sd/baseline, hold: *narrow}
      times: 1.05

households_gain:
  text: Counting the transition, households gain when trade doubles.
  source: Our question, as the appendix prints no welfare
  transition: true
  requires:
    - label: Gain (% of consumption)
      cell: {experiment: trade_liberalization, quantity: welfare_transition}
      above: 0
