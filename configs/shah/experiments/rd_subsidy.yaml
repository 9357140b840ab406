title: A subsidy to R&D
description: The columns of Table 4. The corporation tax keeps the government's surplus.
variants:
  tau_r_50: {label: Large subsidy, change: {tau_r: tau_r_experiment}}
  tau_r_20: {label: "20%", change: {tau_r: 0.2}}
  tau_r_10: {label: "10%", change: {tau_r: 0.1}}
  tau_r_0: {label: None, change: {tau_r: 0}}
