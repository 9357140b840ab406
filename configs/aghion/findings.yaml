verdict: >-
  The tables replicate once a misprinted input is mended, but half of the cells gave us inputs and so
  are no evidence.

findings:
  share_of_efficient_firms:
    kind: erratum
    title: Table OA-4 prints 0.010 for the share of efficient firms, but the results need 0.1.
    text: >-
      At the printed share these firms hold 5.7% of product lines and not 56.1%, and growth is 3.26%
      and not 1.82%. Concentration in Table OA-5 also equals their share of sales in Table OA-7, so
      they must be the top tenth.
    tables: [OA-4, OA-5, OA-7]
    numbers:
      0.010: {printed: OA-4/phi/value}
      0.1: {input: phi}
      5.7: {quantity: h_product_share, hold: {phi: 0.01}}
      56.1: {printed: OA-7/h_product_share/initial}
      3.26: {quantity: growth, hold: {phi: 0.01}}
      1.82: {printed: OA-5/growth/model}

  transition:
    kind: conclusion
    title: Counting the transition, households lose 1.0% of consumption, not the long run's 9.2%.
    text: >-
      Growth first bursts to 5.6%, and output stays above its old path until year 25. The sign turns
      with the size of the shock: if overhead costs fall by 44%, households gain 1.7%. It also turns
      with preferences: at a risk aversion of 2 they gain 1.8%. The appendix prints no path and no welfare.
    figures: [transition]
    numbers:
      1.0: {experiment: transition, quantity: welfare_transition, scale: -1}
      9.2: {experiment: transition, quantity: welfare_long_run, scale: -1}
      5.6: {experiment: transition, quantity: growth_first_year}
      25: {experiment: transition, quantity: output_lower_from}
      1.7: {experiment: transition, quantity: welfare_transition, hold: {psi_o_decline: 0.44}}
      1.8: {experiment: transition, quantity: welfare_transition, hold: {theta: 2}}

  ces_inputs:
    kind: evidence
    title: The appendix prints no CES inputs, so we fitted them to Tables OA-2 and OA-3.
    text: >-
      Those tables are therefore no evidence, and the inputs are not the authors'. Of the targets that
      took no part in the fit, the interest rate is close, at 6.06 for 6.1, and concentration is not,
      at 58.3 for 64.0.
    tables: [OA-2, OA-3]
    numbers:
      6.06: {quantity: interest_rate, economy: ces}
      6.1: {printed: OA-5/interest_rate/target}
      58.3: {quantity: concentration, economy: ces}
      64.0: {printed: OA-5/concentration/target}

  ces_transition:
    kind: conclusion
    title: In the CES economy households lose 0.5% with the transition counted, but that sign rests on our assumption.
    text: >-
      The long run alone gives a loss of 5.5%. The appendix does not say how quality is spread over
      product lines along the path, so we pool it each year. Weighting each line by its own quality
      turns the loss into a gain.
    figures: [transition-ces]
    numbers:
      0.5: {experiment: baseline_it, quantity: welfare_transition, scale: -1}
      5.5: {experiment: baseline_it, quantity: welfare_long_run, scale: -1}

  inferred_digits:
    kind: evidence
    title: Four Cobb-Douglas inputs carry digits that we chose with the tables in view.
    text: >-
      The cells that gave them count as fitted. At the printed digits, which `--config rounded`
      restores, initial growth is 1.80 for 1.82, and creative destruction 7.48 for 7.53.
    tables: [OA-5, OA-7]
    numbers:
      1.80: {cell: OA-5/growth/model, config: rounded}
      1.82: {printed: OA-5/growth/model}
      7.48: {cell: OA-7/creative_destruction/initial, config: rounded}
      7.53: {printed: OA-7/creative_destruction/initial}

  markup:
    kind: erratum
    title: Table OA-5 prints a markup of 1.27, and Table OA-7 prints the same number as 1.26.
    text: It is 1.2646, which becomes 1.27 only if it is rounded twice.
    tables: [OA-5, OA-7]
    numbers:
      1.27: {printed: OA-5/markup/model}
      1.26: {printed: OA-7/markup/initial}
      1.2646: OA-5/markup/model

  growth_measure:
    kind: erratum
    title: The Cobb-Douglas tables give growth in logs, where section OA-D defines a net rate.
    text: The net rates are 1.84 and 1.08, for the printed 1.82 and 1.07.
    tables: [OA-5, OA-6]
    numbers:
      1.84: {cell: OA-5/growth/model, hold: {growth_measure: net}}
      1.08: {cell: OA-6/growth/model, hold: {growth_measure: net}}
      1.82: {printed: OA-5/growth/model}
      1.07: {printed: OA-6/growth/model}

  corner:
    kind: erratum
    title: Section OA-D.1 assumes that inefficient firms never stop R&D two years running; they stop for 8.
    text: Its equation for the efficient firms' share is also a cubic, not a quadratic.
    figures: [transition]
    numbers:
      8: {experiment: transition, quantity: years_without_l_rd}

  multiplier:
    kind: erratum
    title: Equations (OA-13), (OA-18) and (OA-19) leave next year's multiplier undiscounted.
    text: No allocation changes, as long as the years without R&D start in year 1.

  placement:
    kind: erratum
    title: The share of the slowdown explained stands under Data, and belongs under Model.
    text: It moves with the size of the shock.
    tables: [OA-2, OA-3, OA-6]

  sector:
    kind: erratum
    title: Table OA-1 lists sector 336 twice.
    text: By their places in the list, the two are motor vehicles and other transport equipment.
    tables: [OA-1]
