OA-1:
  title: Industries classed by IT intensity under five measures
  stub: Sector (2012 NAICS)
  data: classes
  columns:
    baseline: Baseline
    alt_1: Alt. 1
    alt_2: Alt. 2
    alt_3: Alt. 3
    alt_4: Alt. 4
    baseline_recomputed:
      {label: Baseline, group: Recomputed, empirical: classes_baseline, optional: true, decimals: 0}
    alt_1_recomputed:
      {label: Alt. 1, group: Recomputed, empirical: classes_alt_1, optional: true, decimals: 0}
    alt_4_recomputed:
      {label: Alt. 4, group: Recomputed, empirical: classes_alt_4, optional: true, decimals: 0}
  rows:
    naics_721: Accommodation (721)
    naics_561: Administrative & Support Services (561)
    naics_481: Air Transportation (481)
    naics_621: Ambulatory Health Care Services (621)
    naics_713: Amusements, Gambling (713)
    naics_315_316: Apparel & Leather (315,316)
    naics_515_517: Broadcasting & telecommunications (515,517)
    naics_325: Chemical Products (325)
    naics_334: Computer & Electronic Products (334)
    naics_5415: Computer Systems Design (5415)
    naics_23: Construction (23)
    naics_518_519: Data processing, internet publishing (518,519)
    naics_61: Educational Services (61)
    naics_335: Electrical Equipment (335)
    naics_332: Fabricated Metal Products (332)
    naics_311_312: Food and Beverage & Tobacco Products (311,312)
    naics_722: Food Services & Drinking Places (722)
    naics_337: Furniture & Related Products (337)
    naics_622_623: Hospitals & Nursing & Residential Care Facilities (622,623)
    naics_5411: Legal Services (5411)
    naics_333: Machinery (333)
    naics_55: Management of Enterprises (55)
    naics_339: Miscellaneous Manufacturing (339)
    naics_5412_5414_5416_5419: Miscellaneous Professional, Scientific, & Tech Services (5412-5414,5416-5419)
    naics_512: Motion picture & sound recording industries (512)
    naics_336_a: Transportation Equipment (336)
    naics_327: Nonmetallic Mineral Products (327)
    naics_81: Other Services, except Government (81)
    naics_487_488_492: Other Transportation and Support Activities (487,488,492)
    naics_336_b: Transportation Equipment (336)
    naics_322: Paper Products (322)
    naics_711_712: Performing Arts (711,712)
    naics_324: Petroleum & Coal Products (324)
    naics_486: Pipeline Transportation (486)
    naics_326: Plastics & Rubber Products (326)
    naics_331: Primary Metal Products (331)
    naics_323: Printing & Related Support Activities (323)
    naics_511: Publishing industries (includes software) (511)
    naics_482: Rail Transportation (482)
    naics_44_45: Retail Trade (44,45)
    naics_624: Social Assistance (624)
    naics_313_314: Textile Mills & Textile Product Mills (313,314)
    naics_485: Transit & Ground Passenger Transportation (485)
    naics_484: Truck Transportation (484)
    naics_493: Warehousing & Storage (493)
    naics_562: Waste Management & Remediation Services (562)
    naics_483: Water Transportation (483)
    naics_42: Wholesale Trade (42)
    naics_321: Wood Products (321)
  cells:
    naics_721/alt_3: {blank: true}
    naics_561/alt_3: {blank: true}
    naics_621/alt_3: {blank: true}
    naics_713/alt_3: {blank: true}
    naics_518_519/alt_3: {blank: true}
    naics_61/alt_3: {blank: true}
    naics_722/alt_3: {blank: true}
    naics_622_623/alt_3: {blank: true}
    naics_5411/alt_3: {blank: true}
    naics_55/alt_3: {blank: true}
    naics_5412_5414_5416_5419/alt_3: {blank: true}
    naics_81/alt_3: {blank: true}
    naics_711_712/alt_3: {blank: true}
    naics_323/alt_3: {blank: true}
    naics_624/alt_3: {blank: true}
    naics_562/alt_3: {blank: true}
  notes:
    - 2 is IT producing, 1 IT intensive and 0 neither. Alt. 3 leaves out the blank sectors.
    - >-
      Sector 336 is printed twice. By their places in the list, the first is probably motor vehicles
      and the second other transportation equipment.

OA-2:
  title: "CES baseline: untargeted moments after a 20% fall in overhead cost"
  stub: Moment
  experiment: overhead_20
  rows: &ces_rows
    growth: {label: Productivity growth 2006-18 (% a year), quantity: after.growth}
    slowdown_explained: Growth slowdown explained (%)
    labor_share_between: Between change in labor share (%)
    labor_share_aggregate: Change in aggregate labor share (%)
    labor_share_within: Within change in labor share (%)
    intangible_change: Change in intangible share (ppt)
    concentration_change: Change in concentration (ppt)
  columns: &ces_columns
    data: {label: Data, data: moments}
    model: {label: Model, fitted: The CES inputs are not printed and were inferred from this cell}
  cells: &ces_cells
    slowdown_explained/data: {blank: true}
  notes: &ces_notes
    - The shipped CES inputs are inferred from Tables OA-2 and OA-3, and are not the authors'.
    - The paper prints the slowdown explained in the data column, but it is a result of the model.
    - >-
      No transition path is computed, only the two steady states: section OA-D covers the
      Cobb-Douglas economy alone (sigma = theta = 1).

