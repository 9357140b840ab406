verdict: >-
  The moments and the effects of trade mostly replicate at the printed inputs, but the calibration
  does not, and markups depend on a bound that the paper calls irrelevant.

findings:
  bound_on_gaps:
    kind: conclusion
    title: A wider bound on technology gaps takes the dispersion of markups from 49.5 to 97.9.
    text: >-
      Section B.1 calls the bound irrelevant. With gaps of up to 60 steps in place of 25, growth stays
      at 1.61%, but the mean markup goes from 33.0% to 37.6%, and trade raises the aggregate markup
      by 2.00 points, not 1.70. See `--config wide_gap`.
    tables: [C.2, text]
    numbers:
      49.5: C.2/markup_sd/baseline
      97.9: {cell: C.2/markup_sd/baseline, config: wide_gap}
      60: {input: n_max, config: wide_gap}
      25: {input: n_max}
      1.61: {cell: C.2/growth/baseline, config: wide_gap}
      33.0: C.2/markup_mean/baseline
      37.6: {cell: C.2/markup_mean/baseline, config: wide_gap}
      2.00: {cell: text/baseline_markup_change/value, config: wide_gap}
      1.70: text/baseline_markup_change/value

  unpaid_fixed_cost:
    kind: erratum
    title: The tables match only if exporters never pay the fixed cost that section C charges them.
    text: >-
      If they pay it, as under `--config corrected`, growth is 1.53 for the printed 1.59, and the
      initial trade share 9.19 for 11.62.
    tables: [C.2, C.3]
    numbers:
      1.53: {cell: C.2/growth/fixed_cost, config: corrected}
      1.59: {printed: C.2/growth/fixed_cost}
      9.19: {cell: C.3/fixed_cost_trade_share/initial, config: corrected}
      11.62: {printed: C.3/fixed_cost_trade_share/initial}

  transition:
    kind: conclusion
    title: Counting the transition, doubling trade is worth 7.7% of consumption, against 9.2% in the long run.
    text: >-
      Markups fall on impact and rise only slowly: after 50 years the aggregate markup is still 0.3
      points below where it began. The appendix prints no welfare.
    figures: [liberalization]
    numbers:
      7.7: {experiment: trade_liberalization, quantity: welfare_transition}
      9.2: {experiment: trade_liberalization, quantity: welfare_long_run}
      0.3: {experiment: trade_liberalization, quantity: markup_change_50, scale: -1}

  rebuilt_model:
    kind: evidence
    title: We rebuilt the model from the appendix alone, and chose some readings with the tables in view.
    text: >-
      They are the rule at the largest gap, the unpaid fixed cost, the impact on growth, and the
      calibration's objective and three of its bounds. The cells that gave them count as fitted.

  differences_of_rounded_cells:
    kind: evidence
    title: Of the near cells, 9 are differences that the paper took between its own rounded cells.
    text: We subtract before we round, so these miss by one last digit without any fault in the model.
    tables: [C.3]
    numbers:
      9: {derived: Near cells of Table C.3 whose printed value is the difference of two printed cells}

  objective:
    kind: erratum
    title: Table C.1 does not minimise the unweighted sum of absolute gaps that section B.2 states.
    text: We come close to it only with squared gaps, and a weight of 15 on growth.
    tables: [C.1]
    numbers:
      15: {input: growth_weight}

  planner:
    kind: erratum
    title: The planner's problem of section D.2 has no solution when gaps are unbounded.
    text: >-
      Its objective rises with each step that is added to the bound. Growth and R&D do settle, so we
      report those, and no gap in welfare.

  transition_algorithm:
    kind: erratum
    title: Two steps of the transition's algorithm in section B.3 cannot be what was run.
    text: >-
      Step 2(a) discounts only one of two values, so the final growth path would not be at rest. Step
      4(a) uses the final allocation of labour, but the impacts on growth match only if the allocation
      moves with the distribution.
    tables: [C.3]

  fringe:
    kind: erratum
    title: Equation (D.16) lets the fringe catch up whenever it is behind the Home leader.
    text: It must also be behind the Foreign leader, as in section B.3.

  calibration:
    kind: difference
    title: Calibrating anew gives parameters near those of Table C.1, but seldom their digits.
    text: >-
      Only 8 of them match. The objective is flat near its minimum, and the fringe's catch-up rate is
      barely identified: it runs to its bound of 6, for the printed 5.446.
    tables: [C.1]
    numbers:
      8: {matching: C.1}
      6: C.1/zeta/baseline
      5.446: {printed: C.1/zeta/baseline}

  fixed_cost_markups:
    kind: difference
    title: With a fixed cost of exporting, the mean markup is 41.6 here and 36.6 in print.
    text: No cause is known. The same economy's aggregate markup matches at both trade costs.
    tables: [C.2, C.3]
    numbers:
      41.6: C.2/markup_mean/fixed_cost
      36.6: {printed: C.2/markup_mean/fixed_cost}
