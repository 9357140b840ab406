# Six inputs at their printed digits.
capital_output: 2.12
incumbent_intensity: 0.061
production_labor_share: 0.654
entry_employment_share: 0.027
tau_corp_new: 0.26
dlog_capital_output: 0.08
