"1": {title: Growth of firms' capital and R&D stocks over time, data: true}
"2": {title: Joint distribution of firms over capital and R&D stocks, data: true}
"3": {title: Productivity of firms with and without R&D stocks, data: true}
"4": {title: "Capital and R&D stocks: data and model"}
"5": {title: An R&D subsidy and the distribution of R&D stocks}
"6": {title: An R&D subsidy and R&D investment by research productivity}
"7": {title: R&D subsidies and the totals of a cohort of entrants}
"8": {title: R&D subsidies and the means of a cohort of entrants}
"9": {title: An entry subsidy and the firms and output of a cohort of entrants}
subsidy-transitions: {title: The years after a subsidy to R&D or to entry, transition: true}
