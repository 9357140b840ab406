title: A uniform rise in innovation subsidies
description: >-
  Both subsidies rise until log research labor is up by dlog_research_labor. By default Tobin's q on
  the transition follows the printed tables; --config corrected gives the model's own.
method: uniform_subsidy
change: {tau_y: true}
