title: A cut in the corporate profits tax, with incumbents' innovation fixed
description: >-
  The taxes of corporate_tax, but only entrants respond. By default Tobin's q on the transition
  follows the printed tables; --config corrected gives the model's own.
method: corporate_tax
options: {incumbents: fixed}
