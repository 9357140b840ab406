- status: differs
  cause: >-
    The printed baseline is not quite the minimum of the inferred objective: its distance is 0.1190,
    against 0.1168 here. zeta is barely identified and runs to its upper bound; the other parameters
    move by less than 2%.
  tolerance: 1e-3
  cells:
    C.1/lambda/baseline: 0.08641866
    C.1/chi_i/baseline: 1.345176
    C.1/chi_e/baseline: 23.59502
    C.1/eta/baseline: 11.14178
    C.1/tau/baseline: 1.288284
    C.1/omega_h/baseline: 0.493212
    C.1/xi/baseline: 0.2340236
    C.1/zeta/baseline: 6

- status: differs
  cause: >-
    Within 1% of print. The objective is inferred and is flat near its minimum: the distance at the
    printed values is less than 0.1% above ours.
  tolerance: 1e-3
  cells:
    C.1/chi_i/eta_7: 1.421457
    C.1/chi_i/eta_16: 1.319308
    C.1/chi_e/low_markup: 11.82881
    C.1/chi_e/eta_16: 20.15079
    C.1/tau/eta_7: 1.321699
    C.1/xi/eta_16: 0.2553222
    C.1/zeta/eta_16: 5

- status: differs
  cause: >-
    Up to 7.5% from print, presumably because this column's two markup moments in Table C.2 are not
    reproduced, so that the objective differs from the authors'.
  tolerance: 1e-3
  cells:
    C.1/lambda/fixed_cost: 0.07638649
    C.1/chi_i/fixed_cost: 1.658321
    C.1/chi_e/fixed_cost: 22.46919
    C.1/eta/fixed_cost: 9.140637
    C.1/tau/fixed_cost: 1.235118
    C.1/omega_h/fixed_cost: 0.4934829
    C.1/xi/fixed_cost: 0.211676

- status: differs
  cause: >-
    Cause unknown; perhaps a misprint, since the same economy's dispersion of markups matches, and
    so does its aggregate markup in Table C.3.
  tolerance: 1e-4
  cells:
    C.2/markup_mean/eta_7: 39.85738

- status: differs
  cause: >-
    Cause unknown. The definitions of section B.2 do not give the printed pair, although the same
    economy's aggregate markup matches at both trade costs in Table C.3.
  tolerance: 1e-4
  cells:
    C.2/markup_mean/fixed_cost: 41.5656
    C.2/markup_sd/fixed_cost: 43.22434

- status: differs
  cause: >-
    The printed trade costs halve trade only roughly: they lie 0.0003 to 0.0009 above the exact
    roots shown here, and Table C.3's own initial trade shares are just under half the final ones.
  tolerance: 1e-5
  cells:
    C.3/low_markup_tau/initial: 1.30211
    C.3/eta_7_tau/initial: 1.639551
    C.3/fixed_cost_tau/initial: 1.348873
