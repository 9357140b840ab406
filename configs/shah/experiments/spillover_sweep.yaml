title: The two subsidies under weaker spillovers
description: nu3 is scaled before and after, as in footnote 38.
method: from_scaled_spillover
transition: false
variants:
  rd_tenth: {label: "R&D, 0.1 x nu3", options: {scale: 0.1}, change: &rd {tau_r: tau_r_experiment}}
  entry_tenth: {label: "Entry, 0.1 x nu3", options: {scale: 0.1}, change: &entry {tau_e: tau_e_experiment}}
  rd_fifth: {label: "R&D, 0.2 x nu3", options: {scale: 0.2}, change: *rd}
  entry_fifth: {label: "Entry, 0.2 x nu3", options: {scale: 0.2}, change: *entry}
  rd_half: {label: "R&D, 0.5 x nu3", options: {scale: 0.5}, change: *rd}
  entry_half: {label: "Entry, 0.5 x nu3", options: {scale: 0.5}, change: *entry}
  rd_full: {label: "R&D, 1 x nu3", options: {scale: 1}, change: *rd}
  entry_full: {label: "Entry, 1 x nu3", options: {scale: 1}, change: *entry}
