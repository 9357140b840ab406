# Tobin's q, the labor share and the population path as the paper's text defines them.
q_method: exact
labor_share_method: exact
population_path: gradual
