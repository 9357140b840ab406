title: Trade liberalisation
description: The trade cost falls from tau_initial to tau, by surprise and for good.
method: trade_liberalization
