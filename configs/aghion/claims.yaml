growth_falls:
  text: A fall in overhead costs lowers long-run productivity growth.
  source: Tables OA-2 and OA-6
  requires:
    - {label: "Cobb-Douglas: growth after, before", cell: OA-6/growth/model, below: OA-5/growth/model}
    - {label: "CES: slowdown explained (%)", cell: OA-2/slowdown_explained/model, above: 0}

explains_slowdown:
  text: With Cobb-Douglas demand, the fall accounts for the whole of the measured slowdown.
  source: Table OA-6
  requires:
    - {label: Slowdown explained (%), cell: OA-6/slowdown_explained/model, above: 100}

rents_rise:
  text: Efficient firms spread over more lines, and rents take a larger share of output.
  source: Table OA-7
  requires:
    - {label: "H-type products after, before", cell: OA-7/h_product_share/new, above: OA-7/h_product_share/initial}
    - {label: "Rents after, before", cell: OA-7/rent_share/new, above: OA-7/rent_share/initial}

labor_share_falls:
  text: The labor share rises within firms, yet falls overall.
  source: Table OA-6
  requires:
    - {label: Change within firms (%), cell: OA-6/labor_share_within/model, above: 0}
    - {label: Change overall (%), cell: OA-6/labor_share_aggregate/model, below: 0}

sales_move:
  text: Sales move to high-markup firms, which lowers the labor share.
  source: Table OA-6
  requires:
    - {label: Change between firms (%), cell: OA-6/labor_share_between/model, below: 0}

households_lose:
  text: Counting the transition, households lose from the fall in overhead costs.
  source: Our question, as the appendix prints no welfare
  transition: true
  requires:
    - {label: Gain (% of consumption), cell: {experiment: transition, quantity: welfare_transition}, below: 0}
