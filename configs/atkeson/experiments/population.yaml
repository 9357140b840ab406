title: A fall in population growth
description: >-
  Population growth changes for good. By default the path of the labor force and Tobin's q follow
  the printed tables, and the configuration "corrected" gives the gradual path that the paper
  describes.
method: population
