title: Liberalisation from half the trade
description: The trade cost falls to tau from the level at which the trade share is half as large.
method: halve_trade
