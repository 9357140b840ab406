title: A firing tax with expanding varieties
description: eta_rd and xi are first fitted to the targets for growth and employment (Table 14).
method: from_fitted_varieties
economy: variety
hold: {tau: 0}
variants:
  tax: {label: Firing tax, change: {tau: tau_experiment}}
  high_tax: {label: High firing tax, change: {tau: tau_high}}
