verdict: >-
  The policy effects replicate roughly and the baseline's levels do not; subsidising entry beats
  subsidising R&D, but by less than the paper says.

findings:
  same_cost:
    kind: conclusion
    title: For the same cost, the entry subsidy raises output 5 times as much as the R&D subsidy, not 10.
    text: >-
      The introduction compares a 60% entry subsidy with a 50% R&D subsidy, but the first costs 2.2
      times as much. At equal cost the entry subsidy is 29%, and raises output by 0.47% against 0.09%.
    tables: [4, 5]
    numbers:
      5:
        experiment: equal_cost
        variant: entry_same_cost
        quantity: output_gain
        over: {experiment: equal_cost, variant: rd, quantity: output_gain}
      10: {printed: text/output_gain_ratio/value}
      2.2:
        experiment: equal_cost
        variant: entry
        quantity: extra_outlay
        over: {experiment: equal_cost, variant: rd, quantity: extra_outlay}
      29: {experiment: equal_cost, variant: entry_same_cost, quantity: equal_cost_tau_e, scale: 100}
      0.47: {experiment: equal_cost, variant: entry_same_cost, quantity: output_gain}
      0.09: {experiment: equal_cost, variant: rd, quantity: output_gain}

  transition:
    kind: conclusion
    title: Counting the transition, the entry subsidy's welfare gain shrinks from 0.16% to 0.01%.
    text: >-
      A gain so small does not keep its sign under every reading of the model. The R&D subsidy loses
      0.40% of consumption, against 0.36% in the long run. At equal cost the entry subsidy loses too,
      but only 0.02%, so it still ranks first. The transition is ours: the paper compares steady states.
    tables: [4, 5]
    figures: [subsidy-transitions]
    numbers:
      0.16: {experiment: equal_cost, variant: entry, quantity: welfare_long_run}
      0.01: {experiment: equal_cost, variant: entry, quantity: welfare_transition}
      0.40: {experiment: equal_cost, variant: rd, quantity: welfare_transition, scale: -1}
      0.36: {experiment: equal_cost, variant: rd, quantity: welfare_long_run, scale: -1}
      0.02: {experiment: equal_cost, variant: entry_same_cost, quantity: welfare_transition, scale: -1}

  levels:
    kind: difference
    title: "The printed parameters do not give the printed levels: capital is 1.10, not 1.04."
    text: >-
      The mass of firms is 1.27 for 1.31. The rounding of the parameters could explain this, and so
      could the paper's grids, which are not known.
    tables: [2, 4, 5]
    numbers:
      1.10: 4/capital/baseline
      1.04: {printed: 4/capital/baseline}
      1.27: 4/firm_mass/baseline
      1.31: {printed: 4/firm_mass/baseline}

  spillover:
    kind: conclusion
    title: Without the negative spillover the ranking reverses, as the paper itself says.
    text: The R&D subsidy then raises output by 3.5%, for the printed 3.2%, and the entry subsidy by 0.5%.
    tables: [text]
    numbers:
      3.5: text/output_gain_no_spillover/tau_r_50
      3.2: {printed: text/output_gain_no_spillover/tau_r_50}
      0.5: {experiment: entry_subsidy, variant: tau_e_60, quantity: output_gain, config: no_spillover}

  readings:
    kind: evidence
    title: Our copy lacks the solution appendix, so we chose readings of the model with the tables in view.
    text: >-
      The cells that match are therefore not out of sample. Some match by luck too, since finer grids
      move the last printed digit of several indices.
    tables: [4, 5]

  debt:
    kind: erratum
    title: Table 2 prints debt of 0.34 of capital, though no firm may borrow more than 0.3 of it.
    text: We get 0.21.
    tables: [2]
    numbers:
      0.34: {printed: 2/debt_capital/model}
      0.3: {input: theta}
      0.21: 2/debt_capital/model

  compensating_variation:
    kind: erratum
    title: Table 4 prints a compensating variation of 0.076 that its own column contradicts.
    text: >-
      We get 0.063. The row's label calls it a share of income, but it is reproduced by the
      loss of utility over the level of utility.
    tables: [4]
    numbers:
      0.076: {printed: 4/compensating_variation/tau_r_20}
      0.063: 4/compensating_variation/tau_r_20

  resources:
    kind: erratum
    title: Table 4's consumption of 0.44 is more than its output less depreciation.
    text: The cash of potential entrants fills most of the gap, though condition 6 does not count it.
    tables: [4]
    numbers:
      0.44: {printed: 4/consumption/baseline}

  equations:
    kind: erratum
    title: Three of the model's conditions disagree with its prose.
    text: >-
      Equation (6) omits the cost of continuing, equations (7) and (8) would let entrants keep all
      their cash, and condition 9 has the wrong sign on entrants' dividends.

  calibration:
    kind: erratum
    title: The target for capital over output is 2.3 in section 4, and 2.1 in Table 2.
    text: The effect of R&D on productivity is also estimated on the log of the stock, and applied to its level.
    tables: [2]
    numbers:
      2.3: {printed: text/capital_output_target/data}
      2.1: {printed: 2/capital_output/data}

  entry_effects:
    kind: difference
    title: The 60% entry subsidy raises output by 0.9% here, and by 1.0% in print.
    text: Its effects depend on the grid of entrants' cash, which we inferred.
    tables: [5]
    numbers:
      0.9: {experiment: entry_subsidy, variant: tau_e_60, quantity: output_gain}
      1.0: {quoted: Section 6}

  best_researchers:
    kind: difference
    title: The best researchers without a constraint cut their R&D under the subsidy here, and raise it in print.
    text: Their investment is 0.81 times the baseline's, for the printed 1.06. No cause is known.
    tables: [text]
    numbers:
      0.81: text/rd_ratio_unconstrained_high_eps_r/tau_r_50
      1.06: {printed: text/rd_ratio_unconstrained_high_eps_r/tau_r_50}

  estimates:
    kind: difference
    title: The estimated effects of R&D on productivity were not reproduced, as they need Compustat.
    text: The model takes them as printed. The estimator runs on your own panel, with `--data`.
    tables: [1]
