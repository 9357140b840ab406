title: The two subsidies after recalibration
description: Six inputs are first refitted, as by the calibrations `model` and `data`.
method: from_recalibrated
transition: false
variants:
  rd_model:
    label: R&D, model moments
    change: &rd {tau_r: tau_r_experiment}
    options: &model
      capital_output: 2.11
      labor_share: 61
      hours: 31
      entry_rate: 10.4
      entrant_relative_size: 24.7
      firm_mass: 1.31
  entry_model:
    label: Entry, model moments
    change: &entry {tau_e: tau_e_experiment}
    options: *model
  rd_data:
    label: R&D, data moments
    change: *rd
    options: &data
      capital_output: 2.1
      labor_share: 60
      hours: 33
      entry_rate: 10.6
      entrant_relative_size: 25.6
      firm_mass: 1.31
  entry_data:
    label: Entry, data moments
    change: *entry
    options: *data
