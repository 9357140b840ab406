title: A rise in the markup
description: >-
  The markup rises until log research labor is up by dlog_research_labor. By default Tobin's q and the
  labor share on the transition follow the printed tables; --config corrected gives the model's own.
method: markup
