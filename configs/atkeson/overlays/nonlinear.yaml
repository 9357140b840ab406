# The exact transition in place of the log-linear one. Its Tobin's q is the model's own.
solver: nonlinear
