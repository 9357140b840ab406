title: The two subsidies at the same cost
description: The paper compares the two large subsidies, of which that to entry costs far more.
variants:
  rd: {label: R&D, change: {tau_r: tau_r_experiment}}
  entry_same_cost: {label: "Entry, same cost", method: entry_at_equal_cost}
  entry_30: {label: "Entry, 30%", change: {tau_e: 0.3}}
  entry: {label: "Entry, large", change: {tau_e: tau_e_experiment}}
