title: Trade liberalisation when exporters pay the fixed cost
description: >-
  Panel 4 of Table C.3 with the fixed cost deducted from profits and from consumption, as section C
  describes the model. The printed panel is matched only without that deduction.
method: trade_liberalization
economy: fixed_cost
hold: {kappa_in_value: 1}
