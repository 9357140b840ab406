# Exporters pay the fixed cost, as section C says they do.
kappa_in_value: 1
