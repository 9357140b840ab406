verdict: >-
  The models' tables mostly replicate on the paper's grids, and the conclusions survive on exact ones; the
  regressions were not reproduced.

findings:
  grids:
    kind: conclusion
    title: On exact grids the firing tax lowers growth by 0.08 points, against 0.09 on the paper's.
    text: >-
      The printed digits belong to the paper's grids, which lose some quality at their ends every
      year. The R&D subsidy that offsets the tax is 6.3% on exact grids, for the printed 7.3%. See
      `--config converged`.
    tables: [12, text]
    figures: [firing-tax]
    numbers:
      0.08: {experiment: firing_tax, quantity: change.growth, scale: -1, config: converged}
      0.09: {experiment: firing_tax, quantity: change.growth, scale: -1}
      6.3: {cell: text/offsetting_subsidy/baseline, config: converged}
      7.3: {printed: text/offsetting_subsidy/baseline}

  extension_2:
    kind: conclusion
    title: "Extension 2 is far from converged: its growth of 1.48% becomes 1.88% on exact grids."
    text: Its printed numbers describe the paper's grids more than they do the model.
    tables: [2]
    numbers:
      1.48: {quantity: growth, economy: ext2}
      1.88: {quantity: growth, economy: ext2, config: converged}

  recovered_inputs:
    kind: evidence
    title: The appendix does not print the baseline's parameters, so we recovered them from its targets.
    text: >-
      The cells that are targets count as fitted. We also inferred the lowest node of quality and the
      mean size of an establishment from the tables.
    tables: [1, 2, 7]

  transition:
    kind: conclusion
    title: Counting the transition hardly alters the cost of the firing tax, 1.280% of consumption against 1.285%.
    text: >-
      Both are on exact grids, and the path is ours: the appendix has none. Lost growth still costs
      more than the lower level, 1.45% against 0.93%. The sign depends on the calibration: where
      incumbents drive growth, households gain 0.69%.
    figures: [firing-transition]
    numbers:
      1.280: {experiment: firing_tax, quantity: welfare_transition, scale: -1}
      1.285: {experiment: firing_tax, quantity: welfare_long_run, scale: -1}
      1.45: {experiment: firing_tax, quantity: transition_loss_growth}
      0.93: {experiment: firing_tax, quantity: transition_loss_level}
      0.69: {experiment: firing_tax, economy: incumbent_driven, quantity: welfare_transition}

  exit:
    kind: erratum
    title: Table 9 prints 4.9 for job destruction from exit, where its own column implies 4.55.
    text: Exit destroys the jobs of displaced and of dying firms. The other five columns obey that identity.
    tables: [9]
    numbers:
      4.9: {printed: 9/job_destruction_exit/small_step_ratio_no_tax}
      4.55: 9/job_destruction_exit/small_step_ratio_no_tax

  employment:
    kind: erratum
    title: Table 9 prints employment of 98.8, where its own output and output per worker imply 98.6.
    tables: [9]
    numbers:
      98.8: {printed: 9/employment_index/small_step_ratio_tax}
      98.6: 9/employment_index/small_step_ratio_tax

  copied_columns:
    kind: erratum
    title: Both columns [3] of Table 16 are copies of columns [1].
    text: They should be for the year 2005 alone, for which Table 17 has far fewer observations.
    tables: [16]

  appendix_b:
    kind: erratum
    title: Appendix B misprints the growth of quality and the base of the tax.
    text: >-
      In sections B.1 and B.3, the last term of growth lacks the ratio of inactive to active lines,
      times that of their mean qualities. Section B.4 taxes this year's workers less themselves, which
      is zero, and means last year's less this year's.

  algorithm:
    kind: erratum
    title: The algorithm of Appendix D cannot be run as printed.
    text: >-
      Step 1 starts a log grid at zero; the tables need 1e-10. Step 6(d) integrates the density of
      quality, and its own footnote needs quality times that density.
    numbers:
      1e-10: {input: q_min}

  appendix_e:
    kind: erratum
    title: Appendix E has three slips in its formulas and prose.
    text: >-
      R&D spending in section E.2.2 should use the cost that depends on size. Section E.2.3 says that
      Extension 2 keeps the baseline's exit rate, but Table 1 has 0.015. Consumption in section E.4
      lacks the labour tax of equation (10).
    tables: [1]
    numbers:
      0.015: {input: delta, economy: ext2}

  regressions:
    kind: difference
    title: The regressions of Tables 16 to 18 were not reproduced, as their data were not at hand.
    text: They run on your own files, with `--data`.
    tables: [16, 17, 18]

  expanding_ratio:
    kind: difference
    title: The ratio of expanding to contracting establishments is 0.98 here and 1.04 in print.
    text: No cause is known.
    tables: [8]
    numbers:
      0.98: 8/expanding_ratio/small_step_ratio
      1.04: {printed: 8/expanding_ratio/small_step_ratio}
