subsidy_welfare:
  text: >-
    Counting the transition, a uniform innovation subsidy raises welfare much under the
    first-generation technology, less under J/K/S, and lowers it under the second-generation one. Shown
    without business stealing.
  source: Section G.1
  requires:
    - {label: "First generation, J/K/S", cell: 1/no_stealing/first_gen, above: 1/no_stealing/jks}
    - {label: J/K/S, cell: 1/no_stealing/jks, above: 1}
    - {label: Second generation, cell: 1/no_stealing/second_gen, below: 1}

subsidy_welfare_with_stealing:
  text: With business stealing, the subsidy's effects on welfare have the same signs and the same order.
  source: Section G.1
  requires:
    - {label: "First generation, J/K/S", cell: 1/stealing/first_gen, above: 1/stealing/jks}
    - {label: J/K/S, cell: 1/stealing/jks, above: 1}
    - {label: Second generation, cell: 1/stealing/second_gen, below: 1}

subsidy_lowers_q:
  text: Under the first-generation technology, the subsidy lowers Tobin's q. Shown after 20 years.
  source: Section G.1
  requires:
    - {label: "Without stealing: q after, before", cell: 4/no_stealing/y20_first_gen, below: tobin_q}
    - {label: "With stealing: q after, before", cell: 4/stealing/y20_first_gen, below: tobin_q}

markup_labor_share:
  text: >-
    A higher markup, like the subsidy, raises the labor share a little.
    Shown for J/K/S without business stealing, after 20 years.
  source: Sections G.1 and G.2
  requires:
    - {label: "Share after, before", cell: 13/no_stealing/y20_jks, above: text/initial_bgp/labor_share}

stealing_decides:
  text: >-
    Under the first-generation and J/K/S technologies, the corporate tax cut raises productivity after
    20 years without business stealing, and lowers it with.
  source: Section G.3
  requires:
    - {label: "First generation, without", cell: 17/no_stealing/y20_first_gen, above: 0}
    - {label: "First generation, with", cell: 17/stealing/y20_first_gen, below: 0}
    - {label: "J/K/S, without", cell: 17/no_stealing/y20_jks, above: 0}
    - {label: "J/K/S, with", cell: 17/stealing/y20_jks, below: 0}

stealing_decides_long_run:
  text: >-
    Under the first-generation and J/K/S technologies, business stealing still decides the sign of the
    tax cut's effect on productivity after 100 years.
  source: Section G.3
  requires:
    - {label: "First generation, without", cell: 17/no_stealing/y100_first_gen, above: 0}
    - {label: "First generation, with", cell: 17/stealing/y100_first_gen, below: 0}
    - {label: "J/K/S, without", cell: 17/no_stealing/y100_jks, above: 0}
    - {label: "J/K/S, with", cell: 17/stealing/y100_jks, below: 0}

stealing_decides_welfare:
  text: >-
    Under the first-generation and J/K/S technologies, and counting the transition, the tax cut raises welfare without
    business stealing, and lowers it with.
  source: Section G.3, whose second "without" we read as "with"
  requires:
    - {label: "First generation, without", cell: 20/no_stealing/first_gen, above: 1}
    - {label: "First generation, with", cell: 20/stealing/first_gen, below: 1}
    - {label: "J/K/S, without", cell: 20/no_stealing/jks, above: 1}
    - {label: "J/K/S, with", cell: 20/stealing/jks, below: 1}

second_gen_loses:
  text: >-
    Under the second-generation technology, and counting the transition, the tax cut lowers welfare,
    with or without business stealing.
  source: Section G.3
  requires:
    - {label: Without, cell: 20/no_stealing/second_gen, below: 1}
    - {label: With, cell: 20/stealing/second_gen, below: 1}

second_gen_shrinks:
  text: >-
    Under the second-generation technology, the tax cut lowers productivity and output after 100 years,
    with or without business stealing.
  source: Section G.3
  requires:
    - {label: "Productivity, without", cell: 17/no_stealing/y100_second_gen, below: 0}
    - {label: "Productivity, with", cell: 17/stealing/y100_second_gen, below: 0}
    - {label: "Output, without", cell: 18/no_stealing/y100_second_gen, below: 0}
    - {label: "Output, with", cell: 18/stealing/y100_second_gen, below: 0}

fixed_incumbents_gain:
  text: If incumbents' innovation is held fixed, the tax cut raises productivity even with business stealing.
  source: Section G.3
  requires:
    - {label: First generation, cell: 26/stealing/y20_first_gen, above: 0}
    - {label: J/K/S, cell: 26/stealing/y20_jks, above: 0}
    - {label: Second generation, cell: 26/stealing/y20_second_gen, above: 0}

tobin_q_falls:
  text: >-
    Under the first-generation technology, the tax cut lowers Tobin's q. Shown without business
    stealing, after 20 years.
  source: Section G.3
  requires:
    - {label: "q after, before", cell: 19/no_stealing/y20_first_gen, below: tobin_q}

tobin_q_falls_with_stealing:
  text: The tax cut lowers first-generation Tobin's q with business stealing too, after 20 years.
  source: Section G.3, which states the fall for this technology and makes no exception
  requires:
    - {label: "q after, before", cell: 19/stealing/y20_first_gen, below: tobin_q}

entry_decline_mild:
  text: >-
    If a uniform tax on innovation lies behind the decline in entry, productivity loses less than 5%
    in 20 years, and less than 2% with business stealing.
  source: Section H
  requires:
    - {label: Without stealing, cell: 37/uniform_tax_jks/dlog_z20, above: -0.05}
    - {label: With stealing, cell: 38/uniform_tax_jks/dlog_z20, above: -0.02}

entry_tax_raises_productivity:
  text: If a tax on entrants lies behind the decline in entry, productivity is higher after 20 years.
  source: Section H
  requires:
    - {label: "J/K/S, without stealing", cell: 37/entry_tax_jks/dlog_z20, above: 0}
    - {label: "J/K/S, with", cell: 38/entry_tax_jks/dlog_z20, above: 0}
    - {label: "Second generation, without", cell: 37/entry_tax_second_gen/dlog_z20, above: 0}
    - {label: "Second generation, with", cell: 38/entry_tax_second_gen/dlog_z20, above: 0}
