title: R&D as collateral
description: >-
  Firms may also borrow theta_r on each unit of their R&D stock. The paper's missing Appendix E
  does this; the rule and the sizes here are ours.
variants:
  small: {label: "0.02 a unit", change: {theta_r: 0.02}}
  large: {label: "0.045 a unit", change: {theta_r: 0.045}}
