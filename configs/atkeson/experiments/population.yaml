title: A fall in population growth
description: >-
  Population growth changes by dg_l. By default the path of the labor force and Tobin's q follow the
  printed tables; --config corrected gives the gradual path that the paper describes.
method: population
