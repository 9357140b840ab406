title: Ten years of more research labor
description: >-
  Log research labor is 0.1 higher for ten years and then returns to its old value. Productivity
  follows by Corollary 1 of section D.
change:
  research_labor_path: [0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0]
