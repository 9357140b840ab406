tax_lowers_growth:
  text: In the baseline, where entrants drive growth, the firing tax lowers it.
  source: Section E.4
  requires:
    - {label: "Growth with, without the tax", cell: 12/growth/nu_0, below: 12/growth/baseline}

innovation_shifts:
  text: The tax makes incumbents innovate more, and entrants less.
  source: Section E.3.1
  requires:
    - {label: "Incumbents with, without", cell: 12/x_incumbent/nu_0, above: 12/x_incumbent/baseline}
    - {label: "Entrants with, without", cell: 12/mu/nu_0, below: 12/mu/baseline}

growth_outweighs_level:
  text: >-
    Comparing growth paths, the firing tax costs more welfare through lost growth than through the
    lower level of consumption.
  source: Appendix C
  requires:
    - label: Growth loss, level loss (%)
      cell: text/welfare_loss_growth/baseline
      above: text/welfare_loss_level/baseline

incumbents_cushion:
  text: Leaving out innovation by incumbents overstates the harm to growth.
  source: Section E.3.2
  requires:
    - {label: "Taxed growth: entrants only, baseline", cell: 9/growth/entrants_only_tax, below: 12/growth/nu_0}

varieties_suffer_more:
  text: With expanding varieties, where all innovation is entry, the tax slows growth more.
  source: Section E.5.4
  requires:
    - {label: "Taxed growth: varieties, baseline", cell: 14/growth/tax, below: 12/growth/nu_0}
