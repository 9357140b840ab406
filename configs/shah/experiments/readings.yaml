title: The two subsidies under other readings of the paper
description: One reading changes at a time, before and after.
transition: false
variants:
  rd_no_endowment: {label: "R&D, no endowment", hold: {endowment_is_resource: 0}, change: &rd {tau_r: tau_r_experiment}}
  entry_no_endowment: {label: "Entry, no endowment", hold: {endowment_is_resource: 0}, change: &entry {tau_e: tau_e_experiment}}
  rd_total: {label: "R&D, total R&D", hold: {spillover_base: total}, change: *rd}
  entry_total: {label: "Entry, total R&D", hold: {spillover_base: total}, change: *entry}
  rd_shortfall: {label: "R&D, shortfall", hold: {entrant_debt: shortfall}, change: *rd}
  entry_shortfall: {label: "Entry, shortfall", hold: {entrant_debt: shortfall}, change: *entry}
  rd_save: {label: "R&D, save", hold: {entrant_debt: save}, change: *rd}
  entry_save: {label: "Entry, save", hold: {entrant_debt: save}, change: *entry}
  rd_equity: {label: "R&D, equity", hold: {continuation_cost: equity}, change: *rd}
  entry_equity: {label: "Entry, equity", hold: {continuation_cost: equity}, change: *entry}
