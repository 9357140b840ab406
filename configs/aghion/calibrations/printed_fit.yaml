title: Cobb-Douglas economy, recovered from the printed results (Table OA-4)
# Not the authors' procedure: it inverts Tables OA-6 and OA-7, and the growth rate of Table OA-5.
method: printed_fit
economy: cobb_douglas
free:
  gamma: {start: 1.3}
  beta: {start: 0.96}
  psi_o: {start: 0.03}
  psi_r: {start: 1.2}
  delta: {start: 1.2}
targets:
  before.growth: 1.82
  after.growth: 1.07
  slowdown_explained: 103.9
  labor_share_aggregate: -0.3
  labor_share_within: 5.1
  labor_share_between: -5.4
  concentration_change: 28.7
  intangible_change: -1.4
  before.creative_destruction: 7.53
  after.creative_destruction: 4.43
  before.h_product_share: 56.1
  after.h_product_share: 84.8
  before.h_sales_share: 56.1
  after.h_sales_share: 84.8
  before.markup_h: 1.37
  after.markup_h: 1.30
  before.markup_l: 1.16
  after.markup_l: 1.10
  before.markup: 1.26
  after.markup: 1.27
  before.rd_share: 7.6
  after.rd_share: 4.5
  before.overhead_share: 4.4
  after.overhead_share: 6.1
  before.rent_share: 9.0
  after.rent_share: 10.7
  before.interest_rate: 6.5
  after.interest_rate: 5.7
# One over the square of half a unit in the last printed digit.
weights:
  before.growth: 40000
  after.growth: 40000
  slowdown_explained: 400
  labor_share_aggregate: 400
  labor_share_within: 400
  labor_share_between: 400
  concentration_change: 400
  intangible_change: 400
  before.creative_destruction: 40000
  after.creative_destruction: 40000
  before.h_product_share: 400
  after.h_product_share: 400
  before.h_sales_share: 400
  after.h_sales_share: 400
  before.markup_h: 40000
  after.markup_h: 40000
  before.markup_l: 40000
  after.markup_l: 40000
  before.markup: 40000
  after.markup: 40000
  before.rd_share: 400
  after.rd_share: 400
  before.overhead_share: 400
  after.overhead_share: 400
  before.rent_share: 400
  after.rent_share: 400
  before.interest_rate: 400
  after.interest_rate: 400
