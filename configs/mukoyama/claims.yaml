tax_lowers_growth:
  text: In the baseline, where entrants drive growth, the firing tax lowers it.
  source: Section E.4
  requires:
    - {label: "Growth with, without the tax", cell: 12/growth/nu_0, below: 12/growth/baseline}

like_a_labor_tax:
  text: >-
    The firing tax slows growth about as much as a 5% labour tax does. Here that means within a
    quarter of that tax's effect.
  source: Section E.4
  requires:
    - label: "Change in growth: firing tax, 0.75 x labour tax"
      cell: &firing {experiment: firing_tax, quantity: change.growth}
      below: &labor {experiment: labor_tax, quantity: change.growth}
      times: 0.75
    - {label: "Firing tax, 1.25 x labour tax", cell: *firing, above: *labor, times: 1.25}

small_steps_cancel:
  text: >-
    With small steps of innovation in the baseline's ratio, the firing tax leaves growth virtually
    unchanged. Here that means within 0.03 points.
  source: Section E.3.1
  requires:
    - label: Change in growth (points)
      cell: &small {experiment: firing_tax, economy: small_step_ratio, quantity: change.growth}
      above: -0.03
    - {label: "The same, from above", cell: *small, below: 0.03}

innovation_shifts:
  text: In the baseline, the tax makes incumbents innovate more, and entrants less.
  source: Section E.3.1
  requires:
    - {label: "Incumbents with, without", cell: 12/x_incumbent/nu_0, above: 12/x_incumbent/baseline}
    - {label: "Entrants with, without", cell: 12/mu/nu_0, below: 12/mu/baseline}

innovation_shifts_small_steps:
  text: With small steps of innovation too, the tax makes incumbents innovate more, and entrants less.
  source: Section E.3.1
  requires:
    - label: "Incumbents with, without"
      cell: 9/x_incumbent/small_step_ratio_tax
      above: 9/x_incumbent/small_step_ratio_no_tax
    - {label: "Entrants with, without", cell: 9/mu/small_step_ratio_tax, below: 9/mu/small_step_ratio_no_tax}

growth_outweighs_level:
  text: >-
    Comparing growth paths, the firing tax costs more welfare through lost growth than through the
    lower level of consumption.
  source: Appendix C
  requires:
    - label: Growth loss, level loss (%)
      cell: text/welfare_loss_growth/baseline
      above: text/welfare_loss_level/baseline

growth_outweighs_level_on_path:
  text: Counting the transition too, the firing tax lowers welfare, and more through growth than through the level.
  source: Appendix C, whose footnote 1 leaves the transition out
  transition: true
  requires:
    - {label: Gain (% of consumption), cell: {experiment: firing_tax, quantity: welfare_transition}, below: 0}
    - label: Growth loss, level loss (%)
      cell: {experiment: firing_tax, quantity: transition_loss_growth}
      above: {experiment: firing_tax, quantity: transition_loss_level}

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
