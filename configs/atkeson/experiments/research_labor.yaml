title: A permanent change of research labor
description: >-
  Research labor changes at once and for good, and productivity follows by Corollary 1 of section D.
method: research_labor
