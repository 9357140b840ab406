uniform-subsidy: {title: The transition after a uniform rise in innovation subsidies}
markup: {title: The transition after a rise in the markup}
corporate-tax: {title: The transition after a cut in the corporate profits tax}
corporate-tax-fixed: {title: "The transition after the tax cut, with incumbents' innovation fixed"}
population: {title: The transition after a fall in population growth}
nonlinear: {title: The log-linear and the exact transition after the tax cut}
