title: A subsidy to entry
description: The columns of Table 5. The corporation tax keeps the government's surplus.
variants:
  tau_e_60: {label: Large subsidy, change: {tau_e: tau_e_experiment}}
  tau_e_30: {label: "30%", change: {tau_e: 0.3}}
  tau_e_5: {label: "5%", change: {tau_e: 0.05}}
