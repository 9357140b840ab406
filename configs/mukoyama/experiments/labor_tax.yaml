title: A small labour tax
description: A tax on labour income, paid back as a lump sum (Table 10).
change: {labor_tax: labor_tax_small}
