unsuited: >-
  its cells are not smooth in its inputs. Entry moves in steps as an input crosses its rounding
  interval, so the slopes on which the search relies do not hold. Its 19 unknown inputs also
  outnumber the 16 cells that fix the baseline's levels, so that a fit would be no evidence.
