title: A uniform rise in innovation subsidies
description: >-
  Both subsidies rise until research labor is up by a given amount. By default Tobin's q on the
  transition follows the printed tables, and the configuration "corrected" gives the model's own.
method: uniform_subsidy
change: {tau_y: true}
