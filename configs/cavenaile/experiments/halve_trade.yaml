title: Liberalisation from half the trade
description: The trade cost starts from the level at which trade is half that of the calibration.
method: halve_trade
