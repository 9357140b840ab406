title: Closed-form calibration of section F
default: true
# Each target is the input of the same name.
targets:
  g_y: g_y
  g_m: g_m
  interest_rate: interest_rate
  tobin_q: tobin_q
  capital_output: capital_output
  incumbent_intensity: incumbent_intensity
  production_labor_share: production_labor_share
  entry_product_share: entry_product_share
  incumbent_new_product_share: incumbent_new_product_share
  entry_employment_share: entry_employment_share
  incumbent_new_employment_share: incumbent_new_employment_share
  entry_growth_contribution: entry_growth_contribution
