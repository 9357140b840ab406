- status: erratum
  cause: >-
    The printed row repeats that of Table 26, which is productivity. Output differs from productivity
    in every other row of the two tables, as it must once capital and production labor respond.
  tolerance: 1e-5
  cells:
    27/stealing/y20_first_gen: 0.029904
    27/stealing/y20_jks: 0.028139
    27/stealing/y20_second_gen: 0.017840
    27/stealing/y100_first_gen: 0.121614
    27/stealing/y100_jks: 0.052705
    27/stealing/y100_second_gen: 0.019371

- status: erratum
  cause: >-
    The printed number contradicts its own row: 20 years of the higher growth, 20 x 0.0256, and the
    0.0106 of the rows above add up to 0.523.
  tolerance: 1e-5
  cells:
    38/entry_tax_second_gen/dlog_z20: 0.522060

- status: differs
  cause: >-
    No cause is known. The other eight cells match. The rounding of the printed inputs leaves this one
    anywhere from 1.22 to 1.28 (`repro sensitivity 20`), and the exact transition gives 1.267.
  tolerance: 1e-5
  cells:
    20/no_stealing/first_gen: 1.253614