OA-3:
  title: "CES baseline: untargeted moments after a 50% fall in overhead cost"
  stub: Moment
  experiment: overhead_50
  rows: *ces_rows
  columns: *ces_columns
  cells: *ces_cells
  notes: *ces_notes

OA-4:
  title: "Cobb-Douglas economy: parameters"
  stub: Parameter
  economy: cobb_douglas
  calibration: printed_fit
  columns:
    value: Value
  rows:
    phi: {label: "Share of H-type firms, phi", tex: 'Share of H-type firms, $\phi$', group: Calibrated}
    gamma:
      label: Quality step, gamma
      tex: Quality step, $\gamma$
      group: Calibrated
      fitted: &recovered Recovered from the printed results of Tables OA-5 to OA-7
    beta:
      label: Discount factor, beta
      tex: Discount factor, $\beta$
      group: Calibrated
      fitted: *recovered
    psi_o:
      label: Initial overhead cost, psi_o
      tex: Initial overhead cost, $\psi_o^0$
      group: Calibrated
      fitted: *recovered
    psi_r:
      label: R&D cost, psi_r
      tex: R\&D cost, $\psi_r$
      group: Calibrated
      fitted: *recovered
    delta:
      label: Productivity gap, delta
      tex: Productivity gap, $\Delta$
      group: Calibrated
      fitted: *recovered
    sigma:
      label: Elasticity of substitution, sigma
      tex: Elasticity of substitution, $\sigma$
      group: Assigned
      input: sigma
    theta:
      label: Relative risk aversion, theta
      tex: Relative risk aversion, $\theta$
      group: Assigned
      input: theta
  notes:
    - >-
      The paper does not print its loss function. Here phi is held, and the next five values are
      those that best reproduce its printed results (repro calibrate aghion printed_fit).

OA-5:
  title: "Cobb-Douglas economy: targets and model moments"
  stub: Moment
  economy: cobb_douglas
  rows:
    concentration: Top 10% concentration 1987-1992 (%)
    growth: Productivity growth 1949-1995 (% a year)
    markup: Aggregate markup
    interest_rate: Real interest rate (%)
    intangible_share: Intangible share (%)
    labor_share_size_slope: Labor share and size relation
  columns:
    target: {label: Target, data: moments}
    model: Model
  cells:
    growth/model: &digits
      fitted: The unprinted digits of gamma, beta, psi_o and psi_r were inferred from this cell
    intangible_share/model: *digits

OA-6:
  title: "Cobb-Douglas economy: untargeted moments after a 35.4% fall in overhead cost"
  stub: Moment
  experiment: overhead_it
  rows:
    growth: {label: Productivity growth 2006-18 (% a year), quantity: after.growth}
    slowdown_explained: Growth slowdown explained (%)
    labor_share_aggregate: Change in aggregate labor share (%)
    labor_share_within: Within change in labor share (%)
    labor_share_between: Between change in labor share (%)
    concentration_change: Change in concentration (ppt)
    intangible_change: Change in intangible share (ppt)
  columns:
    data: {label: Data, data: moments}
    model: Model
  cells:
    growth/model: *digits
    slowdown_explained/data: {blank: true}
    slowdown_explained/model: *digits
  notes:
    - The paper prints the slowdown explained in the data column, but it is a result of the model.

OA-7:
  title: "Cobb-Douglas economy: steady states before and after the fall"
  stub: Quantity
  experiment: overhead_it
  rows:
    creative_destruction: Creative destruction rate (%)
    h_product_share: H-type share of products (%)
    h_sales_share: H-type share of sales (%)
    markup_h: Markup of H-type firms
    markup_l: Markup of L-type firms
    markup: Aggregate markup
    rd_share: R&D / output (%)
    overhead_share: Overhead / output (%)
    rent_share: Rents / output (%)
    interest_rate: Real interest rate (%)
  columns:
    initial: {label: Initial, quantity: "before.{row}"}
    new: {label: New, quantity: "after.{row}"}
  cells:
    creative_destruction/initial: *digits
    creative_destruction/new: *digits
    markup_l/initial: *digits
    rd_share/initial: *digits
    rd_share/new: *digits

text:
  title: Figures quoted in the table notes
  layout: list
  cells:
    psi_o_decline/value:
      label: Fall in overhead cost, as in the relative price of IT 1996-2005 (%)
      input: psi_o_decline
      scale: 100
