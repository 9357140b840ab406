title: The two subsidies without the spillover
description: nu3 is 0 before and after, as in Section 5.1. The ranking reverses.
hold: {nu3: 0}
variants:
  rd: {label: R&D, change: {tau_r: tau_r_experiment}}
  entry: {label: Entry, change: {tau_e: tau_e_experiment}}
