uniform-subsidy: {title: The transition after a uniform rise in innovation subsidies, transition: true}
markup: {title: The transition after a rise in the markup, transition: true}
corporate-tax: {title: The transition after a cut in the corporate profits tax, transition: true}
corporate-tax-fixed: {title: "The transition after the tax cut, with incumbents' innovation fixed", transition: true}
population: {title: The transition after a fall in population growth, transition: true}
nonlinear: {title: The log-linear and the exact transition after the tax cut, transition: true}
