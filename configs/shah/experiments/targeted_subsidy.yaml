title: Targeted subsidies to R&D
description: >-
  The subsidy rises by 45 points for some firms or some spending only, as footnote 19 describes.
  The targets are ours.
variants:
  best_researchers:
    label: Research productivity of 15 or more
    change: {tau_r_extra: 0.45, target_eps_r_min: 15}
  worst_researchers:
    label: Research productivity of 10 or less
    change: {tau_r_extra: 0.45, target_eps_r_max: 10}
  capped:
    label: The first 0.002 of spending
    change: {tau_r_extra: 0.45, target_spending_cap: 0.002}
