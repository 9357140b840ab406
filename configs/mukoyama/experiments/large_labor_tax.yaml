title: A large increase in the labour tax
description: >-
  The tax starts at labor_tax_from, with xi lowered so that the economy before the increase is the
  untaxed one (Table 11).
method: from_taxed_labor
change: {labor_tax: labor_tax_to}
