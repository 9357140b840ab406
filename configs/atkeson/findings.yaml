verdict: >-
  The tables replicate, given digits that we inferred, but two conclusions rest on conventions that
  the paper's own model contradicts.

findings:
  tobin_q:
    kind: conclusion
    title: After the tax cut the model's own Tobin's q rises to 1.21, where Table 19 has it fall to 1.09.
    text: >-
      That is for the first-generation technology, from a start of 1.15. The printed tables are
      reproduced only if capital is valued with each month's rate compounded from date 0, a growth
      gap is left in monthly units, and the current dividend is left out. The defaults follow print,
      and `--config corrected` gives the model's own q, which is much flatter.
    tables: [4, 12, 19, 32]
    numbers:
      1.21: {cell: 19/no_stealing/y20_first_gen, config: corrected}
      1.09: {printed: 19/no_stealing/y20_first_gen}
      1.15: {input: tobin_q}

  labor_share:
    kind: conclusion
    title: A higher markup lowers the labor share to 0.712, where Table 13 has it rise to 0.726.
    text: >-
      It starts at 0.716. Print is reproduced only with the old profit share, though the markup has
      risen. `--config corrected` uses the new one.
    tables: [13]
    numbers:
      0.712: {cell: 13/no_stealing/y20_jks, config: corrected}
      0.726: {printed: 13/no_stealing/y20_jks}
      0.716: {printed: text/initial_bgp/labor_share}

  inferred_digits:
    kind: evidence
    title: With the input digits that we inferred 520 cells match, and without them 214.
    text: >-
      We chose those digits with the tables in view, so the higher count overstates the evidence.
      The lower one puts each unprinted input in the middle of its range. `--config rounded` puts
      only six inputs back to print. Then 290 cells match, among them 8 of the 18 of Table 17, and no
      claim changes its verdict.
    tables: [17]
    numbers:
      290: {matching: all, config: rounded}
      520: {matching: all}
      214: {matching: printed}
      8: {matching: 17, config: rounded}
      18: {matching: 17}

  production_labor_share:
    kind: evidence
    title: Our share of production labor, 0.65476, does not round to the printed 0.654.
    text: >-
      The printed value contradicts the paper's own labor share of 0.7162: with the printed 0.061 of
      incumbents' research, it can add up to 0.7160 at most. It looks truncated, not rounded.
    tables: [text]
    numbers:
      0.65476: {input: production_labor_share}
      0.654: {input: production_labor_share, config: rounded}
      0.061: {input: incumbent_intensity, config: rounded}
      0.7162: {printed: text/initial_bgp/labor_share}
      0.7160: {derived: The upper ends of the two printed numbers' rounding intervals}

  linear_approximation:
    kind: conclusion
    title: The paper's linear approximation is good, and worst where growth is endogenous.
    text: >-
      A century after the tax cut, first-generation productivity is up by 0.277 in logs on the exact
      path, and by 0.265 on the linear one. Under J/K/S the two give 0.038.
    tables: [17]
    numbers:
      0.277: {cell: 17/no_stealing/y100_first_gen, config: nonlinear}
      0.265: 17/no_stealing/y100_first_gen
      0.038: {cell: 17/no_stealing/y100_jks, config: nonlinear}

  transition:
    kind: conclusion
    title: The paper's welfare already counts the transition, and must, since adjustment is slow.
    text: >-
      A tenth more research labor is worth 2.7% of consumption under J/K/S, against 3.7% in the long
      run. Under the first-generation technology, whose half-life is 615 years, it is worth 24%
      against 2637%. These figures are first order.
    numbers:
      2.7: {experiment: research_labor, economy: no_stealing_jks, quantity: welfare_transition}
      3.7: {experiment: research_labor, economy: no_stealing_jks, quantity: welfare_long_run}
      615: {experiment: research_labor, economy: no_stealing_first_gen, quantity: half_life}
      24: {experiment: research_labor, economy: no_stealing_first_gen, quantity: welfare_transition}
      2637: {experiment: research_labor, economy: no_stealing_first_gen, quantity: welfare_long_run}

  population_path:
    kind: erratum
    title: The population tables use a sudden fall in growth, not the gradual one of section G.4.
    text: >-
      They also need a jump of 1.97% in the labor force, which Table 31 does not net out. On the
      gradual path of `--config corrected`, J/K/S productivity after a century is -0.156 and not
      -0.174.
    tables: [30, 31, 32, 33, 34, 35]
    numbers:
      1.97: {input: pop_level_shift, scale: 100}
      -0.156: {cell: 30/no_stealing/y100_jks, config: corrected}
      -0.174: {printed: 30/no_stealing/y100_jks}

  q_with_stealing:
    kind: erratum
    title: Section G.3 has first-generation Tobin's q fall after the tax cut, but with business stealing it rises.
    text: The paper's own Table 19 has it go from 1.15 to 1.248 in 20 years.
    tables: [19]
    numbers:
      1.15: {input: tobin_q}
      1.248: {printed: 19/stealing/y20_first_gen}

  copied_row:
    kind: erratum
    title: The last row of Table 27 is a copy of Table 26's.
    text: It gives productivity in place of output. Its first cell should be 0.030, not 0.016.
    tables: [27]
    numbers:
      0.030: 27/stealing/y20_first_gen
      0.016: {printed: 27/stealing/y20_first_gen}

  entry_tax:
    kind: erratum
    title: Table 38 prints 0.5316 for 0.5221.
    text: This is the entry tax under the second generation. The printed cell contradicts its own row.
    tables: [38]
    numbers:
      0.5316: {printed: 38/entry_tax_second_gen/dlog_z20}
      0.5221: 38/entry_tax_second_gen/dlog_z20

  linearization:
    kind: erratum
    title: Three terms of the log-linear system in section E are reversed.
    text: >-
      They are the sign of J in the price of research, the side on which A stands in the entry
      equation, and the ratio of incumbents' to entrants' investment.

  stray_factors:
    kind: erratum
    title: Equations (26) and (40) each have a factor too many.
    text: The first has a stray derivative of ζ, and the second divides by 1 plus the production subsidy.

  corollary:
    kind: erratum
    title: Equation (68) dates the trend one period early, and omits the period's length.
    text: Its proof also prints an equality of two logs of research labor where their difference is meant.

  calibration:
    kind: erratum
    title: Section F leaves the period's length out of three formulas.
    text: >-
      They are the cost of entry, the condition for business stealing, and the discount factor. Its
      share of incumbents' new products also has a stray factor η.

  notes:
    kind: erratum
    title: Two notes to tables and a sentence of section G.3 are misprinted.
    text: >-
      The note under Table 31 belongs under Table 33, and that under Table 35 has 0.0139 for 0.139.
      Section G.3 calls the effects negative "without" business stealing, and means "with".
    tables: [31, 35]
    numbers:
      0.0139: {quoted: Note to Table 35}
      0.139: text/initial_bgp/research_labor

  welfare_cell:
    kind: difference
    title: One welfare figure of Table 20 is 1.254 here and 1.257 in print, for no known cause.
    tables: [20]
    numbers:
      1.254: 20/no_stealing/first_gen
      1.257: {printed: 20/no_stealing/first_gen}
