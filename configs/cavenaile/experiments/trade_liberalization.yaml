title: Trade liberalisation
description: The trade cost moves from its initial level to its final one, by surprise and for good.
method: trade_liberalization
