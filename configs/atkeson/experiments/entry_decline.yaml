title: A decline in entry
description: >-
  The log of entrants' employment share changes in a straight line over 20 years. No transition is
  solved.
method: entry_decline
variants:
  uniform_tax: {label: Uniform innovation tax, options: {cause: uniform_tax}}
  entry_tax: {label: Entry tax, options: {cause: entry_tax}}
  population: {label: Population growth decline, options: {cause: population}}
