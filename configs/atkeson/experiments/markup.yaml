title: A rise in the markup
description: >-
  The markup rises until research labor is up by a given amount. By default Tobin's q and the labor
  share on the transition follow the printed tables, and the configuration "corrected" gives the
  model's own.
method: markup
