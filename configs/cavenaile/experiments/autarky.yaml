title: Autarky
description: The border closes, by surprise and for good.
method: autarky
