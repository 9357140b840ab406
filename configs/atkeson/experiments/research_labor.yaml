title: A permanent rise in research labor
description: >-
  Log research labor rises at once by dlog_research_labor, and productivity follows by Corollary 1 of
  section D.
method: research_labor
