- status: differs
  cause: >-
    The printed inputs do not give the printed levels. Their rounding is of this size: alpha 0.286,
    S 2.28 and kappa_K 0.056, as Table 3 refits them, give the printed moments and capital of 1.05.
    The paper's grids are not known.
  tolerance: 2e-3
  cells:
    2/capital_output/model: 2.14306
    2/entry_rate/model: 10.6419
    2/entrant_relative_size/model: 23.1441
    4/firm_mass/baseline: 1.27335
    4/capital/baseline: 1.10277
    5/firm_mass/baseline: 1.27335
    5/capital/baseline: 1.10277

- status: erratum
  cause: >-
    No firm may borrow more than theta = 0.3 of its capital, so debt cannot be 0.34 of it. Counting
    savings as debt (debt_measure=absolute) gives 0.340, which may be chance.
  tolerance: 1e-4
  cells:
    2/debt_capital/model: 0.208017

- status: differs
  cause: >-
    Exit is lumpy, with five output shocks and entrants at their caps, so these indices move with the
    grids by as much as they miss. The paper's grids are not known.
  tolerance: 3e-3
  cells:
    4/firm_mass/tau_r_50: 100.866
    4/labor/tau_r_50: 100.2624
    text/mean_size_decline/tau_r_50: 0.7682

- status: differs
  cause: >-
    A stock that decays never reaches zero, so the share depends on the paper's R&D grid, which is not
    known. Our cutoff is fitted to the baseline alone, and the policy columns miss by up to 0.5 points.
  tolerance: 2e-2
  cells:
    4/zero_rd_share/tau_r_0: 43.584
    4/zero_rd_share/tau_r_10: 41.508
    4/zero_rd_share/tau_r_50: 32.300

- status: erratum
  cause: >-
    The column's own consumption (99.96) and labour (100.08) imply 0.057 to 0.069 under the measure
    that gives the row's other cells.
  tolerance: 5e-4
  cells:
    4/compensating_variation/tau_r_20: 0.06282

- status: differs
  cause: >-
    The effects of the 60% entry subsidy are about a tenth smaller than printed. They depend on the
    grid of entrants' cash, which is inferred.
  tolerance: 5e-3
  cells:
    5/rd_stock/tau_e_60: 103.681
    5/firm_mass/tau_e_60: 105.071

- status: differs
  cause: >-
    These depend on when firms start to pay dividends, which the paper leaves to its missing appendix.
    We take the least savings that never again leave a firm constrained. The two shares sum to 13, as
    in print.
  tolerance: 1e-2
  cells:
    text/share_constrained_below_limit/baseline: 7.646
    text/share_unconstrained/baseline: 5.603
    text/corporation_tax/tau_r_50: 38.230

- status: differs
  cause: >-
    The least productive researchers buy almost no R&D in the baseline, so these are ratios to nearly
    nothing, and move widely with the R&D grid. Only their being far above 1 replicates.
  tolerance: 0.5
  cells:
    text/rd_ratio_at_limit_low_eps_r/tau_r_50: 45.18
    text/rd_ratio_unconstrained_low_eps_r/tau_r_50: 5.99

- status: differs
  cause: >-
    Unexplained; the paper's R&D grid is not known. For unconstrained firms even the direction differs:
    ours replace only what depreciates, and the spillover lowers the largest stocks, as in Figure 5.
  tolerance: 3e-3
  cells:
    text/rd_ratio_at_limit_high_eps_r/tau_r_50: 1.0745
    text/rd_ratio_unconstrained_high_eps_r/tau_r_50: 0.8069

- status: differs
  cause: >-
    Unexplained. The gain is near enough to keep the paper's point, that the spillover removes nearly
    all of it.
  tolerance: 5e-3
  cells:
    text/output_gain_no_spillover/tau_r_50: 3.4774

- status: differs
  cause: >-
    Unexplained. Our capital crosses a year after output does, and the paper's five years after. It
    simulates random draws, and we move the whole cohort.
  tolerance: 0.5
  cells:
    text/cohort_capital_reversal_age/tau_r_50: 31

- status: differs
  cause: >-
    The lowest class of positive R&D begins where a stock stops counting as zero, which depends on the
    paper's R&D grid. That grid is not known.
  tolerance: 1e-2
  cells:
    text/joint_k1_r1/model: 2.227
