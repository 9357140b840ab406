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
