- status: differs
  cause: >-
    These inputs hit the targets exactly; the authors' hit them to the printed digits only. The gap
    is under 0.3%, and the printed inputs (--config rounded) give nearly the same tables.
  tolerance: 1e-4
  cells:
    1/theta_e/ext1: 8.000597
    1/theta_e/ext2: 6.79076
    1/theta_i/ext2: 1.131793
    7/theta_e/entrants_only: 5.74688
    7/phi/small_step_ratio: 0.8499514

- status: differs
  cause: >-
    One node of the grid lies at 50.06 workers, just over the edge between these two classes; their
    sum matches. The paper does not print the mean size. From 16.55 to 17.07 it would match both
    cells, but spoil three of Extension 2.
  tolerance: 1e-6
  cells:
    3/size_20_49/baseline: 0.0217004
    3/size_50_99/baseline: 0.0124207

- status: differs
  cause: >-
    Unexplained. We count surviving establishments, for which the ratio is (1 + x)/(2 - x), and the
    x of Table 9 gives 0.98. Counting entrants as expanding would give 1.07, and leaving out the
    firms that the grid's lowest node keeps from shrinking 1.02.
  tolerance: 1e-5
  cells:
    8/expanding_ratio/small_step_ratio: 0.977225

- status: erratum
  cause: >-
    The column's own output (98.0) and output per worker (99.4) imply employment of 98.6. The next
    taxed column also reads 98.8.
  tolerance: 1e-3
  cells:
    9/employment_index/small_step_ratio_tax: 98.58

- status: erratum
  cause: >-
    Exit destroys a share delta + mu - delta mu of jobs, which the column's own mu of 4.50 puts at
    4.55. The other five columns obey that identity.
  tolerance: 1e-4
  cells:
    9/job_destruction_exit/small_step_ratio_no_tax: 4.550664
